import { expect, it } from 'vitest';
import { lackBehind } from './refusals.js';

const CLAIMED = ['display', 'keyboard'];
const display = (numericLock: boolean) => ({ setup: { kind: 'display', model: '3278-2', numericLock } });

it.each([
  ['keyboard.press', { keys: ['dup'] }, ['the Dup key'], ['the Dup key']],
  ['keyboard.press', { keys: ['tab', 'pa3', 'pa3'] }, [], ['the PA3 key']],
  ['keyboard.type', { text: '¬' }, ['the ¬ key'], ['the ¬ key']],
  ['line.send', {}, ['14-bit-address'], ['14-bit-address']],
  ['open', display(false), [], ['a way to turn numeric lock off']],
  ['keyboard.press', { keys: ['enter'] }, ['the Enter key'], undefined],
  ['keyboard.press', { keys: ['dup'] }, ['keyboard'], undefined],
  ['keyboard.type', { text: 'ABC' }, ['the A key'], undefined],
  ['line.send', {}, ['the RA order'], undefined],
  ['line.send', {}, ['the Dup key'], undefined],
  ['screen.read', {}, [], undefined],
  ['open', display(true), [], undefined],
])('takes "unsupported" to %s %j, missing %j, for a lack of %j', (op, args, missing, lack) => {
  expect(lackBehind(op, args, missing, CLAIMED)).toEqual(lack);
});
