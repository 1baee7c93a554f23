import { Printer } from '../../devices/3270/printer/printer.js';
import type { PrinterParts, PrinterSetup } from '../families/printer.js';
import type { Device, Openers } from '../target.js';

export const PRINTER_OPENERS: Openers<PrinterSetup> = { printer: openPrinter };

function openPrinter(setup: PrinterSetup): Device {
  const printer = new Printer(setup);
  const inbound: Uint8Array[] = [];
  /** A line holds its records back while the printer is busy. */
  const waiting: Uint8Array[] = [];
  const deliver = (): void => {
    while (!printer.busy && waiting.length > 0) {
      const { reply } = printer.execute(waiting.shift() as Uint8Array);
      if (reply) inbound.push(reply);
    }
  };
  return {
    ...printerParts(printer),
    line: {
      send: async (record) => {
        waiting.push(record);
        deliver();
      },
      receive: async () => {
        deliver();
        return inbound.splice(0);
      },
    },
    clock: { advance: async (milliseconds) => printer.advance(milliseconds) },
    close: async () => {},
  };
}

/** What the operator sees and touches, however the printer is attached. */
export function printerParts(printer: Printer): PrinterParts {
  return {
    paper: { read: async () => printer.paper.image() },
    printerPanel: {
      read: async () => ({ ...printer.panelImage(), condition: printer.condition, busy: printer.busy }),
      press: async (name) => printer.press(name),
      select: async (lines) => void (printer.selector = lines),
      fail: async (fault, afterLines) => printer.fail(fault, afterLines),
      clear: async (trouble) => printer.clear(trouble),
    },
  };
}
