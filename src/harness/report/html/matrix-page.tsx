import type { ComponentChildren, VNode } from 'preact';
import { clip, counted, grouped, visible } from '../../../base/text.js';
import { VERDICTS } from '../../results/results.js';
import { describeShare, type Score } from '../../results/score.js';
import { describeSkip } from '../failures.js';
import { agreementOf, scoresOf, type Cell, type Matrix, type Row } from '../matrix.js';
import type { ChapterContents, ManualContents } from '../outline.js';
import { About } from './about.js';
import { anchorOf } from './anchor.js';
import { Banner, documentOf, Notices } from './document.js';
import { Filters } from './filters.js';
import { Bar, Stamp } from './marks.js';
import { latestStart, RunTable } from './run-table.js';

const MOST_MESSAGE = 300;
const NOT_RUN = <span class="aside">not run</span>;

function Cells({ children }: { children: ComponentChildren[] }): VNode {
  return (
    <span class="cells">
      {children.map((child) => (
        <span>{child}</span>
      ))}
    </span>
  );
}

function Share({ score }: { score: Score }): VNode {
  const { skip } = score.totals;
  return (
    <>
      {score.graded > 0 ? describeShare(score) : <span class="aside">{skip > 0 ? 'skipped' : 'info'}</span>}
      <Bar score={score} />
    </>
  );
}

function Shares({ rows }: { rows: Row[] }): VNode {
  return <Cells>{scoresOf(rows).map((score) => (score ? <Share score={score} /> : NOT_RUN))}</Cells>;
}

/** The first scenario that gave the cell its verdict. The target's own report has the rest. */
function reasonOf({ verdict, scenarios }: Cell): string {
  const causes = scenarios.filter((scenario) => scenario.verdict === verdict);
  const count = `${grouped(causes.length)} of ${counted(scenarios.length, 'scenario')}`;
  const [first] = causes;
  if (!first || verdict === 'pass') return count;
  if (verdict === 'skip') return `${count}: ${describeSkip(first)}`;
  const message = first.baseline?.reason ?? first.failure?.message ?? verdict;
  return `${count}: ${first.name} (${clip(message, MOST_MESSAGE)})`;
}

function RequirementRow({ row, labels }: { row: Row; labels: string[] }): VNode {
  const { id, level, text, cells } = row;
  const verdicts = new Set([agreementOf(row), ...cells.flatMap((cell) => cell?.verdict ?? [])]);
  const key = anchorOf({ id: `${id} ${level} ${text}` });
  return (
    <details class="row" data-scenario={key} data-verdict={[...verdicts].join(' ')} data-level={level}>
      <summary>
        <span data-words>
          {visible(text)} <code>{`${visible(id)} · ${level}`}</code>
        </span>
        <Cells>{cells.map((cell) => (cell ? <Stamp {...cell} /> : NOT_RUN))}</Cells>
      </summary>
      <dl>
        {cells.map(
          (cell, column) =>
            cell && (
              <>
                <dt>{labels[column]}</dt>
                <dd>
                  <Stamp verdict={cell.verdict} /> {visible(reasonOf(cell))}
                </dd>
              </>
            ),
        )}
      </dl>
    </details>
  );
}

function ChapterRow({ chapter, labels }: { chapter: ChapterContents<Row>; labels: string[] }): VNode {
  return (
    <details class="chapter" data-group data-print>
      <summary>
        <span data-words>{visible(chapter.title)}</span> <Shares rows={chapter.items} />
      </summary>
      {chapter.sections
        .filter(({ items }) => items.length > 0)
        .map(({ title, page, items }) => (
          <div class="listing" data-group>
            <h3 data-words>
              {visible(title)} {page && <small>p. {visible(page)}</small>}
            </h3>
            {items.map((row) => (
              <RequirementRow row={row} labels={labels} />
            ))}
          </div>
        ))}
    </details>
  );
}

function ManualView({ manual, labels }: { manual: ManualContents<Row>; labels: string[] }): VNode {
  return (
    <section class="manual" data-group>
      <div class="heading">
        <h2 data-words>
          <small>{visible(manual.id)}</small> {visible(manual.title)}
        </h2>
        <Shares rows={manual.items} />
      </div>
      <div class="listing">
        {manual.chapters
          .filter(({ items }) => items.length > 0)
          .map((chapter) => (
            <ChapterRow chapter={chapter} labels={labels} />
          ))}
      </div>
    </section>
  );
}

export function matrixPageOf({ runs, notices, manuals }: Matrix): string {
  const labels = runs.map(({ label }) => visible(label));
  const differing = manuals.flatMap(({ items }) => items).filter((row) => agreementOf(row) === 'differ');
  return documentOf(
    `${labels.join(', ')}: Greenbar conformance matrix`,
    <>
      <header>
        <Banner kind="conformance matrix" date={latestStart(runs)} />
        <h1>{labels.join(' · ')}</h1>
        <Notices notices={notices} />
        <RunTable runs={runs} />
      </header>
      <nav>
        <a href="#about">These runs, and how they are scored</a>
        <span class="aside">
          Requirements that failed on some targets and not on others: {grouped(differing.length)}. The verdict “differ”
          shows them.
        </span>
      </nav>
      <Filters unit="requirements" verdicts={['differ', 'agree', ...VERDICTS]} />
      <main class="matrix" style={`--runs:${runs.length}`}>
        {/* A table, so that its head is repeated on every printed page. */}
        <table role="presentation">
          <thead>
            <tr>
              <td>
                <div class="columns">
                  <Cells>{labels}</Cells>
                </div>
              </td>
            </tr>
          </thead>
          <tbody>
            <tr>
              <td>
                {manuals.map((manual) => (
                  <ManualView manual={manual} labels={labels} />
                ))}
              </td>
            </tr>
          </tbody>
        </table>
      </main>
      <About runs={runs} />
    </>,
  );
}
