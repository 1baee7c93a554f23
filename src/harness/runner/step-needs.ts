import type { Target } from '../../targets/target.js';
import type { Scenario } from '../suite/scenario.js';
import { runScenarios } from './cucumber/run-scenarios.js';
import type { Call, ScenarioHandler } from './scenario-handler.js';

/** The options of a step that needs these capabilities: `When('…', needing('x'), code)`. */
export function needing(...needs: string[]): { wrapperOptions: { needs: string[] } } {
  return { wrapperOptions: { needs } };
}

export type StepNeeds = Pick<Call, 'needs' | 'step'>;

/** The options of a When step that is itself a check, so that its scenario needs no Then. */
export const CHECKS = { wrapperOptions: { checks: true } };

/** What the steps of each scenario declare that they need. No step or hook is called. */
export async function declaredNeeds(
  scenarios: Scenario[],
  target: Target,
  stepFiles: string[],
): Promise<Map<Scenario, StepNeeds[]>> {
  const found = new Map<Scenario, StepNeeds[]>();
  let current: StepNeeds[] = [];
  const handler: ScenarioHandler = {
    target,
    capabilities: new Set(),
    begin: (scenario) => {
      found.set(scenario, (current = []));
      return true;
    },
    call: async ({ needs, step }) => void current.push({ needs, step }),
    finish: async () => {},
  };
  await runScenarios(scenarios, handler, stepFiles);
  return found;
}
