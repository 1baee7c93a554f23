import { byName } from '../../devices/shared/tables.js';
import { TELNET_COMMANDS } from '../../generated/telnet/telnet-commands.js';
import { TELNET_OPTIONS } from '../../generated/telnet/telnet-options.js';
import { TERMINAL_TYPE_VERBS } from '../../generated/telnet/terminal-type-verbs.js';

export const TELNET = byName(TELNET_COMMANDS);
export const OPTION = byName(TELNET_OPTIONS);
export const TERMINAL_TYPE = byName(TERMINAL_TYPE_VERBS);

export type CommandName = keyof typeof TELNET;
export type OptionName = keyof typeof OPTION;

export const VERBS = ['will', 'wont', 'do', 'dont'] as const;
export type Verb = (typeof VERBS)[number];

export const isVerb = (name?: string): name is Verb => VERBS.includes(name as Verb);

/** The name of the row that has `code`, if any has. */
export function nameOf<Name>(rows: readonly { name: Name; code: number }[], code: number): Name | undefined {
  return rows.find((row) => row.code === code)?.name;
}

export const commandName = (code: number): CommandName | undefined => nameOf(TELNET_COMMANDS, code);
export const optionName = (code: number): OptionName | undefined => nameOf(TELNET_OPTIONS, code);
