import { grouped } from '../../../base/text.js';
import { claimedPartOf } from '../../results/claimed.js';
import type { Results } from '../../results/results.js';
import { describeTarget } from '../facts.js';
import { failuresOf } from '../failures.js';
import { FINDINGS_TITLE, findingsOf } from '../findings.js';
import { outlineOf } from '../outline.js';
import { isApplication } from '../response-times.js';
import { About } from './about.js';
import { applicationPageOf } from './application-page.js';
import { AttachmentList } from './attachments.js';
import { ManualView, Uncited } from './contents.js';
import { documentOf } from './document.js';
import { FailureList } from './failure-list.js';
import { Filters } from './filters.js';
import { FindingList } from './finding-list.js';
import { Headline } from './headline.js';

export function pageOf(results: Results): string {
  if (isApplication(results)) return applicationPageOf(results);
  const { manuals, uncited } = outlineOf({ ...results, ...claimedPartOf(results) });
  const findings = findingsOf(results);
  const errors = failuresOf(results).filter(({ verdict }) => verdict === 'error');
  return documentOf(
    `${describeTarget(results)}: Greenbar conformance report`,
    <>
      <Headline results={results} />
      <nav>
        {findings.length > 0 && (
          <a href="#causes">
            {FINDINGS_TITLE} ({grouped(findings.length)})
          </a>
        )}
        {errors.length > 0 && <a href="#failures">Harness errors ({grouped(errors.length)})</a>}
        <a href="#about">This run, and how it is scored</a>
      </nav>
      <Filters />
      <main>
        {findings.length > 0 && <FindingList results={results} findings={findings} />}
        {errors.length > 0 && <FailureList title="Harness errors" results={results} failures={errors} linked />}
        {manuals.map((manual) => (
          <ManualView manual={manual} />
        ))}
        {uncited.length > 0 && <Uncited scenarios={uncited} />}
        <AttachmentList results={results} />
      </main>
      <About runs={[{ label: 'This run', results }]} />
    </>,
  );
}
