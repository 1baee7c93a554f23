import { codePage, type CodePage, type CodePageName } from '../../shared/code-page.js';
import { AID } from '../datastream/codes.js';
import { TRAITS_OF, type Traits } from '../datastream/models.js';
import type { Outcome } from '../datastream/rejection.js';
import { RetryState } from '../datastream/retry.js';
import { SymbolStores } from '../datastream/symbol-stores.js';
import { Buffer3270 } from '../display/buffer.js';
import { DIMENSION, type Check } from './codes.js';
import { execute, PRINTER_BUFFER } from './commands.js';
import { Panel, type Mode, type PanelImage, type Switch } from './panel.js';
import { Paper } from './paper.js';
import { glyphOf, type Ribbon } from './print-head.js';
import { Printout } from './printout.js';
import { Readiness, type Condition, type Trouble } from './readiness.js';

export interface PrinterOptions {
  /** 037 unless given. */
  codePage?: CodePageName;
  /** A colour ribbon with the black Base Color feature, unless given. */
  ribbon?: Ribbon;
  /** The Page Length Control feature, which is fitted unless this is false. */
  pageLengthControl?: boolean;
  /** The Selector switches at power-on: 66 unless given. */
  pageLength?: number;
  /** What the control unit specifies, whatever the Change switches say: dual case, unless given. */
  specified?: Mode[];
  /** The milliseconds that a line takes. Unless given, a printout takes no time. */
  lineTime?: number;
  /** True unless given: the printer of the older manuals. False follows GA23-0059, by which FF is valid anywhere. */
  period?: boolean;
}

/** How a printout ended: whole, whole after the printer put a fault right by itself, or in a condition that stopped it. */
export type Ending = 'printed' | 'recovered' | Exclude<Condition, 'ready'>;

/** `slip` is a fault during a printout that the printer puts right by itself (GA33-1575 Figure 5-4). */
export type Fault = Trouble | Check | 'slip';

/** A 3287 printer. It does no I/O and has no clock: its attachment passes it records and advances its time. */
export class Printer {
  readonly codePage: CodePage;
  readonly paper: Paper;
  readonly traits: Traits;
  readonly period: boolean;
  readonly retry: RetryState;
  symbols: SymbolStores;
  readonly aid = AID['none-printer'];
  buffer = new Buffer3270(PRINTER_BUFFER);
  readonly readiness = new Readiness();
  /** The Selector switches. They are read at power-on, and when Form Feed is pressed. */
  selector: number;
  /** How the last printout ended. Undefined while one is under way. */
  ending?: Ending;
  private panel: Panel;
  private printout?: Printout;
  private slipped = false;
  /** Printing time that has passed and not yet yielded a line. */
  private earned = 0;
  private coming?: { fault: Fault; lines: number };

  constructor(private readonly options: PrinterOptions = {}) {
    this.codePage = codePage(options.codePage);
    this.period = options.period ?? true;
    this.retry = new RetryState(this.period);
    this.traits = TRAITS_OF[options.ribbon === 'monochrome' ? '3287' : '3287-colour'];
    this.symbols = new SymbolStores(this.traits);
    this.selector = options.pageLength ?? DIMENSION['page-length'].value;
    this.paper = new Paper(this.selector);
    this.panel = this.newPanel();
  }

  /** A printout has started and not ended. The printer must be given no command meanwhile. */
  get busy(): boolean {
    return this.printout !== undefined;
  }

  get condition(): Condition {
    return this.readiness.condition(this.busy);
  }

  /** Executes one unchained command: its code, then its data. */
  execute(record: Uint8Array): Outcome {
    return execute(this, record);
  }

  erase(): void {
    this.buffer = new Buffer3270(PRINTER_BUFFER);
  }

  /** Takes the contents of a display's buffer, for a copy. */
  load(source: Buffer3270): void {
    this.buffer = new Buffer3270({ rows: source.size / source.columns, columns: source.columns });
    this.buffer.cells.set(source.cells);
  }

