import { truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readInput } from '../../src/apps/decode/input.js';
import { readBytes } from '../../src/base/read.js';
import { Schemas } from '../../src/base/schemas.js';
import { YamlFile } from '../../src/base/yaml-file.js';
import { codePage } from '../../src/devices/shared/code-page.js';
import { parseBytes } from '../../src/devices/shared/notation/notation.js';
import { readResults } from '../../src/harness/results/read.js';
import { readScenarios } from '../../src/harness/suite/scenario.js';
import { readPem } from '../../src/net/dial.js';
import { feature, Sandbox } from '../support.js';

const MEGABYTE = 1 << 20;
const numbered = (count: number, line: (number: number) => string) =>
  Array.from({ length: count }, (_, number) => line(number)).join('');

function yamlIn(file: string) {
  const box = new Sandbox();
  box.write('any.schema.json', '{}');
  return new YamlFile(file, new Schemas(box.folder), 'any').data;
}
const yaml = (text: string) => yamlIn(new Sandbox().write('a.yaml', text));
const scenarios = (text: string) => readScenarios(new Sandbox().write('a.feature', `Feature: F\n${text}`));

describe('the size of a file', () => {
  it.each<[string, number, (file: string) => unknown]>([
    ['a feature', 16, readScenarios],
    ['YAML', 8, yamlIn],
    ['a trace', 64, readInput],
    ['a certificate', 8, (file) => readPem(file, 'CERTIFICATE')],
    ['results', 256, (file) => readResults(file, new Schemas())],
  ])('of %s may be %i MB', async (_, megabytes, read) => {
    const file = new Sandbox().write('large', '');
    truncateSync(file, megabytes * MEGABYTE + 1);
    await expect(async () => read(file)).rejects.toThrow(`is over the limit of ${megabytes} MB.`);
  });

  it('may be just the limit', () => {
    expect(readBytes(new Sandbox().write('full', new Uint8Array(MEGABYTE)), 1).length).toBe(MEGABYTE);
  });

  it('is limited even if it has no end', () => {
    expect(() => readScenarios('/dev/zero')).toThrow('is over the limit of 16 MB.');
  });
});

it('decode takes 64 MB from a pipe', async () => {
  const { child, done } = new Sandbox().start('decode', '-');
  child.stdin.on('error', () => {}).end(Buffer.alloc(65 * MEGABYTE));
  expect(await done).toMatchObject({ status: 2, stderr: expect.stringContaining('over the limit of 64 MB.') });
});

describe('YAML', () => {
  it('may use an alias a thousand times, but not multiply aliases', () => {
    expect(yaml(`- &a x\n${'- *a\n'.repeat(1000)}`)).toHaveLength(1001);
    const levels = numbered(12, (level) => `- &a${level + 1} [${`*a${level},`.repeat(9)}]\n`);
    expect(() => yaml(`- &a0 x\n${levels}`)).toThrow('Its aliases expand over 10000 times.');
  });

  it.each([
    ['flow', (levels: number) => `${'['.repeat(levels)}x${']'.repeat(levels)}`],
    ['block', (levels: number) => `${'- '.repeat(levels)}x`],
  ])('may nest 100 levels in %s style', (_, nested) => {
    expect((yaml(nested(100)) as unknown[]).flat(Infinity)).toEqual(['x']);
    for (const levels of [101, 1_000_000]) {
      expect(() => yaml(`# deep\n${nested(levels)}`)).toThrow('a.yaml:2: This is nested over 100 levels deep.');
    }
  });

  it('may not repeat a key', () => {
    expect(() => yaml('a: {b: 1}\nb: 2\n"a": 3')).toThrow('a.yaml:3:1: Map keys must be unique');
  });
});

describe('a feature', () => {
  const outline = (steps: string, rows: string) => `Scenario Outline: O\n${steps}\nExamples:\n${rows}`;

  it('may have an outline of 2,000 rows', () => {
    const rows = numbered(2000, (row) => `|${row}|\n`);
    expect(scenarios(outline('* step <a>\n'.repeat(5), `|a|\n${rows}`))).toHaveLength(2000);
  });

  it('may fill itself with one quoted text, and still be told of a slip in it', () => {
    const vocabulary = { codePage: codePage(), mnemonics: new Map() };
    expect(() => parseBytes(`'€${'A'.repeat(15 * MEGABYTE)}'`, vocabulary)).toThrow('has no "€"');
  });

  const cascade = `|${numbered(40, (at) => `c${at}|`)}\n|${numbered(40, (at) => `<c${at + 1}><c${at + 1}>|`)}`;
  it.each([
    ['rows and steps', outline('* x\n'.repeat(1001), `|a|\n${'|1|\n'.repeat(1000)}`), '1000000 steps'],
    ['a Background', `Background:\n${'* x\n'.repeat(1001)}${'Scenario: S\n* y\n'.repeat(1000)}`, '1000000 steps'],
    ['a long cell', outline(`* ${'<a>'.repeat(20_000)}`, `|a|\n|${'x'.repeat(20_000)}|`), '134217728 characters'],
    ['cells that name each other', outline('* <c0>', cascade), '134217728 characters'],
  ])('may not multiply through %s', (_, text, limit) => {
    expect(() => scenarios(text)).toThrow(new RegExp(`a\\.feature:\\d+:1: .* passes ${limit} here`));
  });
});

it('a step that asks for too much is an error that names the limit', async () => {
  const box = new Sandbox();
  const graphics = 'a 3251 on a 3255 model 1';
  box.write(
    'a.feature',
    feature({
      'Most presses': ['the operator presses Right 20000 times', 'the cursor is at row 11 column 1'],
      'Too many presses': ['the operator presses Right 20001 times'],
      'Most regenerations': [graphics, 'the display regenerates 1000 times', 'the picture is empty'],
      'Too many regenerations': [graphics, 'the display regenerates 1001 times'],
    }),
  );
  await box.greenbar('run', 'a.feature');
  expect(box.results().scenarios.map(({ verdict, failure }) => [verdict, failure?.message])).toEqual([
    ['pass', undefined],
    ['error', 'A key can be pressed 0 to 20000 times.'],
    ['pass', undefined],
    ['error', 'A step regenerates 0 to 1000 times.'],
  ]);
});
