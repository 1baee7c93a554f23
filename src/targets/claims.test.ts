import { describe, expect, it } from 'vitest';
import { fromHex } from '../devices/shared/hex.js';
import { BuiltinTarget } from './builtin/builtin.js';
import { claimsOf, readReplies, unclaimedIn, type Testimony } from './claims.js';
import { QueriedTarget } from './queried.js';
import type { Target } from './target.js';

const COLOUR = '000A 8186 00 02 00F4 F200';
const HIGHLIGHTING = '000D 8187 04 00F0 F1F1 F2F2 F4F4';
const MODES = '0007 8188 000102';
const DECLARED = ['display', 'extended-data-stream'];

const saying = (replies: string, more: Partial<Testimony> = {}): Testimony => ({
  colour: false,
  replies: readReplies(fromHex(`88 0005 8180 80 ${replies}`.replaceAll(' ', ''))),
  declared: DECLARED,
  assumed: false,
  ...more,
});
const lacks = (record: string, testimony: Testimony) => unclaimedIn(fromHex(record), testimony);

describe('a record needs', () => {
  it.each([
    ['F30005090002', 'character-mode', '0006 8188 0001', MODES],
    ['F30005090001', 'extended-field-mode', '', '0006 8188 0001'],
    ['F5C3290142F2', 'monochrome-colour', '', COLOUR],
    ['F5C32841F1', 'highlighting', '000D 8187 04 00F0 F100 F2F2 F4F4', HIGHLIGHTING],
    ['F5C32845F1', 'background-colour', COLOUR, '000E 8186 00 02 00F4 F200 040200F0'],
    ['F5C32846F0', 'transparency', '', '0005 8180 A8'],
    ['F5C32901C104', 'field-validation', '', '0005 818A 07'],
    ['F3000A4000F1C32C01C20F', 'field-outlining', '', '000A 818C 000000000000'],
  ])('%s: %s', (record, name, without, claiming) => {
    expect(lacks(record, saying(without))).toEqual([name]);
    expect(lacks(record, saying(claiming))).toEqual([]);
  });

  it('no Color reply of a colour model', () => {
    expect(lacks('F5C3290142F2', saying('', { colour: true }))).toEqual([]);
  });

  it('character mode for SA, unless the target has declared the order', () => {
    expect(lacks('F5C3280000', saying('0006 8188 0001', { assumed: true }))).toEqual(['character-mode']);
    expect(lacks('F5C3280000', saying('0006 8188 0001'))).toEqual([]);
  });
});

it('takes a faulty answer to deny nothing', () => {
  expect(claimsOf(saying('0040 8188'))).toEqual([...DECLARED, 'extended-field-mode', 'character-mode', 'highlighting']);
});

it('keeps a capability that the target declares, but not one that its driver assumes', () => {
  const declared = [...DECLARED, 'apl', 'later-attributes', 'transparency'];
  expect(claimsOf(saying('', { declared }))).toEqual([...declared, 'background-colour']);
  expect(claimsOf(saying('', { declared, assumed: true }))).toEqual(DECLARED);
});

it('skips a mode that the reply leaves out, whatever the target declares', async () => {
  const builtin = new BuiltinTarget();
  const withoutCharacterMode: Target = {
    start: () => builtin.start(),
    stop: () => builtin.stop(),
    open: async () => ({
      line: { send: async () => {}, receive: async () => [fromHex('88000681880001')] },
      close: async () => {},
    }),
  };
  const target = new QueriedTarget(withoutCharacterMode);
  const { capabilities } = await target.start();
  expect(capabilities).toContain('extended-field-mode');
  expect(capabilities).not.toContain('character-mode');
  const { line } = await target.open({ kind: 'display', model: '3279-2', numericLock: true });
  await line!.send(fromHex('F30005090001'));
  await expect(line!.send(fromHex('F3000609000242'))).rejects.toThrow('lacks character-mode');
});