  /** Prints the buffer in the format that bits 2 and 3 of a WCC or CCC give. */
  startPrint(control: number): void {
    const { condition } = this;
    if (condition !== 'ready') return this.end(condition);
    this.ending = undefined;
    this.printout = new Printout(this.buffer, control, this.period);
    this.earned = 0;
    this.advance(0);
  }

  /** Lets time pass. With 0, it acts on a change of state. */
  advance(milliseconds: number): void {
    const lineTime = this.options.lineTime ?? 0;
    let left = milliseconds;
    while (this.printout && this.readiness.ready && this.condition === 'ready') {
      const { printout } = this;
      const needed = lineTime - this.earned;
      if (needed > left) {
        this.earned += left;
        break;
      }
      left -= needed;
      this.earned = 0;
      this.printLine(printout);
      if (printout.done) this.end(this.slipped ? 'recovered' : 'printed');
      if (this.coming && --this.coming.lines === 0) this.befall(this.coming.fault);
    }
    this.readiness.advance(left);
    const { condition } = this;
    if (this.busy && condition !== 'ready') this.end(condition);
  }

  /** The fault arises now, or once that many more lines have been printed. */
  fail(fault: Fault, afterLines = 0): void {
    if (afterLines > 0) this.coming = { fault, lines: afterLines };
    else this.befall(fault);
    this.advance(0);
  }

  /** The end of `power-off` is a power-on reset. */
  clear(trouble: Trouble): void {
    if (!this.readiness.has(trouble)) return;
    // p. 4-3: the operator aligns the forms, and the printer takes the line that it finds for the top of one.
    if (trouble === 'power-off' || trouble === 'cover-open') this.paper.align();
    if (trouble === 'power-off') {
      this.readiness.powerOn();
      this.retry.acknowledge();
      this.panel = this.newPanel();
      this.symbols = new SymbolStores(this.traits);
      this.paper.pageLength = this.selector;
      this.erase();
    }
    this.readiness.clear(trouble);
    this.advance(0);
  }

  press(name: Switch): void {
    if (!this.readiness.has('power-off')) this.panel.press(name);
    this.advance(0);
  }

  panelImage(): PanelImage {
    return this.readiness.has('power-off')
      ? { lights: [], flashing: [], status: '', alarm: false }
      : this.panel.image();
  }

  /** The Form Feed switch. */
  feedForm(): void {
    this.paper.pageLength = this.selector;
    if (this.feedsForms) this.paper.formsFeed();
  }

  /** The Buffer Reprint switch. False if there is no printout to start again. */
  reprint(): boolean {
    this.printout?.restart();
    return this.busy;
  }

  private get feedsForms(): boolean {
    return this.options.pageLengthControl !== false && this.paper.pageLength > 0;
  }

  private newPanel(): Panel {
    return new Panel(this, this.options.specified ?? ['dual-case']);
  }

  private printLine(printout: Printout): void {
    const { paper, panel, codePage, symbols, buffer } = this;
    const pass = printout.next({ width: panel.maximumPrintPosition, feedsForms: this.feedsForms });
    if (!pass) return;
    const ribbon = this.options.ribbon ?? 'black';
    // GC27-6999 "Base Color": a buffer with no fields prints in black.
    const baseColour = buffer.formatted && !buffer.extendedColour;
    const typeface = { codePage, symbols, ribbon, baseColour, dualCase: panel.printsIn('dual-case') };
    if (pass.formsFeed) paper.formsFeed();
    paper.print(pass.positions.map((position) => glyphOf(position, typeface)));
    if (pass.end === 'forms-feed') return;
    if (pass.end === 'carriage-return') return paper.carriageReturn();
    paper.lineFeed();
    if (panel.printsIn('double-space')) paper.lineFeed();
  }

  private befall(fault: Fault): void {
    this.coming = undefined;
    if (fault === 'slip') this.slipped = true;
    else if (typeof fault === 'string') this.readiness.raise(fault);
    else this.readiness.raiseCheck(fault);
  }

  private end(ending: Ending): void {
    this.printout = undefined;
    this.slipped = false;
    this.ending = ending;
  }
}
