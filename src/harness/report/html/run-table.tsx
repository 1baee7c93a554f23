import type { VNode } from 'preact';
import { grouped, visible } from '../../../base/text.js';
import { coverageOf, describeScore, headlineOf, percentOf } from '../../results/score.js';
import type { LabelledRun } from '../comparison.js';
import { describeSuite, hasFailed, RUN_FAILED } from '../facts.js';
import { Bar } from './marks.js';

function RunRow({ run: { label, results } }: { run: LabelledRun }): VNode {
  const { score, unit } = headlineOf(results);
  return (
    <tr>
      <th scope="row">
        {visible(label)}
        <small>{visible(`${results.target.version} · suite ${describeSuite(results)}`)}</small>
      </th>
      <td class="figure">{percentOf(score)}</td>
      <td class="figure">{coverageOf(score)}</td>
      <td>
        <Bar score={score} />
        <span class="aside">
          {describeScore(score, unit)}
          {score.totals.skip > 0 && `; ${grouped(score.totals.skip)} skipped`}
          {score.blocked > 0 && `; ${grouped(score.blocked)} blocked`}
          {hasFailed(results) && `; ${RUN_FAILED}`}
        </span>
      </td>
    </tr>
  );
}

/** The headline of a page that compares runs. */
export function RunTable({ runs }: { runs: LabelledRun[] }): VNode {
  return (
    <table class="counts runs">
      <tr>
        <td />
        <th scope="col">score</th>
        <th scope="col">coverage</th>
        <td />
      </tr>
      {runs.map((run) => (
        <RunRow run={run} />
      ))}
    </table>
  );
}

export function latestStart(runs: LabelledRun[]): string {
  return runs.map(({ results }) => results.run.startedAt).reduce((a, b) => (Date.parse(a) > Date.parse(b) ? a : b));
}
