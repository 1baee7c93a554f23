import type { VNode } from 'preact';
import { counted, visible } from '../../../base/text.js';
import type { Results } from '../../results/results.js';
import { describeFindings, describeReach, FINDINGS_TITLE, type Finding } from '../findings.js';
import { FailureView, MOST_UNFOLDED } from './failure-list.js';

/** So many causes have their example open when the page loads. */
const MOST_OPEN = 3;

interface Props {
  results: Results;
  findings: Finding[];
}

/** Each cause with its simplest failure, and the other failures folded under it. */
export function FindingList({ results, findings }: Props): VNode {
  let before = findings.length;
  return (
    <section id="causes" data-group>
      <div class="heading">
        <h2>{FINDINGS_TITLE}</h2>
        <span class="aside">{describeFindings(findings)}</span>
      </div>
      {findings.map((finding, index) => {
        const { rule, title, example, others, known } = finding;
        const open = index < MOST_OPEN && !known;
        return (
          <article class="cause" data-group>
            <p data-words>
              <b>
                {index + 1}. {visible(title)}
              </b>
              <span class="aside">
                {rule ? <code>{visible(rule.id)}</code> : 'It'} {describeReach(finding)}.
              </span>
            </p>
            <div class="listing">
              <FailureView results={results} scenario={example} folded={index >= MOST_UNFOLDED} open={open} linked />
              {others.length > 0 && (
                <details class="others" data-group data-print>
                  <summary>
                    <span>{counted(others.length, 'other failure')} with this cause</span>
                  </summary>
                  <div class="listing">
                    {others.map((scenario) => (
                      <FailureView results={results} scenario={scenario} folded={before++ >= MOST_UNFOLDED} linked />
                    ))}
                  </div>
                </details>
              )}
            </div>
          </article>
        );
      })}
    </section>
  );
}
