import { Then } from '@cucumber/cucumber';
import { INHIBITS } from '../src/generated/3270/inhibits.js';
import { expectText } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import type { Indications } from '../src/targets/families/display.js';
import { defineChoice } from './support/choice.js';

const ENDINGS = { 'operation-check': 'an operation check', 'command-reject': 'a command reject', none: 'no error' };

defineChoice('inhibit', new Map(INHIBITS.map(({ label }) => [label, label])));
defineChoice(
  'ending',
  Object.values(ENDINGS).map((words) => [words, words]),
);

function indications(world: World, capability: string): Promise<Indications> {
  world.need(capability);
  return world.part('indicators').read();
}

/**
 * The reason that the operator information area shows. Time passes for System Lock, since a display may wait for
 * its host under either. Needs `inhibit-reason`.
 * @example Then input is inhibited by Go Elsewhere
 */
Then('input is inhibited by {inhibit}', async function (this: World, expected: string) {
  const { inhibit } = await indications(this, 'inhibit-reason');
  if (inhibit === 'time' && expected === 'System Lock') return;
  const actual = INHIBITS.find(({ name }) => name === inhibit)?.label ?? 'nothing';
  expectText(`Input is inhibited by ${actual}.`, expected, actual);
});

/**
 * Needs `insert-indicator`.
 * @example Then insert mode is on
 */
Then('insert mode is {on-off}', async function (this: World, on: boolean) {
  const actual = (await indications(this, 'insert-indicator')).insertMode ? 'on' : 'off';
  expectText(`Insert mode is ${actual}.`, on ? 'on' : 'off', actual);
});

/**
 * Since the device was switched on. Needs `alarm`.
 * @example Then the alarm has sounded 1 time
 */
Then('the alarm has sounded {int} time(s)', async function (this: World, times: number) {
  await this.eventually(async () => {
    const { alarms } = await indications(this, 'alarm');
    expectText('The alarm has sounded another number of times.', String(times), String(alarms));
  });
});

/**
 * How the last record ended. Needs `error-status`.
 * @example Then the display reports an operation check
 */
Then('the display reports {ending}', async function (this: World, expected: string) {
  const actual = ENDINGS[(await indications(this, 'error-status')).sense ?? 'none'];
  expectText(`The display reports ${actual}.`, expected, actual);
});
