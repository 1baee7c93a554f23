// What is wrong with a user's features, found before any target starts.
import type { Problem } from '../../base/input-error.js';
import { BUNDLED_FEATURES, pathWithin } from '../../base/package.js';
import { parseFeature, problemAt, type FeatureFile, type Scenario } from '../suite/scenario.js';
import { slipsIn } from '../suite/slips.js';
import { runScenarios } from './cucumber/run-scenarios.js';
import { Lint } from './lint.js';

/** Mistyped keywords and empty Examples, which would make steps or scenarios vanish. */
export async function lostSteps(files: FeatureFile[], stepFiles: string[]): Promise<Problem[]> {
  const slips = files.filter(({ file }) => !pathWithin(BUNDLED_FEATURES, file)).map(slipsIn);
  const loose = slips.flatMap((each) => each.loose);
  const defined = await definedAmong(
    [...new Set(loose.flatMap(({ stepTexts }) => stepTexts))].filter(Boolean),
    stepFiles,
  );
  const lost = loose.filter(({ stepTexts }) => stepTexts.some((text) => defined.has(text)));
  return [...slips.flatMap(({ certain }) => certain), ...lost];
}

/** Cucumber knows the steps, so it is asked: each text becomes a scenario of one step, which is not called. */
async function definedAmong(texts: string[], stepFiles: string[]): Promise<Set<string>> {
  const defined = new Set<string>();
  if (texts.length === 0) return defined;
  const feature = `Feature:\n${texts.map((text, index) => `Scenario: ${index}\n* ${text}\n`).join('')}`;
  const { scenarios } = parseFeature(feature, 'descriptions');
  let current = '';
  const { target, capabilities } = new Lint();
  await runScenarios(
    scenarios,
    {
      target,
      capabilities,
      begin: ({ name }) => Boolean((current = texts[Number(name)])),
      call: async ({ step }) => void (step && defined.add(current)),
      finish: async () => {},
    },
    stepFiles,
  );
  return defined;
}

const QUOTED = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/.source;
const SECRET_IN_STEP = new RegExp(`\\bthe secret (?:"(\\w+)"|(\\w+))|${QUOTED}`, 'g');
const SECRET_IN_CELL = /^the secret "?(\w+)"?$/;

/** One problem for each variable that a step names as a secret, and the environment lacks. */
export function unsetSecrets(scenarios: Scenario[]): Problem[] {
  const problems = new Map<string, Problem>();
  for (const scenario of scenarios) {
    scenario.pickle.steps.forEach(({ text, argument }, index) => {
      const cells = argument?.dataTable?.rows.flatMap((row) => row.cells) ?? [];
      const inText = text.includes('the secret ') ? [...text.matchAll(SECRET_IN_STEP)] : [];
      const names = [
        ...inText.map((match) => match[1] ?? match[2]),
        ...cells.map(({ value }) => SECRET_IN_CELL.exec(value)?.[1]),
      ];
      for (const name of names) {
        if (!name || problems.has(name) || (Object.hasOwn(process.env, name) && process.env[name])) continue;
        const message = `The environment variable ${name} is ${process.env[name] === '' ? 'empty' : 'not set'}. Set it to the secret, or put it in .env.`;
        problems.set(name, problemAt(scenario, message, scenario.steps[index].location));
      }
    });
  }
  return [...problems.values()];
}
