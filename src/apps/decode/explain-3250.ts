import { counted } from '../../base/text.js';
import { orderIn, type Mnemonic, type Order } from '../../devices/3250/codes.js';
import { disassemble } from '../../devices/3250/notation/disassembler.js';
import type { CodePage } from '../../devices/shared/code-page.js';
import { halfwordAt } from '../../devices/shared/hex.js';
import type { Line } from './listing.js';

/** GA33-3037 chapter 3. */
const TITLES: Record<Mnemonic, string> = {
  GEPM: 'Enter graphic mode: absolute points',
  GEVM: 'Enter graphic mode: absolute vectors',
  GEPI2: 'Enter graphic mode: incremental points',
  GEVI2: 'Enter graphic mode: incremental vectors',
  GECF: 'Enter character mode, unprotected',
  GECP: 'Enter character mode, protected',
  GNOP2: 'No operation, two bytes',
  GNOP4: 'No operation, four bytes',
  GEOS: 'End order sequence',
  GSRT: 'Start regeneration timer',
  GDRD: 'Defer response to detects',
  GESD: 'Enable switch detect',
  GDPD: 'Disable pen detects',
  GENSD: 'Enable no-switch detect',
  GPDI: 'Permit detect interrupt',
  GSBL: 'Set the brightness level (model 2)',
  GLAR: 'Load immediate attribute register',
  GSAR: 'Store attribute register',
  GSXY: 'Store X,Y position registers',
  GMVA: 'Move immediate address',
  GMVD: 'Move immediate data',
  GTSO: 'Transfer on switch open',
  GTDD: 'Transfer on deferred detect',
  GTND: 'Transfer on no detect',
  GTRU: 'Transfer unconditional',
};

export function explain3250(program: Uint8Array, codePage: CodePage): Line[] {
  let mode: Order | undefined;
  return disassemble(program, codePage).map(({ bytes, text }) => {
    const order = orderIn(halfwordAt(bytes, 0));
    mode = order ?? mode;
    return { bytes, notation: text, meaning: order ? explainOrder(order, bytes) : explainData(bytes, text, mode) };
  });
}

function explainOrder({ mnemonic, code, words }: Order, bytes: Uint8Array): string {
  if (bytes.length < 2) return 'An order that is cut short';
  if (code !== bytes[1]) return 'An unused order code, which is no operation';
  return TITLES[mnemonic] + (bytes.length < 2 * words ? ', cut short' : '');
}

function explainData(bytes: Uint8Array, text: string, mode?: Order): string {
  if (mode?.list === 'characters') return counted(bytes.length, 'character');
  const [, x, y, blank] = /XY\((-?\d+),(-?\d+)(,blank)?/.exec(text) ?? [];
  if (!x) return mode?.list ? 'Graphic data that is cut short, or has spare bits set' : 'Data outside any list';
  const action = blank ? 'Move the blanked beam' : mode?.list === 'points' ? 'Move and plot a point' : 'Draw a line';
  return `${action}: ${mode?.incremental ? 'by' : 'to'} X ${x}, Y ${y}`;
}
