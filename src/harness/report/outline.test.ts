import { expect, test } from 'vitest';
import { describeShare, scoreOf } from '../results/score.js';
import { requirementOf, sampleResults, scenarioOf } from './fixture.js';
import { outlineOf } from './outline.js';

test('a section leads to its requirements, and a scenario stands under each that it cites', () => {
  const { manuals, uncited } = outlineOf(sampleResults());
  expect(manuals[0].chapters.map(({ items }) => describeShare(scoreOf(items)))).toEqual(['0/0', '1/3', '1/2']);
  const { items } = manuals[0].chapters[1].sections[3];
  expect(items.map(({ id, scenarios }) => [id, scenarios.map(({ verdict }) => verdict)])).toEqual([
    ['ra.wrap', ['fail', 'pass']],
    ['ra.stop', ['pass']],
  ]);
  expect(uncited.map(({ name }) => name)).toEqual(['Signing on', 'Signing off']);
});

test('nothing is lost when a manual, section or requirement is not listed', () => {
  const { manuals, uncited } = outlineOf({
    ...sampleResults(),
    scenarios: [scenarioOf('stray', { requirements: ['unheard-of'] })],
    requirements: [requirementOf('a', { section: 'Appendix' }), requirementOf('b', { manual: 'GA27-2749' })],
  });
  expect(manuals.map(({ chapters }) => chapters.at(-1)!.sections[0].items[0].id)).toEqual(['a', 'b']);
  expect(uncited).toHaveLength(1);
});
