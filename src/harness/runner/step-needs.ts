import type { Target } from '../../targets/target.js';
import type { Scenario } from '../suite/scenario.js';
import { runScenarios } from './cucumber/run-scenarios.js';
import type { ScenarioHandler } from './scenario-handler.js';

/** The options of a step that needs these capabilities: `When('…', needing('x'), code)`. */
export function needing(...needs: string[]): { wrapperOptions: { needs: string[] } } {
  return { wrapperOptions: { needs } };
}

/** What the steps of each scenario declare that they need. No step or hook is called. */
export async function declaredNeeds(
  scenarios: Scenario[],
  target: Target,
  stepFiles: string[],
): Promise<Map<Scenario, string[]>> {
  const found = new Map<Scenario, string[]>();
  let current: string[] = [];
  const handler: ScenarioHandler = {
    target,
    capabilities: new Set(),
    begin: (scenario) => {
      found.set(scenario, (current = []));
      return true;
    },
    call: async ({ needs }) => void current.push(...needs),
    finish: async () => {},
  };
  await runScenarios(scenarios, handler, stepFiles);
  return found;
}
