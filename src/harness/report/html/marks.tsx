import type { VNode } from 'preact';
import { grouped } from '../../../base/text.js';
import { VERDICTS, type Verdict } from '../../results/results.js';
import { describeCount, describeShare, percentOf, type Score } from '../../results/score.js';

/** Always a word, so that no verdict depends on colour. */
export function Stamp({ verdict, blockedBy }: { verdict: Verdict; blockedBy?: string }): VNode {
  if (blockedBy) return <b class="stamp blocked">blocked</b>;
  return <b class={`stamp ${verdict}`}>{verdict}</b>;
}

export const SKIP_LAST: Verdict[] = [...VERDICTS.filter((verdict) => verdict !== 'skip'), 'skip'];

/** What is blocked or skipped takes its share of the bar, so that a full green bar means everything. */
export function Bar({ score: { totals, blocked } }: { score: Score }): VNode {
  const present = SKIP_LAST.filter((verdict) => totals[verdict] > 0);
  const counts = present.map((verdict) => describeCount(totals[verdict], verdict));
  const label = [...counts, ...(blocked > 0 ? [`${grouped(blocked)} blocked`] : [])].join(', ') || 'nothing graded';
  return (
    <span class="bar" role="img" aria-label={label} title={label}>
      {present.map((verdict) => (
        <i class={verdict} style={`flex:${totals[verdict]}`} />
      ))}
      {blocked > 0 && <i class="blocked" style={`flex:${blocked}`} />}
    </span>
  );
}

/** The columns at the right of a manual, chapter or section. */
export function Tally({ score }: { score: Score }): VNode {
  const { totals, graded, blocked, info } = score;
  const aside = [
    blocked > 0 && `${grouped(blocked)} blocked`,
    totals.skip > 0 && describeCount(totals.skip, 'skip'),
    info > 0 && `${grouped(info)} info`,
  ];
  return (
    <span class="tally">
      <span class="aside">{aside.filter(Boolean).join(', ')}</span>
      <span>{graded > 0 && describeShare(score)}</span>
      <Bar score={score} />
      <b>{percentOf(score)}</b>
    </span>
  );
}
