import { memoized } from '../../../base/memoized.js';
import { CONTROL_UNITS } from '../../../generated/3270/control-units.js';
import type { CodePage } from '../../shared/code-page.js';
import { byName, codesIn } from '../../shared/tables.js';
import { commandOf, type Command } from './codes.js';

export type ControlUnitName = (typeof CONTROL_UNITS)[number]['name'];

/** How a device, with its control unit, takes the data stream. */
export interface Rules {
  /** Has SFE, MF, SA, GE and Write Structured Field. Without them, their codes are like any others. */
  extended: boolean;
  /** Ignores the top two bits of both bytes of an address. */
  twelveBitOnly: boolean;
  /** The names of the commands that it rejects. */
  lacks: readonly string[];
  /** By the code of a data character: the code that is stored. */
  stored: Uint8Array;
}

const CONTROL_UNIT = byName(CONTROL_UNITS);
const AS_SENT = Uint8Array.from({ length: 256 }, (_, code) => code);

export const EXTENDED_RULES: Rules = { extended: true, twelveBitOnly: false, lacks: [], stored: AS_SENT };
export const BASIC_RULES: Rules = { ...EXTENDED_RULES, extended: false };

const RULES = memoized((name: ControlUnitName) => memoized((codePage: CodePage) => rulesOf(name, codePage)));

export function controlUnitRules(name: ControlUnitName, codePage: CodePage): Rules {
  return RULES(name)(codePage);
}

/** GA33-1575 Figure 2-1: an undefined code becomes a hyphen. Figure D-1 defines all of the Katakana page. */
function rulesOf(name: ControlUnitName, codePage: CodePage): Rules {
  const { lacks, controls, graphics, undefinedAs } = CONTROL_UNIT[name];
  const pageGraphics = codePage.katakana ? AS_SENT.filter((code) => codePage.character(code)) : codesIn(graphics);
  const defined = new Set([...codesIn(controls), ...pageGraphics]);
  const stored = AS_SENT.map((code) => (defined.has(code) ? code : undefinedAs));
  return { extended: false, twelveBitOnly: true, lacks, stored };
}

/** Undefined if these rules have no command with the code. */
export function commandUnder({ extended, lacks }: Rules, code: number): Command | undefined {
  const command = commandOf(code);
  return command && (extended || !('extended' in command)) && !lacks.includes(command.name) ? command : undefined;
}
