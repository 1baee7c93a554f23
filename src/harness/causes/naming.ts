import { groupBy } from '../../base/group-by.js';
import type { Requirement } from '../suite/catalogue.js';
import type { Fault } from './faults.js';
import type { Trial, Trials } from './trials.js';

/** Splits names such as startField, and drops the commonest endings. */
function wordsOf(text: string): Set<string> {
  const words =
    text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z]{2,}/g) ?? [];
  return new Set(words.map((word) => word.replace(/(?<=...)(e?s|ed|ing|e)$/, '')));
}

/** By item: the logarithm of how many sets there are for each one that holds it. */
function raritiesIn<Item>(sets: Set<Item>[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const set of sets) for (const item of set) counts.set(item, (counts.get(item) ?? 0) + 1);
  return new Map([...counts].map(([item, count]) => [item, Math.log(sets.length / count)]));
}

function sumOf<Item>(items: Iterable<Item>, rarities: Map<Item, number>): number {
  let sum = 0;
  for (const item of items) sum += rarities.get(item) ?? 0;
  return sum;
}

/** Such as display.ra, of display.ra.wrap. */
const topicOf = (id: string): string => id.split('.', 2).join('.');

function commonTraitsOf(trials: Trial[]): number[] {
  return [...trials[0].traits].filter((trait) => trials.every(({ traits }) => traits.has(trait)));
}

/** Tells which of the requirements that a fault fails is the one that it breaks. */
export class Namer {
  /** In the catalogue's order. */
  private readonly cited: Requirement[];
  private readonly citing: Map<string, Trial[]>;
  private readonly traitRarities: Map<number, number>;
  private readonly wordRarities: Map<string, number>;

  constructor(
    private readonly trials: Trials,
    requirements: Requirement[],
  ) {
    this.citing = groupBy(trials.all, ({ result }) => result.requirements);
    this.cited = requirements.filter(({ id }) => this.citing.has(id));
    this.traitRarities = raritiesIn(trials.all.map(({ traits }) => traits));
    this.wordRarities = raritiesIn(this.cited.map(({ id, section, text }) => wordsOf(`${id} ${section} ${text}`)));
  }

  /** The one of `ids`, which the failures cite, that is most about the suspect and leans on least else. */
  ruleOf({ traits, failures }: Fault, ids: string[]): string | undefined {
    const candidates = this.cited.filter(({ id }) => ids.includes(id));
    const named = [...wordsOf(traits.map((trait) => this.trials.labels[trait]).join(' '))];
    const shared = new Set(commonTraitsOf(failures));
    const rarityOf = (trait: number): number => this.traitRarities.get(trait) ?? 0;
    const likeness = (text: string): number => {
      const words = wordsOf(text);
      return Math.log(
        1 +
          sumOf(
            named.filter((word) => words.has(word)),
            this.wordRarities,
          ),
      );
    };
    const scores = candidates.map(({ id, manual, section, level, text }) => {
      const all = this.citing.get(id) as Trial[];
      const own = failures.filter(({ result }) => result.requirements.includes(id));
      const least = (measure: (trial: Trial) => number): number => Math.min(...own.map(measure));
      const siblings = candidates
        .filter((each) => each.manual === manual && each.section === section)
        .map((each) => each.id);
      const namesakes = candidates.filter((each) => topicOf(each.id) === topicOf(id));
      const extras = (trial: Trial): number[] => [...trial.traits].filter((trait) => !shared.has(trait));
      // Each line is a sign that this is the broken rule. `npm run causes` measures a change to the weights.
      return (
        // The reference emulator takes its names from the manuals, so the suspect code has the rule's words.
        1.3 * likeness(`${id} ${section} ${text}`) +
        0.75 * likeness(`${id} ${section}`) +
        // Many rules of its section fail, and a section or a topic gives its general rule before the special cases.
        0.7 * Math.log(siblings.length) -
        1.0 * Math.log(1 + siblings.indexOf(id)) -
        0.9 * Math.log(1 + namesakes.findIndex((each) => each.id === id)) +
        // Many of its scenarios fail, counting an outline once, and most of them.
        0.6 * Math.log(new Set(own.map(({ footprint }) => footprint.title)).size) +
        0.65 * Math.log(own.length / all.length) -
        // One of them fails in few steps, and exercises little that the other failures do not.
        1.0 * Math.log(least(({ last }) => last + 1)) -
        0.5 * Math.log(2 + least((trial) => sumOf(extras(trial), this.traitRarities))) -
        // They have nothing in common that is rarer than the suspect, which the rule would then be about.
        0.7 * Math.max(0, ...commonTraitsOf(all).map((trait) => rarityOf(trait) - rarityOf(traits[0]))) +
        // Other rules seldom lean on a lenient one.
        (level === 'must' ? 1.5 : 0)
      );
    });
    return candidates[scores.indexOf(Math.max(...scores))]?.id;
  }
}
