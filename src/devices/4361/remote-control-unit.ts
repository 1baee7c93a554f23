import { COPY_COMMAND } from '../../generated/adapter/copy-command.js';
import { sixBits } from '../3270/datastream/address.js';
import { ATTRIBUTE_TYPE } from '../3270/datastream/attributes.js';
import { ATTRIBUTE, WCC } from '../3270/datastream/codes.js';
import { operationCheck, type Outcome } from '../3270/datastream/rejection.js';
import type { SymbolStores } from '../3270/datastream/symbol-stores.js';
import { isAttribute, NULL_CELL, type Buffer3270 } from '../3270/display/buffer.js';
import { inherited, withExtended } from '../3270/display/cell.js';
import { Display } from '../3270/display/display.js';
import { Printer } from '../3270/printer/printer.js';
import { byName, has } from '../shared/tables.js';
import { DEVICE_TYPE, type PortEntry } from './configuration.js';

const COPY = byName(COPY_COMMAND);

export type AttachedDevice = Display | Printer;

/** A control unit on a line. Unlike the 4361's adapter, it has the Copy command (GC27-6999, "Copy Function"). */
export class RemoteControlUnit {
  /** By port, which is also the device's address. */
  readonly terminals = new Map<number, AttachedDevice>();

  constructor(devices: Pick<PortEntry, 'port' | 'type'>[]) {
    for (const { port, type } of devices) {
      const row = DEVICE_TYPE[type];
      this.terminals.set(port, 'model' in row ? new Display({ model: row.model }) : new Printer());
    }
  }

  /** Executes a command for the selected device. */
  execute(terminal: AttachedDevice, record: Uint8Array): Outcome {
    if (!has(record[0], COPY.code)) return terminal.execute(record);
    const [, control, address] = record;
    const source = address === undefined ? undefined : this.terminals.get(sixBits(address));
    if (!source) return { rejection: operationCheck('Copy names no device') };
    const [first] = source.buffer.cells;
    if (isAttribute(first) && has(first, ATTRIBUTE.protected)) {
      return { rejection: operationCheck('the buffer is locked against copying') };
    }
    copy(source.buffer, terminal.buffer, control);
    if (terminal instanceof Printer && source instanceof Display && source.symbols) {
      dropUncompared(terminal.buffer, source.symbols);
    }
    if (terminal instanceof Printer && has(control, WCC.print)) terminal.startPrint(control);
    if (terminal instanceof Display && has(control, WCC.alarm)) terminal.alarms++;
    return {};
  }
}

/** The attributes are always copied, and the characters of those fields that the control character names. */
function copy(from: Buffer3270, to: Buffer3270, control: number): void {
  let attribute = from.attributeOf(0);
  from.cells.forEach((cell, at) => {
    if (isAttribute(cell)) attribute = cell;
    const wanted = has(control, has(attribute, ATTRIBUTE.protected) ? COPY.protected : COPY.unprotected);
    to.cells[at] = wanted || isAttribute(cell) ? cell : NULL_CELL;
  });
  to.cursor = from.cursor;
}

/** GC27-6999 Figure 1-11: the characters of a set that has its compare bit on print from the printer's base set. */
function dropUncompared(buffer: Buffer3270, symbols: SymbolStores): void {
  const type = ATTRIBUTE_TYPE.symbols;
  let attribute = buffer.attributeOf(0);
  const sets = Array.from(buffer.cells, (cell) =>
    inherited(cell, isAttribute(cell) ? (attribute = cell) : attribute, type),
  );
  if (!sets.some((set) => symbols.forbidsCompare(set))) return;
  // A character with no set takes its field's. So each is given its own, and the fields are left with none.
  buffer.cells.forEach((cell, at) => {
    const dropped = isAttribute(cell) || symbols.forbidsCompare(sets[at]);
    buffer.cells[at] = withExtended(cell, type.code, dropped ? 0 : sets[at]);
  });
}
