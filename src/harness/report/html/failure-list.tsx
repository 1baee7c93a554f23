import type { VNode } from 'preact';
import { clip, visible, visibleLines } from '../../../base/text.js';
import type { Comparison, Failure, Results } from '../../results/results.js';
import { citationsOf, type Citation } from '../citation.js';
import { differenceOf, type Excerpt } from '../difference.js';
import { describeBlock, type FailedScenario } from '../failures.js';
import { anchorOf } from './anchor.js';
import { EvidenceView } from './evidence.js';
import { Stamp } from './marks.js';

const MOST_TEXT = 2000;
/**
 * After this many failures, the bulk of each is put in <noscript>. A browser that runs scripts reads that as plain
 * text, which is far quicker, and the page's script unfolds it on opening; any other browser shows it as it is.
 */
export const MOST_UNFOLDED = 100;

function Quotation({ citation, linked }: { citation: Citation; linked?: boolean }): VNode {
  const { id, level, text, note, source } = citation;
  return (
    <blockquote data-words>
      {visible(text)} {note && <span class="aside">{visible(note)} </span>}
      <cite>
        {visible(source)} · <a href={linked ? `#req:${encodeURIComponent(visible(id))}` : undefined}>{visible(id)}</a> (
        {level})
      </cite>
    </blockquote>
  );
}

function Steps({ failure: { steps, failedStep = Infinity } }: { failure: Failure }): VNode {
  return (
    <ol class="steps">
      {steps.map((step, index) => (
        <li class={index === failedStep ? 'failed' : index > failedStep ? 'unreached' : undefined}>
          {visibleLines(clip(step, MOST_TEXT))}
        </li>
      ))}
    </ol>
  );
}

function Value({ label, excerpt: { before, marked, after } }: { label: string; excerpt: Excerpt }): VNode {
  return (
    <tr class={label}>
      <th scope="row">{label}</th>
      <td>{before}</td>
      <td>
        <mark>{marked}</mark>
        {after}
      </td>
    </tr>
  );
}

function ComparisonView({ comparison }: { comparison: Comparison }): VNode {
  const { expected, actual, where } = differenceOf(comparison);
  return (
    <>
      <div class="comparison">
        <table>
          <Value label="expected" excerpt={expected} />
          <Value label="actual" excerpt={actual} />
        </table>
      </div>
      {where && <p class="aside">The first difference is {where}.</p>}
    </>
  );
}

interface ViewProps {
  results: Results;
  scenario: FailedScenario;
  folded: boolean;
  open?: boolean;
  linked?: boolean;
}

export function FailureView({ results, scenario, folded, open, linked }: ViewProps): VNode {
  const { name, file, line, verdict, level, baseline, failure } = scenario;
  const anchor = anchorOf(scenario);
  const bulk = (
    <>
      {failure.comparison && <ComparisonView comparison={failure.comparison} />}
      <EvidenceView evidence={failure} difference={failure.comparison?.position} />
      <h3>Rerun</h3>
      <pre class="rerun">{visible(failure.rerun)}</pre>
    </>
  );
  return (
    <details class="failure" id={anchor} open={open} data-scenario={anchor} data-verdict={verdict} data-level={level}>
      <summary>
        <Stamp verdict={verdict} />
        <span data-words>
          {visible(name)} <code>{`${visible(file)}:${line}`}</code>
        </span>
        <span class="level">{level}</span>
      </summary>
      <div>
        {scenario.blockedBy && <p class="aside">{visible(describeBlock(scenario))}</p>}
        {citationsOf(results, scenario).map((citation) => (
          <Quotation citation={citation} linked={linked} />
        ))}
        {baseline && (
          <p class="notice" data-words>
            <b>In the baseline:</b> {visible(baseline.reason)}
          </p>
        )}
        <Steps failure={failure} />
        <p class="message" data-words>
          {visibleLines(clip(failure.message, MOST_TEXT))}
        </p>
        {folded ? <noscript>{bulk}</noscript> : bulk}
      </div>
    </details>
  );
}

interface Props {
  title: string;
  results: Results;
  failures: FailedScenario[];
  /** Whether the page lists the requirements, so that a failure can link to its own. */
  linked?: boolean;
}

export function FailureList({ title, results, failures, linked }: Props): VNode {
  return (
    <section id="failures" data-group>
      <div class="heading">
        <h2>{title}</h2>
      </div>
      <div class="listing">
        {failures.map((scenario, index) => (
          <FailureView results={results} scenario={scenario} folded={index >= MOST_UNFOLDED} linked={linked} />
        ))}
      </div>
    </section>
  );
}
