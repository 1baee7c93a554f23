import { expect, test } from 'vitest';
import { Sandbox } from '../../../test/support.js';
import { Schemas } from '../../base/schemas.js';
import { sampleResults } from '../report/fixture.js';
import { readResults } from './read.js';
import type { Results } from './results.js';

const schemas = new Schemas();

function read(content: string | Uint8Array): Results {
  return readResults(new Sandbox().write('results.json', content), schemas).results;
}

test('results read back, even as PowerShell redirects them', () => {
  const text = JSON.stringify(sampleResults(), undefined, 2);
  expect(read(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(sampleResults());
});

test.each([
  ['', 'results.json: The file is empty.'],
  ['{"format": 1, "sui', 'not JSON, or it was cut short'],
  ['null', 'it has no "format"'],
  ['{"format": 2}', 'format 2, which is newer than this Greenbar reads (1)'],
  ['{"format": "1"}', '"format" must be 1, not "1"'],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each<[string, (results: Results) => unknown]>([
  [
    'at /scenarios/1/verdict: "verdict" must be one of',
    ({ scenarios }) => Object.assign(scenarios[1], { verdict: '"><b>' }),
  ],
  ['at /scenarios/1/line', ({ scenarios }) => Object.assign(scenarios[1], { line: '<b>' })],
  ['"hash" is missing', ({ suite }) => Object.assign(suite, { hash: undefined })],
  ['looks/0/colour', ({ scenarios }) => Object.assign(scenarios[0].failure!.screen!.looks![0], { colour: 'url(x)' })],
  ['failure/screenshot', ({ scenarios }) => (scenarios[0].failure!.screenshot = btoa('<svg onload="x">'))],
  ['The totals give 0 for "fail", but the scenarios give 3.', ({ totals }) => (totals.fail = 0)],
  ['ra.wrap is "pass", but its scenarios make it "fail"', ({ requirements }) => (requirements[0].verdict = 'pass')],
  ['cites ra.wrap, which is not among the requirements', ({ requirements }) => requirements.shift()],
  [
    'extra has a verdict, but no scenario',
    ({ requirements }) => requirements.push({ ...requirements[1], id: 'extra' }),
  ],
  ['Requirement ra.stop is listed twice', ({ requirements }) => requirements.push(requirements[1])],
  ['is listed twice', ({ scenarios }) => (scenarios[1].id = scenarios[0].id)],
  ['is at level "info", but its requirements make it "must"', ({ scenarios }) => (scenarios[0].level = 'info')],
  ['There is no shard 3 of 2', ({ run }) => (run.selection.shard = { index: 3, count: 2 })],
])('an edited file is refused: %s', (message, edit) => {
  const results = sampleResults();
  edit(results);
  expect(() => read(JSON.stringify(results))).toThrow(message);
});
