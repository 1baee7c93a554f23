import type { VNode } from 'preact';
import { grouped, visible } from '../../../base/text.js';
import type { Results } from '../../results/results.js';
import { factsOf, lacksOf } from '../facts.js';

interface Run {
  label: string;
  results: Results;
  files?: string[];
}

function Facts({ run: { label, results, files = [] } }: { run: Run }): VNode {
  const lacks = lacksOf(results).map(({ name, count }) => `${name} (${grouped(count)})`);
  const facts = [...factsOf(results), ['Skipped for', lacks.join(', ')], ['Read from', files.join(', ')]];
  return (
    <div>
      <h2>{visible(label)}</h2>
      <dl>
        {facts
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <>
              <dt>{name}</dt>
              <dd>{visible(value)}</dd>
            </>
          ))}
      </dl>
    </div>
  );
}

export function About({ runs }: { runs: Run[] }): VNode {
  return (
    <footer id="about">
      {runs.map((run) => (
        <Facts run={run} />
      ))}
      <div>
        <h2>How the score is counted</h2>
        <p>
          A requirement passes when all of its scenarios that could run pass. The score is the share of graded{' '}
          <b>must</b> and <b>should</b> requirements that passed, rounded down. A <b>known</b> failure is one that a
          baseline lists, and an <b>error</b> is the harness’s own: neither is a pass.
        </p>
        <p>
          A <b>skip</b> needs a capability that the target does not claim. It is not graded, and it lowers the{' '}
          <b>coverage</b>: the share of the must and should requirements that were graded, in the device families that
          the target claims. So does a <b>blocked</b> requirement, whose scenarios fail only because another rule is
          broken. <b>Info</b> marks where the manuals are unclear or silent, and is never graded.
        </p>
      </div>
    </footer>
  );
}
