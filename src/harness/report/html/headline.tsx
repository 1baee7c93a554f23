import type { VNode } from 'preact';
import { counted, grouped, visible } from '../../../base/text.js';
import { claimedPartOf } from '../../results/claimed.js';
import type { Results, StaleEntry, Totals } from '../../results/results.js';
import { coverageOf, describeScore, headlineOf, percentOf, scoreOf } from '../../results/score.js';
import { caveatsOf, describeStaleCount, STALE_ADVICE, STALE_WORDS } from '../caveats.js';
import { describeCoverage, describeExtent, describeSuite, hasFailed, RUN_FAILED } from '../facts.js';
import { Banner, Notices } from './document.js';
import { Bar, SKIP_LAST } from './marks.js';

function CountRow({ label, totals }: { label: string; totals: Totals }): VNode {
  return (
    <tr>
      <th scope="row">{label}</th>
      {SKIP_LAST.map((verdict) => (
        <td class={totals[verdict] > 0 ? verdict : 'zero'}>{grouped(totals[verdict])}</td>
      ))}
    </tr>
  );
}

function Counts({ results }: { results: Results }): VNode {
  const { requirements } = claimedPartOf(results);
  return (
    <table class="counts">
      <tr>
        <td />
        {SKIP_LAST.map((verdict) => (
          <th scope="col">{verdict}</th>
        ))}
      </tr>
      {requirements.length > 0 &&
        (['must', 'should'] as const).map((level) => (
          <CountRow
            label={`Requirements: ${level}`}
            totals={scoreOf(requirements.filter((each) => each.level === level)).totals}
          />
        ))}
      <CountRow label="All scenarios" totals={results.totals} />
    </table>
  );
}

export function Stale({ stale }: { stale: StaleEntry[] }): VNode {
  return (
    <details class="notice">
      <summary>
        <b>{describeStaleCount(stale)}</b>
      </summary>
      <ul>
        {stale.map(({ id, why }) => (
          <li>
            <code>{visible(id)}</code> {STALE_WORDS[why]}
          </li>
        ))}
      </ul>
      {STALE_ADVICE}
    </details>
  );
}

export function Headline({ results }: { results: Results }): VNode {
  const { target, run } = results;
  const { score, unit } = headlineOf(results);
  return (
    <header>
      <Banner kind="conformance report" date={run.startedAt} />
      <h1>
        {visible(target.name)} <small>{visible(target.version)}</small>
      </h1>
      <p class="aside">{visible(`Suite ${describeSuite(results)}: ${describeExtent(results)}.`)}</p>
      <Notices notices={caveatsOf(results)} />
      {results.stale.length > 0 && <Stale stale={results.stale} />}
      <div class="headline">
        <div>
          <div class="grades">
            <p>
              <span class="score">{percentOf(score)}</span> score
              {hasFailed(results) && <b class="fail">: {RUN_FAILED}</b>}
            </p>
            <p>
              <span class={`coverage${score.totals.skip + score.blocked > 0 ? ' known' : ''}`}>
                {coverageOf(score)}
              </span>{' '}
              coverage
            </p>
          </div>
          <Bar score={score} />
          <p>
            <b>{describeScore(score, unit)}.</b>
          </p>
          <p class="aside">
            Not graded: {counted(score.totals.skip, `skipped ${unit}`)}
            {score.blocked > 0 && `, ${grouped(score.blocked)} blocked`} and {grouped(score.info)} at level info.
          </p>
        </div>
        <Counts results={results} />
      </div>
      {describeCoverage(results).map((sentence) => (
        <p class="aside">{visible(sentence)}</p>
      ))}
    </header>
  );
}
