import { Option, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../base/input-error.js';
import { Schemas } from '../base/schemas.js';
import { clip, counted, visible } from '../base/text.js';
import { diagnoseStored } from '../harness/causes/diagnose.js';
import { changesMarkdownOf } from '../harness/report/changes-markdown.js';
import { changesOf, describeChanges } from '../harness/report/changes.js';
import { describeRun, describeRuns } from '../harness/report/console.js';
import { changesPageOf } from '../harness/report/html/changes-page.js';
import { matrixPageOf } from '../harness/report/html/matrix-page.js';
import type { JunitForm } from '../harness/report/junit.js';
import { matrixMarkdownOf } from '../harness/report/matrix-markdown.js';
import { matrixOf } from '../harness/report/matrix.js';
import { mergeShards } from '../harness/report/shards.js';
import { reportsOf, resultsFileOf, writeFiles, type Files } from '../harness/report/write.js';
import { readResults, type Sourced } from '../harness/results/read.js';
import { junitOption } from './options.js';

const EXAMPLE = `
One run, whole or in shards: results.json, junit.xml, index.html, summary.md and badge.svg.
Two runs of one target, the earlier first: what was fixed and what broke.
Any other runs: a matrix by requirement.

Exit status: 0 the report was written, whatever its verdicts; 2 it was not.

Examples:
  greenbar report shard-*/results.json --out reports/s3270 --pdf
  greenbar report reports/builtin/results.json reports/s3270/results.json --out reports/matrix
  greenbar report old/results.json new/results.json --out reports/changes`;

export function addCommand(program: Command): void {
  program
    .command('report')
    .description('make reports from results: merge shards, or compare targets or runs')
    .argument('<results...>', 'results.json files, or the folders that hold them')
    .requiredOption('--out <folder>', 'where the report goes')
    .addOption(junitOption())
    .option('--pdf', 'also print the page as report.pdf (needs Chromium)')
    .option('--verbose', "print every one of a run's failures, however many lines that takes")
    .option('--matrix', 'set two runs side by side, though their targets share a name')
    .addOption(
      new Option('--changes', 'list what changed between two runs, though their targets differ in name').conflicts(
        'matrix',
      ),
    )
    .addHelpText('after', EXAMPLE)
    .action((paths, flags) => reportAction(paths, flags));
}

interface Flags {
  out: string;
  pdf?: boolean;
  junit?: JunitForm;
  matrix?: boolean;
  changes?: boolean;
  verbose?: boolean;
}

interface Report {
  files: Files & { 'index.html': string };
  /** For the terminal. */
  summary: string;
}

const MOST_LINE = 1000;
const OPTIONAL_FILES = ['results.json', 'junit.xml', 'badge.svg', 'report.pdf'];

function readRuns(paths: string[]): Sourced[] {
  const schemas = new Schemas();
  try {
    return mergeShards(paths.map((path) => readResults(path, schemas)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The message quotes the files, whose text must not reach the terminal as controls.
    const lines = error.message.split('\n').map((line) => visible(clip(line, MOST_LINE)));
    throw new InputError(lines.join('\n'));
  }
}

function runReport({ results }: Sourced, { verbose, junit }: Flags): Report {
  return { files: { ...resultsFileOf(results), ...reportsOf(results, junit) }, summary: describeRun(results, verbose) };
}

function changesReport(runs: Sourced[]): Report {
  if (runs.length !== 2)
    throw new InputError(`--changes compares two runs; these files hold ${counted(runs.length, 'run')}.`);
  const changes = changesOf(runs[0], runs[1]);
  return {
    files: { 'index.html': changesPageOf(changes), 'summary.md': changesMarkdownOf(changes) },
    summary: `${describeRuns(changes)}\n${describeChanges(changes)}`,
  };
}

function matrixReport(runs: Sourced[]): Report {
  const matrix = matrixOf(runs);
  return {
    files: { 'index.html': matrixPageOf(matrix), 'summary.md': matrixMarkdownOf(matrix) },
    summary: describeRuns(matrix),
  };
}

function reportOf(runs: Sourced[], flags: Flags): Report {
  const { matrix, changes } = flags;
  if (matrix) return matrixReport(runs);
  if (changes) return changesReport(runs);
  if (runs.length === 1) return runReport(runs[0], flags);
  const oneTarget = runs.length === 2 && runs[0].results.target.name === runs[1].results.target.name;
  return oneTarget ? changesReport(runs) : matrixReport(runs);
}

/** Everything is made before anything is written, so a refusal leaves the folder as it was. */
async function reportAction(paths: string[], flags: Flags): Promise<void> {
  const { out, pdf } = flags;
  const runs = readRuns(paths);
  for (const run of runs) run.results = await diagnoseStored(run.results);
  const { files, summary } = reportOf(runs, flags);
  if (pdf) {
    const { pdfOf } = await import('../harness/report/pdf.js');
    files['report.pdf'] = await pdfOf(
      files['index.html'],
      runs.map(({ results }) => results),
    );
  }
  await writeFiles(files, out);
  console.log(summary);
  console.log(`Report: ${join(out, 'index.html')}${pdf ? ` and ${join(out, 'report.pdf')}` : ''}`);
  const left = OPTIONAL_FILES.filter((name) => !(name in files) && existsSync(join(out, name)));
  if (left.length > 0) console.error(`Left in ${out} from an earlier report: ${left.join(', ')}.`);
}
