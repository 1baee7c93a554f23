import { groupBy } from '../../base/group-by.js';
import type { Requirement } from '../suite/catalogue.js';
import type { Suspect } from './suspects.js';
import type { Trial, Trials } from './trials.js';

/** How much each sign that a rule is the broken one counts. `npm run causes` measures a change to these. */
const WEIGHTS = {
  share: 0.2,
  count: 0.9,
  simple: 2.4,
  words: 1.6,
  about: 0.9,
  special: 0.3,
  alone: 0.2,
  bytes: 1.4,
  first: 1,
};

type Signs = Record<string, number>;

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

/** Tells which of the requirements that a fault fails is the one that it breaks. */
export class Namer {
  private readonly cited: Requirement[];
  private readonly citing: Map<string, Trial[]>;
  private readonly traitRarities: Map<number, number>;
  private readonly words: Map<string, Set<string>>;
  private readonly wordRarities: Map<string, number>;

  constructor(
    private readonly trials: Trials,
    requirements: Requirement[],
  ) {
    this.citing = groupBy(trials.all, ({ result }) => result.requirements);
    this.traitRarities = raritiesIn(trials.all.map(({ traits }) => traits));
    const cited = (this.cited = requirements.filter(({ id }) => this.citing.has(id)));
    this.words = new Map(cited.map(({ id, section, text }) => [id, wordsOf(`${id} ${section} ${text}`)]));
    this.wordRarities = raritiesIn([...this.words.values()]);
  }

  /** The one of `candidates`, which the failures cite, that is most about the suspect and leans on least else. */
  ruleOf(suspect: Suspect, candidates: string[]): string | undefined {
    const scores = candidates.map((id) => {
      const signs = this.signsOf(id, suspect);
      return Object.entries(WEIGHTS).reduce((sum, [sign, weight]) => sum + weight * signs[sign as keyof Signs], 0);
    });
    return candidates[scores.indexOf(Math.max(...scores))];
  }

  signsOf(id: string, { traits, failures }: Suspect): Signs {
    const all = this.citing.get(id) ?? [];
    const own = failures.filter(({ result }) => result.requirements.includes(id));
    const least = (measure: (trial: Trial) => number): number => Math.min(...own.map(measure));
    const named = wordsOf(traits.map((trait) => this.trials.labels[trait]).join(' '));
    const common = [...all[0].traits].filter((trait) => all.every((each) => each.traits.has(trait)));
    const rarest = Math.max(...common.map((trait) => this.traitRarities.get(trait) ?? 0));
    const me = this.cited.find((each) => each.id === id)!;
    const failing = new Set(failures.flatMap(({ result }) => result.requirements));
    const siblings = this.cited
      .filter((each) => each.section === me.section && failing.has(each.id))
      .map((each) => each.id);
    const shared = new Set([...failures[0].traits].filter((t) => failures.every((f) => f.traits.has(t))));
    return {
      // Most of its scenarios fail, and it has several.
      share: Math.log((all.filter(({ failed }) => failed).length + 0.5) / (all.length + 1)),
      count: Math.log(own.length),
      titles: Math.log(new Set(own.map(({ footprint }) => footprint.title)).size),
      first: -Math.log(1 + siblings.indexOf(id)),
      first2: -Math.log(
        1 + this.cited.filter((each) => each.section === me.section).findIndex((each) => each.id === id),
      ),
      sibs: Math.log(siblings.length),
      sibshare: siblings.length / this.cited.filter((each) => each.section === me.section).length,
      parent: Math.log(1 + [...failing].filter((each) => each.startsWith(id) && each !== id).length),
      beyond: -Math.log(
        2 +
          least((each) =>
            sumOf(
              [...each.traits].filter((t) => !shared.has(t)),
              this.traitRarities,
            ),
          ),
      ),
      leaned:
        failures.filter((f) => common.every((t) => f.traits.has(t) || (this.traitRarities.get(t) ?? 0) < 1)).length /
        failures.length,
      idwords: Math.log(
        1 +
          sumOf(
            [...named].filter((word) => wordsOf(`${id} ${me.section}`).has(word)),
            this.wordRarities,
          ),
      ),
      density: Math.log(
        1 +
          (sumOf(
            [...named].filter((word) => this.words.get(id)?.has(word)),
            this.wordRarities,
          ) /
            sumOf(this.words.get(id)!, this.wordRarities)) *
            10,
      ),
      kindwords: Math.log(
        1 +
          sumOf(
            [...wordsOf(own.map((t) => t.checks.at(-1)!.kind).join(' '))].filter((word) =>
              this.words.get(id)?.has(word),
            ),
            this.wordRarities,
          ),
      ),
      firstcheck: -Math.log(least((t) => t.checks.length)),
      steps: -Math.log(least((t) => t.last + 1)),
      must: me.level === 'must' ? 1 : 0,
      anypass: all.some((t) => !t.failed) ? -1 : 0,
      order: -Math.log(1 + this.cited.filter((each) => failing.has(each.id)).findIndex((each) => each.id === id)),
      // One of them exercises little else.
      simple: -Math.log(
        10 +
          least((each) =>
            sumOf(
              [...each.traits].filter((trait) => !traits.includes(trait)),
              this.traitRarities,
            ),
          ),
      ),
      // The reference emulator takes its names from the manuals, so the rule's words are those of the suspect code.
      words: Math.log(
        1 +
          sumOf(
            [...named].filter((word) => this.words.get(id)?.has(word)),
            this.wordRarities,
          ),
      ),
      // All of its scenarios exercise the suspect.
      about: all.filter((each) => each.failed || each.traits.has(traits[0])).length / all.length,
      // They have nothing rarer in common, which the rule would then be about.
      special: -Math.max(0, rarest - (this.traitRarities.get(traits[0]) ?? rarest)),
      // One of them cites no other rule.
      alone: -Math.log(least(({ result }) => result.requirements.length)),
      // One of them is short.
      bytes: -Math.log(
        least(({ footprint, last }) =>
          footprint.steps.slice(0, last + 1).reduce((sum, { text }) => sum + text.length, 0),
        ),
      ),
    };
  }
}
