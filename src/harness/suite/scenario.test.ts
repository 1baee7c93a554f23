import { expect, it } from 'vitest';
import { Sandbox } from '../../../test/support.js';
import { readScenarios } from './scenario.js';

const idsOf = (text: string) => readScenarios(new Sandbox().write('mine.feature', text)).map(({ id }) => id);
const outline = (title: string, ...rows: string[]) =>
  `Scenario Outline: ${title}\n* a <x>\nExamples:\n| x |\n${rows.map((row) => `| ${row} |\n`).join('')}`;

it('makes an id from the file and the title', () => {
  expect(idsOf(`Feature: F\nScenario: Erase/Write, à la 3278\n${outline('Key <x>', 'PF1')}`)).toEqual([
    'mine#erase-write-à-la-3278',
    'mine#key-pf1',
  ]);
});

it("keeps an outline row's id when the feature is renamed and other rows come and go", () => {
  const [, before] = idsOf(`Feature: F\n${outline('Keys', '?', '>')}`);
  expect(idsOf(`Feature: G\n\n${outline('Keys', '>', '&')}`)[0]).toBe(before);
});

it('gives scenarios with one title different ids', () => {
  expect(new Set(idsOf(`Feature: F\n${'Scenario: Same\n* a\n'.repeat(3)}`)).size).toBe(3);
});
