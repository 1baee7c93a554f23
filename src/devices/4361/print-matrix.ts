import { LIMIT } from './configuration.js';
import type { Port } from './port.js';
import { PrinterPort } from './printer-port.js';

/** Which printer makes each display's local copies. GA33-1575 p. 3-13, "3276 Default Matrix". */
export class PrintMatrix {
  /** The printers that have answered since the last reset, in port order. */
  posted: PrinterPort[] = [];
  /** What operators have chosen with the IDENT key. */
  readonly chosen = new Map<Port, PrinterPort>();
  private readonly printers: PrinterPort[];

  constructor(ports: Port[]) {
    this.printers = ports.filter((port) => port instanceof PrinterPort).sort((a, b) => a.entry.port - b.entry.port);
    this.update();
  }

  /** A printer is posted when its power comes on, and stays so when it goes off. */
  update(): void {
    this.posted = this.printers.filter((printer) => printer.answers || this.posted.includes(printer));
  }

  reset(): void {
    this.posted = [];
    this.chosen.clear();
    this.update();
  }

  printerOf(display: Port): PrinterPort | undefined {
    const { port } = display.entry;
    const isConsole = port === LIMIT['console-port'].value;
    return this.chosen.get(display) ?? this.posted.find(({ entry }) => !isConsole && entry.port > port);
  }
}
