import type { PaperImage } from '../../devices/3270/paper-image.js';
import type { PanelImage, Switch } from '../../devices/3270/printer/panel.js';
import type { Fault, PrinterOptions } from '../../devices/3270/printer/printer.js';
import type { Condition, Trouble } from '../../devices/3270/printer/readiness.js';

// The names and limits that the interface is stated in.
export { CHECKS, DIMENSION } from '../../devices/3270/printer/codes.js';
export { PRINTER_BUFFER } from '../../devices/3270/printer/commands.js';
export { LIGHTS, SWITCHES } from '../../devices/3270/printer/panel.js';

/** A 3287 on a line, ready, at the top of a form, with an empty buffer. */
export interface PrinterSetup extends PrinterOptions {
  kind: 'printer';
}

export interface PrinterParts {
  paper: Paper;
  printerPanel: PrinterPanel;
}

export interface Paper {
  /** Everything printed since the printer was opened. */
  read(): Promise<PaperImage>;
}

/** The operator panel, and the mishaps that the operator sees to. It needs the capability `printer-panel`. */
export interface PrinterPanel {
  read(): Promise<PanelImage & { condition: Condition; busy: boolean }>;
  press(name: Switch): Promise<void>;
  /** Turns the Selector switches to a page length. */
  select(lines: number): Promise<void>;
  /** The fault arises once that many more lines have been printed. */
  fail(fault: Fault, afterLines: number): Promise<void>;
  clear(trouble: Trouble): Promise<void>;
}
