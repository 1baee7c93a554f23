import type { Display } from '../../devices/3270/display/display.js';
import { byName } from '../../devices/shared/tables.js';
import { TERMINAL_NAMES } from '../../generated/telnet/terminal-names.js';
import type { Identity } from './terminal-connection.js';

const NAME = byName(TERMINAL_NAMES);

export interface TerminalOptions {
  /** The LUs or pools to ask for, in turn. */
  luNames?: readonly string[];
  /** False refuses TN3270E. */
  tn3270e?: boolean;
  /** False leaves -E off the name, so that a host keeps to the basic data stream. */
  extended?: boolean;
  /** Takes the place of the name that follows from the display. */
  terminalType?: string;
  /** False does not ask for TN3270E's CONTENTION-RESOLUTION function. */
  contentionResolution?: boolean;
  /** False refuses START-TLS, even on a line that could take it. */
  startTls?: boolean;
}

/** RFC 2355 section 7.1: to TN3270E every display is a 3278, or DYNAMIC if no model has its size. */
export function identityOf({ model, fitted }: Pick<Display, 'model' | 'fitted'>, options: TerminalOptions): Identity {
  const { rows, columns } = fitted.alternate;
  const oversize = rows !== model.alternate.rows || columns !== model.alternate.columns;
  const suffix = model.traits && options.extended !== false ? NAME.extended.text : '';
  const nameAs = (type: string): string =>
    options.terminalType || (oversize ? NAME.dynamic.text : `${NAME.maker.text}${type}${suffix}`);
  const [, number] = model.name.split('-');
  // TN3270E has no name for a model with fewer than 24 rows.
  const offered = options.tn3270e !== false && number !== '1';
  return {
    terminalType: nameAs(model.name),
    deviceType: offered ? nameAs(`${NAME['tn3270e-type'].text}-${number}`) : undefined,
    luNames: options.luNames ?? [],
    contentionResolution: options.contentionResolution,
    startTls: options.startTls,
  };
}
