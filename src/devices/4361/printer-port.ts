import { COMMAND, commandOf, WCC } from '../3270/datastream/codes.js';
import type { Outcome } from '../3270/datastream/rejection.js';
import { controlUnitRules, type Rules } from '../3270/datastream/rules.js';
import type { Buffer3270 } from '../3270/display/buffer.js';
import type { Chaining } from '../3270/display/display.js';
import { readBuffer, readModified } from '../3270/display/reads.js';
import { writeOrders } from '../3270/display/writer.js';
import { Printer, type Ending, type PrinterOptions } from '../3270/printer/printer.js';
import { CONDITION, type Condition } from './conditions.js';
import type { PortEntry } from './configuration.js';
import { Port } from './port.js';

/** GA33-1575 Figure 5-4. */
const ENDINGS: Record<Ending, Condition> = {
  printed: CONDITION['device-end'],
  recovered: CONDITION['printer-fault'],
  disabled: CONDITION['printer-disabled'],
  'not-ready': CONDITION['printer-not-ready'],
  unavailable: CONDITION['printer-not-ready'],
};

/** A printer on the adapter. That it is not ready goes on record only when a printout of the program's finds it so. */
export class PrinterPort extends Port {
  readonly printer: Printer;
  private readonly rules: Rules;
  /** A printout of the program's is under way. */
  private printing = false;
  private notReady = false;
  private wasReady = this.entry.state !== 'off';

  constructor(entry: PortEntry, options?: PrinterOptions) {
    super(entry);
    this.printer = new Printer(options);
    this.rules = controlUnitRules('4361', this.printer.codePage);
    if (entry.state === 'off') this.printer.fail('power-off');
  }

  get buffer(): Buffer3270 {
    return this.printer.buffer;
  }

  get answers(): boolean {
    return this.printer.condition !== 'unavailable';
  }

  get available(): boolean {
    return this.answers && !this.notReady;
  }

  get state(): Port['state'] {
    if (!this.answers) return 'off';
    return this.printer.condition === 'disabled' ? 'disabled' : 'on';
  }

  override get busy(): boolean {
    return super.busy || this.printer.busy;
  }

  execute(record: Uint8Array, chaining: Chaining = {}): Outcome {
    const { printer } = this;
    const command = commandOf(record[0]);
    if (command === COMMAND['read-buffer']) return { reply: readBuffer(this.buffer, printer.aid, chaining) };
    if (command === COMMAND['read-modified']) return { reply: readModified(this.buffer, printer.aid, chaining) };
    if (record.length < 2) return printer.execute(record);
    // The printer erases and resets the MDTs. The orders are the adapter's to execute, under its own rules.
    const start = chaining.chained ? this.buffer.address : this.buffer.cursor;
    printer.execute(Uint8Array.of(record[0], record[1] & ~WCC.print.mask));
    return { rejection: writeOrders(this.buffer, record, command === COMMAND.write ? start : 0, this.rules) };
  }

  override startPrint(wcc: number): void {
    const disabled = this.printer.condition === 'disabled';
    this.printer.startPrint(wcc);
    if (disabled) this.endPrintout(CONDITION['printer-fault']);
    else this.printing = true;
  }

  override poll(): void {
    const { ending, condition } = this.printer;
    if (this.printing && ending) this.endPrintout(ENDINGS[ending]);
    const ready = condition === 'ready';
    if (ready) this.notReady = false;
    // Figure 5-4: becoming ready is signalled whether or not the program had met the fault.
    if (ready && !this.wasReady) this.signal(CONDITION['device-end']);
    this.wasReady = ready;
    super.poll();
  }

  override reset(): void {
    super.reset();
    this.printing = false;
  }

  private endPrintout(condition: Condition): void {
    this.printing = false;
    this.notReady = condition !== CONDITION['device-end'];
    this.signal(condition);
  }
}
