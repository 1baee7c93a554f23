import { Redactor } from '../../../secrets/redactor.js';
import type { Typed } from '../../../secrets/typing.js';
import type { Results, ScenarioResult } from '../../results/results.js';
import { isBundled } from '../../suite/bundled.js';
import type { Scenario } from '../../suite/scenario.js';
import { maskFailure } from './failure.js';
import { maskFootage } from './footage.js';

const NAMED_SECRET = /\bthe secret "?(\w+)/g;
const TYPED_LITERAL = /^(\S+ the operator (?:types|enters) )("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')/;
const STARS = '***';

export interface SecretSources {
  /** All that were read, selected or not. */
  scenarios: Scenario[];
  /** Environment variables that hold secrets, besides those that the steps name. */
  variables: string[];
  typed: Typed[];
  /** The host is real. Otherwise what is typed in a non-display field is only test data, so titles are not masked for it. */
  live: boolean;
}

/** Takes a run's secrets out of its results, from which every output is made. The bundled suite has none. */
export class RunSecrets {
  private readonly redactor: Redactor;
  private readonly titleRedactor: Redactor;
  /** Knows only the variables, which every shard of a run knows alike. */
  private readonly commandRedactor: Redactor;
  private readonly bundled: Set<string>;
  /** By real id, for the scenarios that have a secret in their title. */
  private readonly maskedIds = new Map<string, string>();
  private readonly seenTyped: Set<string>;

  constructor(private readonly sources: SecretSources) {
    const { scenarios, variables, typed, live } = sources;
    const own = scenarios.filter((scenario) => !isBundled(scenario));
    this.bundled = new Set(scenarios.filter(isBundled).map(({ id }) => id));
    const written = own
      .flatMap(({ pickle }) => pickle.steps)
      .flatMap(({ text, argument }) => [
        text,
        ...(argument?.dataTable?.rows.flatMap(({ cells }) => cells.map(({ value }) => value)) ?? []),
      ]);
    const named = written.flatMap((text) => [...text.matchAll(NAMED_SECRET)]);
    const given = [...variables, ...named.map(([, name]) => name)].flatMap((name) => process.env[name] || []);
    const all = [...given, ...typed.flatMap(({ hidden }) => hidden)];
    const known = new Set(all);
    this.redactor = new Redactor([...all, ...typed.flatMap(({ text, pieces }) => (known.has(text) ? pieces : []))]);
    const inTitles = live ? all : given;
    this.titleRedactor = new Redactor(inTitles);
    this.commandRedactor = new Redactor(given);
    this.seenTyped = new Set(typed.flatMap(({ text, shown }) => (shown ? [text] : [])));
    if (inTitles.length > 0) this.maskIds(own, inTitles);
  }

  /** The id that outputs give the scenario. */
  idOf(id: string): string {
    return this.maskedIds.get(id) ?? id;
  }

  /** Whether `id` is the masked id of a scenario. The secret may be one that this run never typed. */
  standsForScenario(id: string): boolean {
    const [start, ...rest] = id.replace(/~\d+$/, '').split(STARS);
    const end = rest.at(-1);
    return end !== undefined && this.sources.scenarios.some(({ id }) => id.startsWith(start) && id.endsWith(end));
  }

  /** Masks everything but the id, which the baseline still needs to find the scenario. */
  concealIn(scenario: ScenarioResult): ScenarioResult {
    if (this.bundled.has(scenario.id)) return scenario;
    const withheld = this.sources.live ? this.withholdUntyped(scenario) : scenario;
    if (this.redactor.empty) return withheld;
    const { name, failure, unserved } = withheld;
    return {
      ...withheld,
      ...maskFootage(withheld, this.redactor),
      unserved: unserved && this.redactor.prose(unserved),
      name: this.titleRedactor.title(name),
      failure: failure && maskFailure(failure, this.redactor),
    };
  }

  /** Masks the ids, the target's command and the baseline's reasons. Call it after `concealIn` and the baseline. */
  concealRest(results: Results): Results {
    if (this.redactor.empty) return results;
    const { run, target, scenarios, stale } = results;
    // The target's command may have been given a password.
    const command = (text: string): string => this.commandRedactor.title(text);
    return {
      ...results,
      run: { ...run, partial: run.partial && this.redactor.prose(run.partial) },
      target: { ...target, options: target.options.map(command) },
      scenarios: scenarios.map(({ baseline, failure, ...scenario }) => ({
        ...scenario,
        failure: failure && { ...failure, rerun: failure.rerun.replace(/(?<=:\d+'?) --.*/s, command) },
        id: this.idOf(scenario.id),
        baseline:
          baseline && !this.bundled.has(scenario.id)
            ? { ...baseline, reason: this.redactor.prose(baseline.reason) }
            : baseline,
      })),
      stale: stale.map((entry) => ({ ...entry, id: this.idOf(entry.id) })),
    };
  }

  /** An id holds the words of its title. Masked ids that would be alike are numbered. */
  private maskIds(scenarios: Scenario[], secrets: string[]): void {
    const redactor = new Redactor(secrets.map((secret) => secret.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? ''));
    const turns = new Map<string, number>();
    for (const { id, name } of scenarios) {
      if (this.titleRedactor.title(name) === name) continue;
      const title = id.lastIndexOf('#') + 1;
      const masked = id.slice(0, title) + redactor.title(id.slice(title)).replace(/\*+/g, STARS);
      const turn = (turns.get(masked) ?? 0) + 1;
      turns.set(masked, turn);
      if (masked !== id) this.maskedIds.set(id, turn > 1 ? `${masked}~${turn}` : masked);
    }
  }

  /**
   * Hides the text of typing steps that a failed scenario never reached, since nothing shows whether it is a password.
   * Text that the run has typed in a displayed field stays.
   */
  private withholdUntyped(result: ScenarioResult): ScenarioResult {
    if (result.verdict === 'pass') return result;
    const { steps = [], titleLine } = this.sources.scenarios.find(({ id }) => id === result.id) ?? {};
    const unseen = (step: string): string[] => {
      const text = TYPED_LITERAL.exec(step)?.[2]
        .slice(1, -1)
        .replace(/\\(["'])/g, '$1');
      return text === undefined || this.seenTyped.has(text) ? [] : [text];
    };
    const withhold = (step: string): string =>
      unseen(step).length > 0 ? step.replace(TYPED_LITERAL, `$1"${STARS}"`) : step;
    const { name, line, failure, trace, transactions } = result;
    // Only an outline's row has what it types in its name.
    const inName = line === titleLine ? [] : steps.flatMap(({ text }) => unseen(`* ${text}`));
    return {
      ...result,
      name: new Redactor(inName).title(name),
      failure: failure && { ...failure, steps: failure.steps.map(withhold) },
      trace: trace?.map((frame) => ({ ...frame, step: withhold(frame.step) })),
      transactions: transactions?.map((each) => ({ ...each, text: withhold(each.text) })),
    };
  }
}
