import { Experiments } from './experiments.js';
import type { Tracing } from './footprints.js';
import { Evidence, type Suspect } from './suspects.js';
import { alikeAmong } from './symptoms.js';
import type { Trial, Trials } from './trials.js';

/** Failures that have one cause, and the traits in which it lies. There are none for a failure that nothing explains. */
export type Fault = Pick<Suspect, 'traits' | 'failures'>;

/**
 * `surprise` is how surprising a lone failure is, in natural logarithms of odds. When it is high, a trait is suspect though
 * most scenarios with it pass. That finds a broad fault, but in an emulator with many faults it finds what all scenarios
 * share. So such a round gives up after `patience` suspects that no experiment bears out.
 */
const BROAD = { surprise: 3.5, patience: 2 };
const NARROW = { surprise: 1.5, patience: 40 };
const LAST = { surprise: 2.5, patience: 12 };
/** With no slip to bear it out, a suspect must fail this share of the checks that follow it, or fail them in one way. */
const LEAST_RATE = 0.75;

function citeOneRule(failures: Trial[]): boolean {
  return new Set(failures.map(({ result }) => result.requirements.join())).size === 1;
}

/** Sorts the failures into faults: the evidence names a suspect, and experiments settle which failures are its doing. */
export async function faultsOf(trials: Trials, tracing: Tracing): Promise<Fault[]> {
  const evidence = new Evidence(trials.all, trials.labels.length);
  const experiments = new Experiments(
    tracing,
    trials.all.filter(({ failed }) => !failed),
  );
  const faults: Fault[] = [];
  /** Failures that a fault would cause anyway. They go to it unless, together, they show a second one. */
  const fallbacks = new Map<Trial, Fault>();
  let left = trials.all.filter(({ failed }) => failed);

  const confirm = async (suspect: Suspect): Promise<Fault> => {
    const { traits, failures, rate } = suspect;
    const others = left.filter((each) => !failures.includes(each) && each.traits.has(traits[0]));
    if (citeOneRule([...failures, ...others])) return suspect;
    const explanation = await experiments.explain(suspect, others);
    if (!explanation) {
      const likely = rate >= LEAST_RATE ? failures : alikeAmong(failures);
      return { traits, failures: await experiments.dependents({ traits, failures: likely, rate }) };
    }
    const fault = { traits, failures: explanation.failures };
    if (explanation.exact) for (const failure of fault.failures) evidence.excuse(failure);
    for (const failure of explanation.doubtful) if (!fallbacks.has(failure)) fallbacks.set(failure, fault);
    return fault;
  };

  for (const { surprise, patience } of [BROAD, NARROW, LAST]) {
    const tried = new Set<number>();
    for (let misses = 0; misses < patience;) {
      const suspect = evidence.suspectAmong(left, surprise, tried);
      if (!suspect) break;
      const fault = await confirm(suspect);
      for (const trait of suspect.traits) tried.add(trait);
      if (fault.failures.length === 0) misses++;
      else faults.push(fault);
      left = left.filter((each) => !fault.failures.includes(each));
    }
  }
  return [...faults, ...left.map((failure) => ({ traits: [], failures: [failure] }))].filter(({ failures }) => {
    const fallback = failures.length === 1 && fallbacks.get(failures[0]);
    if (fallback) fallback.failures.push(failures[0]);
    return !fallback;
  });
}
