import { causesOf } from '../../src/harness/causes/causes.js';
import { traceScenarios, type Tracing } from '../../src/harness/causes/footprints.js';
import { failedScenarios } from '../../src/harness/results/causes.js';
import type { Cause, ScenarioResult } from '../../src/harness/results/results.js';
import { judgeRequirements } from '../../src/harness/results/judge.js';
import { CATALOGUE } from '../../src/harness/suite/catalogue.js';
import type { Scenario } from '../../src/harness/suite/scenario.js';
import { select } from '../../src/harness/suite/select.js';
import { gradePlanted, type Planted } from './planted.js';

export interface Measurement {
  faults: Planted[];
  results: ScenarioResult[];
  causes: Cause[];
  /** The requirements that have a failure. */
  failing: string[];
  /** Those of them that are not blocked. */
  charged: string[];
}

/** Plants faults, and works out the causes as a run does. Each scenario is read and traced only once. */
export class Bench {
  private readonly byFolder = new Map<string, Scenario[]>();
  private tracing?: Tracing;

  constructor(private readonly grade = gradePlanted) {}

  async measure(faults: Planted[]): Promise<Measurement> {
    const scenarios = [...new Set(faults.flatMap(({ folders }) => folders))].flatMap((each) => this.scenariosIn(each));
    const results = await this.grade(faults, scenarios);
    const requirements = judgeRequirements(CATALOGUE.requirements, results);
    const known = new Map(scenarios.map((scenario) => [scenario.id, scenario]));
    const causes = await causesOf({ scenarios: results, requirements }, known, (chosen) => this.trace(chosen));
    const failed = failedScenarios({ scenarios: results });
    const unblocked = failed.filter(({ id, requirements }) =>
      causes.some(
        ({ requirement, scenarios }) => requirements.includes(requirement as string) && scenarios.includes(id),
      ),
    );
    const citedBy = (some: ScenarioResult[]): string[] => [...new Set(some.flatMap((each) => each.requirements))];
    return { faults, results, causes, failing: citedBy(failed), charged: citedBy(unblocked) };
  }

  private scenariosIn(folder: string): Scenario[] {
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, select({ paths: [`bundled:${folder}`] }).all);
    return this.byFolder.get(folder) as Scenario[];
  }

  private async trace(scenarios: Scenario[]): Promise<Tracing> {
    const untraced = scenarios.filter(({ id }) => !this.tracing?.footprints.has(id));
    if (this.tracing && untraced.length === 0) return this.tracing;
    const more = await traceScenarios(untraced, []);
    return (this.tracing = { ...more, footprints: new Map([...(this.tracing?.footprints ?? []), ...more.footprints]) });
  }
}

/** Whether one of the first `count` causes is a rule that the fault breaks. */
export function isFound({ breaks }: Planted, causes: Cause[], count = Infinity): boolean {
  return causes.slice(0, count).some(({ requirement }) => breaks.includes(requirement as string));
}
