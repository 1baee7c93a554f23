import { expect, test } from 'vitest';
import type { Sourced } from '../results/read.js';
import type { Results } from '../results/results.js';
import { runOf } from './fixture.js';
import { mergeShards } from './shards.js';

function shard(index: number, count: number, edit?: (results: Results) => unknown): Sourced {
  const { results } = runOf('acme', { [`rule${index}`]: 'pass' });
  results.run.selection.shard = { index, count };
  edit?.(results);
  return { files: [`${index}.json`], results };
}

test('a requirement is judged by the scenarios that ran in any shard, and stale entries are listed once', () => {
  const gone = { id: 'gone', why: 'matches-nothing' } as const;
  const first = shard(1, 2, ({ stale }) => stale.push(gone));
  const second = shard(2, 2, (results) => {
    Object.assign(results.scenarios[0], { requirements: ['rule1'], verdict: 'skip' });
    Object.assign(results.requirements[0], { id: 'rule1', verdict: 'skip' });
    results.stale.push(gone, { id: 'mended', why: 'passes' });
  });
  const [{ results }] = mergeShards([second, first]);
  expect(results.requirements).toMatchObject([{ id: 'rule1', verdict: 'pass' }]);
  expect(results.totals).toEqual({ pass: 1, fail: 0, known: 0, skip: 1, error: 0 });
  expect(results.stale.map(({ id }) => id)).toEqual(['gone', 'mended']);
  expect(results.run).toMatchObject({ shards: 2, milliseconds: 8420 });
  expect(results.run.selection).toEqual({ paths: [] });
});

test('a shard that ended early leaves the merged run partial', () => {
  const [{ results }] = mergeShards([shard(1, 2), shard(2, 2, ({ run }) => (run.partial = 'Interrupted.'))]);
  expect(results.run.partial).toBe('Shard 2/2: Interrupted.');
});

test('a missing or doubled shard is named', () => {
  expect(() => mergeShards([shard(1, 3), shard(3, 3), shard(3, 3)])).toThrow(
    'Shard 2/3 of acme is missing.\nShard 3/3 of acme is doubled: 3.json and 3.json.',
  );
  expect(() => mergeShards([shard(1, 1e12)])).toThrow('So are 999999999989 more.');
});

test('a shard renumbered to fill a gap is found out', () => {
  const copy = shard(1, 2, ({ run }) => (run.selection.shard = { index: 2, count: 2 }));
  expect(() => mergeShards([shard(1, 2), copy])).toThrow(/Scenario .*rule1 is doubled/);
});

test.each<[string, (results: Results) => unknown]>([
  ['suites', ({ suite }) => (suite.hash = 'f'.repeat(64))],
  ['suites', ({ suite }) => (suite.version = '9')],
  ['selections', ({ run }) => (run.selection.tags = '@a')],
  ['selections', ({ run }) => run.selection.paths.push('mine')],
  ['target versions', ({ target }) => (target.version = '2.0')],
  ['target options', ({ target }) => target.options.push('-x')],
  ['capabilities', ({ target }) => target.capabilities.pop()],
  ['--strict settings', ({ run }) => (run.strict = true)],
  ['shard counts', ({ run }) => (run.selection.shard!.count = 3)],
])('shards with different %s are refused', (trait, edit) => {
  expect(() => mergeShards([shard(1, 2), shard(2, 2, edit)])).toThrow(`of acme have different ${trait}: 1.json has`);
});

test('whole sets from two versions are two runs, in the order given', () => {
  const newer = (index: number) => shard(index, 2, ({ target }) => (target.version = '2.0'));
  const runs = mergeShards([newer(2), runOf('other', {}), shard(1, 2), newer(1), shard(2, 2)]);
  expect(runs.map(({ results: { target, totals } }) => [target.name, target.version, totals.pass])).toEqual([
    ['acme', '2.0', 2],
    ['other', '1.0', 0],
    ['acme', '1.0', 2],
  ]);
});
