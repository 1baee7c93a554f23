import { grouped } from '../../../base/text.js';
import type { Results } from '../../results/results.js';
import { describeTarget } from '../facts.js';
import { failuresOf } from '../failures.js';
import { outlineOf } from '../outline.js';
import { About } from './about.js';
import { ManualView, Uncited } from './contents.js';
import { documentOf } from './document.js';
import { FailureList } from './failure-list.js';
import { Filters } from './filters.js';
import { Headline } from './headline.js';

export function pageOf(results: Results): string {
  const { manuals, uncited } = outlineOf(results);
  const failures = failuresOf(results);
  return documentOf(
    `${describeTarget(results)}: Greenbar conformance report`,
    <>
      <Headline results={results} />
      <nav>
        {failures.length > 0 && <a href="#failures">Failures ({grouped(failures.length)})</a>}
        <a href="#about">This run, and how it is scored</a>
      </nav>
      <Filters />
      <main>
        {manuals.map((manual) => (
          <ManualView manual={manual} />
        ))}
        {uncited.length > 0 && <Uncited scenarios={uncited} />}
        {failures.length > 0 && <FailureList title="Failures" results={results} failures={failures} linked />}
      </main>
      <About runs={[{ label: 'This run', results }]} />
    </>,
  );
}
