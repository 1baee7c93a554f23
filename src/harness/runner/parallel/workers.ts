import { fork, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../../base/input-error.js';
import { sibling } from '../../../base/package.js';
import type { Scenario } from '../../suite/scenario.js';
import type { Executed, Execution, ExecutionEvents, ExecutionOptions } from '../execution.js';
import type { FromWorker, ToWorker } from './messages.js';

/**
 * Runs scenarios in `count` processes, each with a target of its own. Processes, and not one, so that the variables of a
 * user's step files belong to one scenario at a time.
 */
export function executionInWorkers(count: number, options: ExecutionOptions): Execution {
  const workers: ChildProcess[] = [];
  const tellAll = (message: ToWorker): void => workers.forEach((worker) => worker.send(message, () => {}));

  const runShare = (share: Scenario[], { onOutcome }: ExecutionEvents): Promise<Executed> =>
    new Promise((resolve, reject) => {
      const worker = fork(fileURLToPath(sibling(import.meta.url, 'worker')), { serialization: 'advanced' });
      workers.push(worker);
      let last: FromWorker | undefined;
      worker
        .on('message', (message: FromWorker) => {
          last = message;
          if (message.kind === 'outcome') onOutcome(share[message.index], message.outcome);
          else if (message.kind === 'refused' || message.executed.endedBy) tellAll({ kind: 'enough' });
        })
        .on('error', reject)
        .on('close', (status, signal) => {
          if (last?.kind === 'done') return resolve(last.executed);
          tellAll({ kind: 'enough' });
          reject(
            new InputError(
              last?.kind === 'refused' ? last.message : `A worker ended with ${signal ?? `status ${status}`}.`,
            ),
          );
        });
      const places = share.map(({ file, location }) => ({ file, line: location.line }));
      worker.send({ kind: 'run', options, places } satisfies ToWorker, () => {});
    });

  return {
    async run(scenarios, events) {
      const { signal, enough } = events;
      signal?.addEventListener('abort', () => tellAll({ kind: 'abort', reason: String(signal.reason) }));
      enough.addEventListener('abort', () => tellAll({ kind: 'enough' }));
      const shares = Array.from({ length: Math.min(count, scenarios.length) }, (_, turn) =>
        scenarios.filter((__, index) => index % count === turn),
      );
      const endings = await Promise.allSettled(shares.map((share) => runShare(share, events)));
      const all = endings.map((ending) => {
        if (ending.status === 'rejected') throw ending.reason;
        return ending.value;
      });
      const differ = all.some(({ record }) => !isDeepStrictEqual(record.capabilities, all[0].record.capabilities));
      if (differ)
        throw new InputError('The copies of the target claim different capabilities, so they cannot share a run.');
      return {
        ...all[0],
        typed: all.flatMap(({ typed }) => typed),
        endedBy: all.find(({ endedBy }) => endedBy)?.endedBy,
      };
    },
    conclude: async () => {},
    stop: async () => tellAll({ kind: 'abort', reason: 'The run was stopped.' }),
  };
}
