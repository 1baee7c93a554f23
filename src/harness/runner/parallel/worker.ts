// One process of `greenbar run --parallel`: it starts a target of its own, and runs its share of the scenarios.
import { InputError } from '../../../base/input-error.js';
import { memoized } from '../../../base/memoized.js';
import { StartError } from '../../../targets/target.js';
import { readScenarios, type Scenario } from '../../suite/scenario.js';
import { executionHere } from '../execution.js';
import type { FromWorker, ToWorker } from './messages.js';

const [abort, enough] = [new AbortController(), new AbortController()];
const send = (message: FromWorker): Promise<unknown> => new Promise((resolve) => process.send?.(message, resolve));

async function work({ options, places }: Extract<ToWorker, { kind: 'run' }>): Promise<FromWorker> {
  const byLine = memoized((file: string) => new Map(readScenarios(file).map((each) => [each.location.line, each])));
  const scenarios = places.map(({ file, line }) => byLine(file).get(line) as Scenario);
  if (!scenarios.every(Boolean)) throw new InputError('A feature file changed as the run began.');
  const indexes = new Map(scenarios.map((scenario, index) => [scenario, index]));
  const execution = await executionHere(options);
  abort.signal.addEventListener('abort', () => void execution.stop());
  try {
    const executed = await execution.run(scenarios, {
      signal: abort.signal,
      enough: enough.signal,
      onOutcome: (scenario, outcome) => void send({ kind: 'outcome', index: indexes.get(scenario) as number, outcome }),
    });
    return { kind: 'done', executed };
  } finally {
    await execution.stop();
  }
}

function refusal(error: unknown): FromWorker {
  if (error instanceof InputError || error instanceof StartError) return { kind: 'refused', message: error.message };
  throw error;
}

// Ctrl-C reaches every process of the group. The first process decides what is done about it.
for (const name of ['SIGINT', 'SIGHUP', 'SIGQUIT']) process.on(name, () => {});
process.on('SIGTERM', () => abort.abort('Interrupted by SIGTERM.'));
process.on('disconnect', () => process.exit(2));
process.on('message', (message: ToWorker) => {
  if (message.kind === 'enough') enough.abort();
  else if (message.kind === 'abort') abort.abort(message.reason);
  else
    void work(message)
      .catch(refusal)
      .then(send)
      .then(() => process.exit(0));
});
