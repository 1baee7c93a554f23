import { WCC } from '../3270/datastream/codes.js';
import type { Keystroke } from '../3270/display/keyboard.js';
import type { PrinterStatus } from '../3270/station/area.js';
import { DisplayPort, keyOf } from './display-port.js';
import type { Port } from './port.js';
import { PrintMatrix } from './print-matrix.js';
import type { PrinterPort } from './printer-port.js';

interface Request {
  from: DisplayPort;
  to: PrinterPort;
  printing: boolean;
}

const DIGITS = 2;
const WAITS = ['printer-not-working', 'printer-busy'] as const;

/** The PRINT, IDENT and DEV CNCL keys, and the queue of copies. GA33-1575 pp. 3-11 to 3-15. */
export class LocalCopy {
  readonly matrix: PrintMatrix;
  private readonly displays: DisplayPort[];
  /** Oldest first. */
  private requests: Request[] = [];
  /** The displays in IDENT mode, with the digits keyed so far. */
  private readonly keyed = new Map<DisplayPort, string>();

  constructor(ports: Port[]) {
    this.matrix = new PrintMatrix(ports);
    this.displays = ports.filter((port) => port instanceof DisplayPort);
    for (const display of this.displays) {
      display.printerStatus = () => this.statusOf(display);
      display.onPowerOff = () => this.forget(display);
    }
  }

  /** Undefined for a display that has no printer. */
  statusOf(display: DisplayPort): PrinterStatus | undefined {
    const keyed = this.keyed.get(display);
    if (keyed !== undefined) return { symbol: 'assign-printer', port: keyed.padEnd(DIGITS, '_') };
    const request = this.requestOf(display);
    const printer = request?.to ?? this.matrix.printerOf(display);
    const wait = WAITS.find((inhibit) => display.inhibits.has(inhibit));
    return printer && { symbol: wait ?? (request ? 'printer-printing' : 'printer-assignment'), port: printer.number };
  }

  /** In IDENT mode, every keystroke is for local copy. */
  identifying(display: DisplayPort): boolean {
    return this.keyed.has(display);
  }

  reset(): void {
    for (const display of this.displays) this.forget(display);
    this.matrix.reset();
  }

  poll(): void {
    this.matrix.update();
    this.requests = this.requests.filter((request) => this.serve(request));
  }

  private requestOf(display: DisplayPort): Request | undefined {
    return this.requests.find(({ from }) => from === display);
  }

  /** Takes a request as far as it can go. False once it is over. */
  private serve(request: Request): boolean {
    const { printer } = request.to;
    const { inhibits } = request.from;
    if (!request.printing) {
      // p. 3-13: with the key off the buffer is locked, so the request waits until it is turned on.
      if (inhibits.has('security-key')) return true;
      const working = printer.condition === 'ready';
      if (!working || request.to.busy) {
        inhibits.raise(working ? 'printer-busy' : 'printer-not-working');
        return true;
      }
      inhibits.lift('printer-busy');
      request.printing = true;
      printer.load(request.from.buffer);
      printer.startPrint(WCC['80'].value);
    }
    if (printer.busy) return true;
    if (printer.ending !== 'printed' && printer.ending !== 'recovered') inhibits.raise('printer-not-working');
    return false;
  }

  /** True if the keystroke is for local copy. */
  take(display: DisplayPort, stroke: Keystroke): boolean {
    const keyed = this.keyed.get(display);
    const key = keyOf(stroke);
    if (keyed !== undefined) this.identify(display, 'character' in stroke ? keyed + stroke.character : undefined);
    else if (key === 'ident') this.keyed.set(display, '');
    else if (key === 'print') this.print(display);
    else if (key === 'dev-cncl') this.cancel(display);
    else return false;
    return true;
  }

  /** Each character is checked as it is keyed. `keyed` is undefined after a key that is not a character. */
  private identify(display: DisplayPort, keyed?: string): void {
    const printer = this.matrix.posted.find((each) => keyed && each.number.startsWith(keyed));
    this.keyed.delete(display);
    if (!printer) {
      this.matrix.chosen.delete(display);
      display.inhibits.raise('minus-function');
    } else if (keyed === printer.number) {
      this.matrix.chosen.set(display, printer);
    } else {
      this.keyed.set(display, keyed as string);
    }
  }

  private print(display: DisplayPort): void {
    const printer = this.matrix.printerOf(display);
    if (!printer || this.requestOf(display)) display.inhibits.raise('minus-function');
    else if (printer.entry.state === '1052') display.inhibits.raise('printer-not-working');
    else this.requests.push({ from: display, to: printer, printing: false });
    this.poll();
  }

  private cancel(display: DisplayPort): void {
    if (!this.matrix.printerOf(display)) display.inhibits.raise('minus-function');
    this.requests = this.requests.filter(({ from, printing }) => from !== display || printing);
    for (const inhibit of WAITS) display.inhibits.lift(inhibit);
  }

  private forget(display: DisplayPort): void {
    this.requests = this.requests.filter(({ from }) => from !== display);
    for (const inhibit of WAITS) display.inhibits.lift(inhibit);
    this.keyed.delete(display);
    this.matrix.chosen.delete(display);
  }
}
