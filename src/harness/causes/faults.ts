import { Experiments } from './experiments.js';
import type { Tracing } from './footprints.js';
import { Evidence, type Suspect } from './suspects.js';
import type { Trial, Trials } from './trials.js';

const citesSeveral = (failures: Trial[]): boolean =>
  new Set(failures.map(({ result }) => result.requirements.join())).size > 1;

/** Sorts the failures into faults: the evidence names a suspect, and experiments settle which failures are its doing. */
export async function faultsOf(trials: Trials, tracing: Tracing): Promise<Suspect[]> {
  const evidence = new Evidence(trials.all, trials.labels.length);
  const experiments = new Experiments(tracing);
  const faults: Suspect[] = [];
  /** Failures that a fault would cause anyway. They go to it unless, together, they show a second one. */
  const fallbacks = new Map<Trial, Suspect>();
  let left = trials.all.filter(({ failed }) => failed);
  for (let suspect; (suspect = evidence.suspectAmong(left));) {
    const { traits, failures } = suspect;
    const others = left.filter((each) => !failures.includes(each) && each.traits.has(traits[0]));
    const { reproduced, doubtful, dependent } = citesSeveral([...failures, ...others])
      ? await experiments.test(suspect, others)
      : { reproduced: [], doubtful: [], dependent: failures };
    const fault = { traits, failures: [...reproduced, ...dependent] };
    for (const failure of reproduced) evidence.excuse(failure);
    for (const failure of doubtful) if (!fallbacks.has(failure)) fallbacks.set(failure, fault);
    left = left.filter((each) => !fault.failures.includes(each));
    // What is left of the suspect's failures must find another.
    for (const failure of [...failures, ...doubtful].filter((each) => left.includes(each))) {
      for (const trait of traits) failure.traits.delete(trait);
    }
    if (fault.failures.length > 0) faults.push(fault);
  }
  return [...faults, ...left.map((failure) => ({ traits: [], failures: [failure] }))].filter(({ failures }) => {
    const fallback = failures.length === 1 && fallbacks.get(failures[0]);
    if (fallback) fallback.failures.push(failures[0]);
    return !fallback;
  });
}
