import { AIDS } from '../../../generated/3270/aids.js';
import { ATTRIBUTE_BITS } from '../../../generated/3270/attribute-bits.js';
import { COMMANDS } from '../../../generated/3270/commands.js';
import { CONTROLS } from '../../../generated/3270/controls.js';
import { WCC_BITS } from '../../../generated/3270/wcc-bits.js';
import { encodeBits, fixed, integer, named } from '../../shared/notation/arguments.js';
import { NotationError, type Mnemonic } from '../../shared/notation/notation.js';
import { encodeAddress, FOURTEEN_BIT_LIMIT, sixBitCode } from '../datastream/address.js';
import { ORDER, type Order } from '../datastream/codes.js';
import { addressOf, type Size } from '../screen-image.js';
import { countedPairs, onePair } from './attribute-notation.js';
import { STRUCTURED_MNEMONICS } from './structured-notation.js';
import { TRANSFER_MNEMONICS } from './transfer-notation.js';

const withOperand = ({ mnemonic, code }: Order, operand: Mnemonic): [string, Mnemonic] => [
  mnemonic,
  (args, before) => (args ? [code, ...Array.from(operand(args, before))] : [code]),
];

/** Those that mean the same on a screen of any size. */
const MNEMONICS: [string, Mnemonic][] = [
  ...COMMANDS.map(({ mnemonic, remote }) => fixed(mnemonic, remote)),
  ...[...CONTROLS, ORDER['insert-cursor'], ORDER['program-tab'], ORDER['graphic-escape']].map(({ mnemonic, code }) =>
    fixed(mnemonic, code),
  ),
  withOperand(ORDER['start-field'], (args = []) => [sixBitCode(encodeBits(args, 'attribute', ATTRIBUTE_BITS))]),
  withOperand(ORDER['start-field-extended'], countedPairs),
  withOperand(ORDER['modify-field'], countedPairs),
  withOperand(ORDER['set-attribute'], onePair),
  ...STRUCTURED_MNEMONICS,
  ...TRANSFER_MNEMONICS,
  ['WCC', (args = []) => [sixBitCode(encodeBits(args, 'WCC function', WCC_BITS))]],
  ['AID', (args = []) => [named(args.join(' '), 'AID', AIDS).code]],
];

/** The 3270's mnemonics. `sizeAfter` gives the size of the screen once the bytes so far have been sent. */
export function mnemonics3270(sizeAfter: (before: readonly number[]) => Size): Map<string, Mnemonic> {
  const address: Mnemonic = (args = [], before) => addressBytes(args, sizeAfter(before));
  return new Map<string, Mnemonic>([
    withOperand(ORDER['set-buffer-address'], address),
    withOperand(ORDER['repeat-to-address'], address),
    withOperand(ORDER['erase-unprotected-to-address'], address),
    ['AT', address],
    ...MNEMONICS,
  ]);
}

/** A row past the last is allowed, so that a scenario can send a bad address; a column past the last is a slip. */
function addressBytes(args: string[], { rows, columns }: Size): number[] {
  if (args.length === 1) return encodeAddress(integer(args[0], 'address', 0, FOURTEEN_BIT_LIMIT - 1), rows * columns);
  if (args.length !== 2) throw new NotationError('An address is (ROW,COLUMN) or (ADDRESS).');
  const column = integer(args[1], 'column', 1, columns);
  const row = integer(args[0], 'row', 1, Math.floor((FOURTEEN_BIT_LIMIT - column) / columns) + 1);
  return encodeAddress(addressOf({ row, column }, columns), rows * columns);
}
