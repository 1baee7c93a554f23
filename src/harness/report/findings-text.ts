import { screenText } from '../../client/view.js';
import { clip, counted, visible } from '../../base/text.js';
import type { Results } from '../results/results.js';
import { failureText, type Colours } from './failure-text.js';
import { failuresOf, type FailedScenario } from './failures.js';
import { describeFindings, describeReach, FINDINGS_TITLE, findingsOf, type Finding } from './findings.js';

/** One thing to fix, at two lengths. */
interface Entry {
  full(): string[];
  brief: string;
}

/** So many lines are kept for the entries that have no room in full. */
const MOST_BRIEF = 30;
const MOST_TITLE = 120;

function failureLines(results: Results, scenario: FailedScenario, c: Colours): string[] {
  const { screen } = scenario.failure;
  // An application's screen is not to be had from the scenario, as an emulator's is.
  const shown = screen && results.target.capabilities.includes('live-host') ? [screenText(screen)] : [];
  return [failureText(results, scenario, c), ...shown].flatMap((text) => [...text.split('\n'), '']);
}

function findingEntry(results: Results, finding: Finding, number: number, all: boolean, c: Colours): Entry {
  const { rule, title, example, others } = finding;
  const heading = c.bold(`${number}. ${visible(clip(rule?.id ?? title, MOST_TITLE))}`);
  const shown = all ? [example, ...others.filter(({ verdict }) => verdict === 'fail')] : [example];
  const gist = rule ? `(${rule.level}) ${describeReach(finding)}` : `(${describeReach(finding)})`;
  return {
    full: () => [`${heading} ${gist}`, ...shown.flatMap((scenario) => failureLines(results, scenario, c))],
    brief: `${heading} ${gist}: ${visible(clip(rule ? title : example.failure.message, MOST_TITLE))}`,
  };
}

function errorEntry(results: Results, scenario: FailedScenario, c: Colours): Entry {
  const { file, line, failure } = scenario;
  return {
    full: () => failureLines(results, scenario, c),
    brief: `${c.red('ERROR')} ${visible(file)}:${line}: ${visible(clip(failure.message, MOST_TITLE))}`,
  };
}

/** The first entries in full, then a line to each, as far as `room` lines allow. */
function fitted(entries: Entry[], room: number): string[] {
  const lines: string[] = [];
  let done = 0;
  for (; done < entries.length; done++) {
    const full = entries[done].full();
    const left = room - lines.length - Math.min(entries.length - done - 1, MOST_BRIEF);
    if (full.length <= left) lines.push(...full);
    // The first is shown whatever its length. It loses its middle, since it ends in the command that runs it again.
    else if (done === 0) lines.push(...full.slice(0, left - 4), '  …', ...full.slice(-3));
    else break;
  }
  const rest = entries.slice(done).map(({ brief }) => brief);
  const most = room - lines.length;
  if (rest.length <= most) return [...lines, ...rest];
  return [...lines, ...rest.slice(0, most - 1), `And ${counted(rest.length - most + 1, 'other')}.`];
}

/** The harness's errors and the causes of the new failures, in `room` lines. With no bound, every failure is in full. */
export function findingsText(results: Results, room: number, c: Colours): string[] {
  const all = room === Infinity;
  const errors = failuresOf(results).filter(({ verdict }) => verdict === 'error');
  const findings = findingsOf(results).filter(({ known }) => !known);
  const entries = [
    ...errors.map((scenario) => errorEntry(results, scenario, c)),
    ...findings.map((finding, index) => findingEntry(results, finding, index + 1, all, c)),
  ];
  if (entries.length === 0) return [];
  const heading = findings.length > 0 ? [`${c.bold(FINDINGS_TITLE)}: ${describeFindings(findings)}`, ''] : [];
  const hint = [c.dim('The report has every failure, and --verbose prints them all.'), ''];
  const body = fitted(entries, room - heading.length - hint.length);
  const abridged = body.at(-1) !== '' || (!all && findings.some(({ others }) => others.length > 0));
  return [...heading, ...body, ...(abridged ? hint : [])];
}
