import type { VNode } from 'preact';
import { grouped } from '../../../base/text.js';
import { VERDICTS, type Verdict } from '../../results/results.js';
import { describeCount, describeShare, percentOf, type Score } from '../../results/score.js';

/** Always a word, so that no verdict depends on colour. */
export function Stamp({ verdict }: { verdict: Verdict }): VNode {
  return <b class={`stamp ${verdict}`}>{verdict}</b>;
}

export const SKIP_LAST: Verdict[] = [...VERDICTS.filter((verdict) => verdict !== 'skip'), 'skip'];

/** Skips take their share of the bar, so that a full green bar means everything. */
export function Bar({ score: { totals } }: { score: Score }): VNode {
  const present = SKIP_LAST.filter((verdict) => totals[verdict] > 0);
  const label = present.map((verdict) => describeCount(totals[verdict], verdict)).join(', ') || 'nothing graded';
  return (
    <span class="bar" role="img" aria-label={label} title={label}>
      {present.map((verdict) => (
        <i class={verdict} style={`flex:${totals[verdict]}`} />
      ))}
    </span>
  );
}

/** The columns at the right of a manual, chapter or section. */
export function Tally({ score }: { score: Score }): VNode {
  const { totals, graded, info } = score;
  const aside = [totals.skip > 0 && describeCount(totals.skip, 'skip'), info > 0 && `${grouped(info)} info`];
  return (
    <span class="tally">
      <span class="aside">{aside.filter(Boolean).join(', ')}</span>
      <span>{graded > 0 && describeShare(score)}</span>
      <Bar score={score} />
      <b>{percentOf(score)}</b>
    </span>
  );
}
