import pc from 'picocolors';
import { create, type XMLElement } from 'xmlbuilder';
import { groupBy } from '../../base/group-by.js';
import { clip, visible } from '../../base/text.js';
import type { Results, ScenarioResult } from '../results/results.js';
import { failsRun } from '../results/score.js';
import { caveatsOf, STALE_ADVICE, STALE_WORDS } from './caveats.js';
import { describeSuite, describeTarget } from './facts.js';
import { failureText } from './failure-text.js';
import { describeSkip } from './failures.js';

interface Outcome {
  tag: 'failure' | 'error' | 'skipped';
  message: string;
  detail?: string;
  /** What a dashboard groups failures by. */
  type?: string;
}

interface Case {
  suite: string;
  name: string;
  /** Results from before scenarios were timed have none. */
  milliseconds?: number;
  place?: { file: string; line: number };
  /** Absent for a pass. */
  outcome?: Outcome;
}

/** `strict` leaves out the attributes that the schemas of Jenkins' xUnit plugin and of Surefire refuse. */
export type JunitForm = 'full' | 'strict';

const NO_COLOURS = pc.createColors(false);
const MOST_MESSAGE = 300;

function outcomeOf(results: Results, scenario: ScenarioResult): Outcome | undefined {
  const { verdict, level, failure, baseline } = scenario;
  if (verdict === 'pass') return undefined;
  if (verdict === 'skip') return { tag: 'skipped', message: describeSkip(scenario) };
  const message = clip(failure?.message ?? verdict, MOST_MESSAGE);
  const detail = failureText(results, scenario, NO_COLOURS);
  if (verdict === 'error') return { tag: 'error', message, detail };
  if (verdict === 'known') return { tag: 'skipped', message: `known failure: ${baseline?.reason ?? message}`, detail };
  if (failsRun(scenario, results.run.strict))
    return { tag: 'failure', message, detail, type: scenario.requirements[0] };
  const why = level === 'info' ? 'info, never graded' : 'should, a failure only with --strict';
  return { tag: 'skipped', message: `${why}: ${message}`, detail };
}

/** What fails a run outside any scenario is a case too, or a dashboard would be green beside a red job. */
function runCases({ stale, run }: Results): Case[] {
  const cases = stale.map(({ id, why }): Case => ({
    suite: 'greenbar',
    name: `Baseline entry ${id}`,
    outcome: { tag: 'failure', message: `stale baseline entry: ${STALE_WORDS[why]}`, detail: STALE_ADVICE },
  }));
  if (run.partial !== undefined) {
    cases.push({ suite: 'greenbar', name: 'The run finishes', outcome: { tag: 'error', message: run.partial } });
  }
  return cases;
}

function countsOf(cases: Case[]): Record<string, number> {
  const count = (tag: Outcome['tag']): number => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  return { tests: cases.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') };
}

const seconds = (milliseconds = 0): string => (milliseconds / 1000).toFixed(3);

type Attributes = Record<string, string | number>;

function shown(attributes: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, visible(String(value))]));
}

function add(parent: XMLElement, tag: string, attributes: Attributes = {}): XMLElement {
  return parent.ele(tag, shown(attributes));
}

function addCase(parent: XMLElement, { suite, name, milliseconds, place, outcome }: Case, full: boolean): void {
  const element = add(parent, 'testcase', { classname: suite, name, ...(full && place), time: seconds(milliseconds) });
  if (!outcome) return;
  const child = add(element, outcome.tag, {
    message: outcome.message,
    ...(outcome.tag !== 'skipped' && { type: outcome.type ?? outcome.tag }),
  });
  if (outcome.detail) child.txt(outcome.detail);
}

export function junitOf(results: Results, form: JunitForm = 'full'): string {
  const full = form === 'full';
  const { target, run, scenarios } = results;
  const cases = scenarios
    .map((each): Case => ({
      suite: each.file,
      name: each.name,
      milliseconds: each.milliseconds,
      place: { file: each.file, line: each.line },
      outcome: outcomeOf(results, each),
    }))
    .concat(runCases(results));
  const properties = [
    { name: 'Target', value: describeTarget(results) },
    { name: 'Suite', value: describeSuite(results) },
    ...caveatsOf(results).map(({ title, text }) => ({ name: title, value: text })),
  ];
  const { skipped, ...counts } = countsOf(cases);
  const root = create('testsuites', { version: '1.0', encoding: 'UTF-8' }).att(
    shown({
      name: `Greenbar: ${target.name}`,
      ...counts,
      ...(full && { skipped }),
      time: seconds(run.milliseconds),
    }),
  );
  for (const [name, members] of groupBy(cases, ({ suite }) => [suite])) {
    const time = seconds(members.reduce((sum, { milliseconds = 0 }) => sum + milliseconds, 0));
    const suite = add(root, 'testsuite', {
      name,
      ...countsOf(members),
      ...(full && { timestamp: run.startedAt }),
      time,
    });
    const list = add(suite, 'properties');
    for (const property of properties) add(list, 'property', property);
    for (const member of members) addCase(suite, member, full);
  }
  return `${root.end({ pretty: true })}\n`;
}
