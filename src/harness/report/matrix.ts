import { groupBy, uniqueBy } from '../../base/group-by.js';
import type { Sourced } from '../results/read.js';
import type { Results, ScenarioResult, Verdict } from '../results/results.js';
import { scoreOf, type Score } from '../results/score.js';
import type { Requirement } from '../suite/catalogue.js';
import type { Notice } from './caveats.js';
import { labelled, noticesOf, type LabelledRun } from './comparison.js';
import { contentsOf, type ManualContents } from './outline.js';

/** Several runs side by side: a column to a run, and a row to a requirement. */
export interface Matrix {
  runs: LabelledRun[];
  notices: Notice[];
  manuals: ManualContents<Row>[];
}

export interface Row extends Requirement {
  /** One to a run; undefined where the run did not have the requirement. */
  cells: (Cell | undefined)[];
}

export interface Cell {
  verdict: Verdict;
  blockedBy?: string;
  scenarios: ScenarioResult[];
}

/** Stands in for a manual, so that scenarios that cite no requirement are compared too, each in a row of its own. */
const UNCITED = { id: '', title: 'Scenarios with no requirement' };

function fileOf({ id }: ScenarioResult): string {
  return id.replace(/#[^#]*$/, '');
}

function entriesOf({ requirements, scenarios }: Results): (Requirement & Cell)[] {
  const citing = groupBy(scenarios, (scenario) => scenario.requirements);
  const uncited = scenarios.filter((scenario) => scenario.requirements.length === 0);
  return [
    ...requirements.map((each) => ({ ...each, scenarios: citing.get(each.id) ?? [] })),
    ...uncited.map((scenario) => {
      const { id, name, level, verdict } = scenario;
      return { id, manual: UNCITED.id, section: fileOf(scenario), level, text: name, verdict, scenarios: [scenario] };
    }),
  ];
}

/** A requirement that two suites word or rank differently is not one requirement, so it takes two rows. */
function rowsOf(runs: Sourced[]): Row[] {
  const rows = new Map<string, Row>();
  runs.forEach(({ results }, column) => {
    for (const { verdict, blockedBy, scenarios, ...requirement } of entriesOf(results)) {
      const key = JSON.stringify([requirement.id, requirement.level, requirement.text]);
      const row = rows.get(key) ?? { ...requirement, cells: runs.map(() => undefined) };
      row.cells[column] = { verdict, blockedBy, scenarios };
      rows.set(key, row);
    }
  });
  return [...rows.values()];
}

export function matrixOf(sources: Sourced[]): Matrix {
  const runs = labelled(sources);
  const rows = rowsOf(runs);
  const manuals = uniqueBy(
    runs.flatMap(({ results }) => results.manuals),
    ({ id }) => id,
  );
  const files = new Set(rows.filter(({ manual }) => manual === UNCITED.id).map(({ section }) => section));
  if (files.size > 0) {
    manuals.push({ ...UNCITED, chapters: [...files].map((title) => ({ title, sections: [{ title }] })) });
  }
  return { runs, notices: noticesOf(runs, ['suites', 'selections']), manuals: contentsOf(manuals, rows) };
}

/** One to a run; undefined where the run had none of the rows. */
export function scoresOf(rows: Row[]): (Score | undefined)[] {
  return (rows[0]?.cells ?? []).map((_, column) => {
    const own = rows.flatMap(({ level, cells }) => (cells[column] ? [{ level, ...cells[column] }] : []));
    return own.length > 0 ? scoreOf(own) : undefined;
  });
}

/**
 * `differ`: one run failed where another did not. `coverage`: none failed, but not all ran it.
 * A baseline is no part of an emulator's behaviour, so a known failure agrees with a failure.
 */
export function agreementOf({ cells }: Row): 'agree' | 'differ' | 'coverage' {
  const outcomes = new Set(cells.map((cell) => (cell?.verdict === 'known' ? 'fail' : cell?.verdict)));
  if (outcomes.size === 1) return 'agree';
  return outcomes.has('fail') || outcomes.has('error') ? 'differ' : 'coverage';
}
