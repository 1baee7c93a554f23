import { grouped } from '../../base/text.js';
import { describeShare, type Score } from '../results/score.js';
import { documentOf, plain, quotes, runDetails, runTable, table } from './markdown-parts.js';
import { agreementOf, scoresOf, type Cell, type Matrix, type Row } from './matrix.js';

const MOST_ROWS = 200;

function shareOf(score: Score | undefined): string {
  if (!score) return 'not run';
  const { skip } = score.totals;
  if (score.graded === 0) return skip > 0 ? '–' : 'info';
  return `${describeShare(score)}${skip > 0 ? ` (+${grouped(skip)})` : ''}`;
}

function chapterTable({ runs, manuals }: Matrix): string[] {
  const rows = manuals.flatMap(({ id, title, chapters, items }) => {
    if (items.length === 0) return [];
    const heading = [plain(`${id} ${title}`.trim()), ...scoresOf(items).map(shareOf)].map((text) => `**${text}**`);
    const tested = chapters.filter((chapter) => chapter.items.length > 0);
    // A manual's only chapter would repeat its figures.
    const lines = tested.length > 1 ? tested : [];
    return [heading, ...lines.map((chapter) => [plain(chapter.title), ...scoresOf(chapter.items).map(shareOf)])];
  });
  return [
    '### By manual and chapter',
    'Requirements passed, of those graded. (+N) more were skipped; – means that all were.',
    table(['Manual', ...runs.map(({ label }) => plain(label))], rows),
  ];
}

function verdictOf(cell: Cell | undefined): string {
  if (!cell) return 'not run';
  return cell.verdict === 'pass' || cell.verdict === 'skip' ? cell.verdict : `**${cell.verdict}**`;
}

function differenceTable({ runs }: Matrix, rows: Row[]): string[] {
  const differing = rows.filter((row) => agreementOf(row) === 'differ');
  const uneven = rows.filter((row) => agreementOf(row) === 'coverage').length;
  const head = ['Requirement', 'Level', ...runs.map(({ label }) => plain(label))];
  const lines = differing
    .slice(0, MOST_ROWS)
    .map(({ id, level, cells }) => [plain(id), level, ...cells.map(verdictOf)]);
  return [
    '### Where they differ',
    `Of ${grouped(rows.length)} in all, ${grouped(differing.length)} failed on some targets and not on others. ` +
      `Another ${grouped(uneven)} failed on none, but did not run on all.`,
    ...(lines.length > 0 ? [table(head, lines, head.length)] : []),
    ...(differing.length > MOST_ROWS ? [`And ${grouped(differing.length - MOST_ROWS)} more in \`index.html\`.`] : []),
  ];
}

export function matrixMarkdownOf(matrix: Matrix): string {
  const { runs, notices, manuals } = matrix;
  const rows = manuals.flatMap(({ chapters }) => chapters.flatMap(({ items }) => items));
  return documentOf([
    `## Greenbar: ${runs.map(({ label }) => plain(label)).join(', ')}`,
    ...quotes(notices),
    runTable(runs),
    ...chapterTable(matrix),
    ...differenceTable(matrix, rows),
    ...runDetails(runs),
  ]);
}
