import { describeProblem, InputError, type Problem } from '../../base/input-error.js';
import { createTarget } from '../../targets/create.js';
import { Baseline } from '../results/baseline.js';
import { loadProject, type Project } from '../suite/project.js';
import { problemAt, readFeature, type FeatureFile, type Scenario } from '../suite/scenario.js';
import { featureFiles, tagFilter } from '../suite/select.js';
import { parseShard, type Settings } from '../suite/settings.js';
import { unknownCapabilities, unknownRequirements } from '../suite/tags.js';
import { runScenarios } from './cucumber/run-scenarios.js';
import { Lint } from './lint.js';
import { CHECKS_NOTHING, hasNoThen } from '../suite/slips.js';
import { lostSteps } from './mistakes.js';

export interface Findings {
  scenarios: number;
  /** Each begins with its file, line and column, where it has them. */
  problems: string[];
  /** The user's requirements that no scenario cites. */
  uncovered: string[];
}

/** Finds all that would stop a run, or make it check less than it seems to, without starting a target. */
export async function check(settings: Settings): Promise<Findings> {
  const problems: string[] = [];
  const attempt = async <T>(work: () => T | Promise<T>): Promise<T | undefined> => {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(error.message);
      return undefined;
    }
  };
  const { target = 'builtin', baseline, features = [] } = settings;
  await attempt(() => createTarget(target, { timeoutMs: 1 }));
  await attempt(() => tagFilter(settings.tags));
  await attempt(() => parseShard(settings.shard));
  await attempt(() => baseline && new Baseline(baseline, false));
  const project = await attempt(() => loadProject(settings));

  const taken = new Set<string>();
  const files: FeatureFile[] = [];
  for (const file of featureFiles(features)) await attempt(() => files.push(readFeature(file, taken)));
  const scenarios = files.flatMap((file) => file.scenarios);
  if (scenarios.length === 0 && problems.length === 0) problems.push(`No scenario in ${features.join(', ')}.`);
  if (!project) return { scenarios: scenarios.length, problems, uncovered: [] };

  const findAll = async (): Promise<Problem[]> => [
    ...(await lostSteps(files, project.stepFiles)),
    ...(await checkScenarios(scenarios, project)),
  ];
  const found = (await attempt(findAll)) ?? [];
  const cited = new Set(scenarios.flatMap(({ requirements }) => requirements));
  const uncovered = [...project.places].flatMap(([id, at]) =>
    cited.has(id) ? [] : [at(`Requirement "${id}" has no scenario.`)],
  );
  return {
    scenarios: scenarios.length,
    problems: [...problems, ...new Set(found.sort(byPlace).map(describeProblem))],
    uncovered: uncovered.map(describeProblem),
  };
}

async function checkScenarios(scenarios: Scenario[], { catalogue, stepFiles }: Project): Promise<Problem[]> {
  const lint = new Lint();
  const { unmatched } = await runScenarios(scenarios, lint, stepFiles);
  const atTitle = (scenario: Scenario, message: string): Problem =>
    problemAt(scenario, message, { ...scenario.location, line: scenario.titleLine });
  return [
    ...unknownRequirements(scenarios, catalogue),
    ...unknownCapabilities(scenarios, catalogue),
    ...unmatched,
    ...lint.problems.values(),
    ...scenarios
      .filter((each) => hasNoThen(each) && !lint.checking.has(each))
      .map((each) => atTitle(each, CHECKS_NOTHING)),
    ...scenarios
      .filter(({ id }) => id.includes('~'))
      .map((each) => problemAt(each, 'An earlier scenario has the same id. Give this one a title of its own.')),
  ];
}

function byPlace(a: Problem, b: Problem): number {
  return a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
