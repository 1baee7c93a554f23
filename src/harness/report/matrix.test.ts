import { expect, test } from 'vitest';
import { hostileResults, resultsOf, runOf, scenarioOf } from './fixture.js';
import { matrixMarkdownOf } from './matrix-markdown.js';
import { matrixOf } from './matrix.js';

test('the summary counts by manual, and lists what failed on some targets only', () => {
  const markdown = matrixMarkdownOf(
    matrixOf([
      runOf('one', { a: 'pass', b: 'pass', c: 'fail', d: 'pass', e: 'fail' }),
      runOf('two', { a: 'pass', b: 'known', c: 'known', d: 'skip' }),
    ]),
  );
  expect(markdown).toContain('| two | 1.0 | 0.1.0 (0123456789ab) | **33.3%** | 75% | 1 | 2 | 1 |');
  expect(markdown).toContain('Description** | **3/5** | **1/3 (+1)** |');
  expect(markdown.match(/^\| \w \|.*/gm)).toEqual([
    '| b | must | pass | **known** |',
    '| e | must | **fail** | not run |',
  ]);
  expect(markdown).toContain('Another 1 failed on none');
});

test('targets that share a name are told apart', () => {
  const { runs } = matrixOf([runOf('a', {}), runOf('a', {}, '2.0'), runOf('a', {}), runOf('b', {})]);
  expect(runs.map(({ label }) => label)).toEqual(['a 1.0 (1)', 'a 2.0', 'a 1.0 (3)', 'b']);
});

test('different suites and selections are stated, and a reworded requirement is not compared', () => {
  const other = runOf('two', { a: 'fail' });
  other.results.suite.hash = 'f'.repeat(64);
  other.results.run.selection.tags = '@a';
  other.results.requirements[0].text = 'Another rule.';
  const { notices, manuals } = matrixOf([runOf('one', { a: 'pass' }), other]);
  expect(notices.map(({ title }) => title)).toEqual([
    'Different suites',
    'Different selections',
    'A selection, not the whole suite',
  ]);
  expect(manuals[0].items.map(({ cells }) => cells.map((cell) => cell?.verdict))).toEqual([
    ['pass', undefined],
    [undefined, 'fail'],
  ]);
});

test('scenarios with no requirement are compared too', () => {
  const runs = (['pass', 'fail'] as const).map((verdict) => ({
    files: [],
    results: resultsOf([scenarioOf('mine', { verdict })]),
  }));
  expect(matrixMarkdownOf(matrixOf(runs))).toContain('mine | must | pass | **fail** |');
});

test('markup breaks no table', () => {
  const markdown = matrixMarkdownOf(matrixOf([{ files: [], results: hostileResults() }, runOf('b', {})]));
  const tables = markdown.split('\n\n').filter((block) => block.startsWith('|'));
  expect(tables).toHaveLength(3);
  for (const table of tables) {
    const rows = table.replace(/\\./g, '').split('\n');
    expect(new Set(rows.map((row) => row.split('|').length)).size).toBe(1);
    expect(rows.join('')).not.toMatch(/[<`[\p{Cc}]/u);
  }
});
