import { uniqueBy } from '../../base/group-by.js';
import type { Sourced } from '../results/read.js';
import { caveatsOf, type Notice } from './caveats.js';
import { describeTarget } from './facts.js';
import { TRAITS, type Trait } from './traits.js';

/** One of several runs in a report, under a label that no other has. */
export interface LabelledRun extends Sourced {
  label: string;
}

/** A target's name; its version too if two share the name; and its turn if they share both. */
export function labelled(runs: Sourced[]): LabelledRun[] {
  const alone = (labels: string[], index: number): boolean =>
    labels.indexOf(labels[index]) === labels.lastIndexOf(labels[index]);
  const names = runs.map(({ results }) => results.target.name);
  const labels = runs.map(({ results }, index) => (alone(names, index) ? names[index] : describeTarget(results)));
  return runs.map((run, index) => ({
    ...run,
    label: alone(labels, index) ? labels[index] : `${labels[index]} (${index + 1})`,
  }));
}

const CONSEQUENCES = {
  suites: 'a difference may come from the scenarios, not from the emulator',
  selections: 'the scores do not count the same scenarios',
  'target options': 'a difference may come from the settings, or these may be two emulators with one name',
} satisfies Partial<Record<Trait, string>>;

/** What a reader must know before comparing runs: each of `traits` in which they differ, and each run's caveats. */
export function noticesOf(runs: LabelledRun[], traits: (keyof typeof CONSEQUENCES)[]): Notice[] {
  return [
    ...traits
      .filter((trait) => uniqueBy(runs, ({ results }) => TRAITS[trait](results)).length > 1)
      .map((trait) => ({ title: `Different ${trait}`, text: CONSEQUENCES[trait] })),
    ...runs.flatMap(({ label, results }) =>
      caveatsOf(results).map(({ title, text }) => ({ title, text: `${label}: ${text}` })),
    ),
  ];
}
