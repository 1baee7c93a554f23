import type { Executed, ExecutionOptions } from '../execution.js';
import type { Outcome } from '../outcome.js';

/** A scenario, as a worker finds it again. */
export interface Place {
  file: string;
  line: number;
}

export type ToWorker =
  | { kind: 'run'; options: ExecutionOptions; places: Place[] }
  /** Finish the scenario that is running, and start no other. */
  | { kind: 'enough' }
  | { kind: 'abort'; reason: string };

export type FromWorker =
  /** `index` is among the worker's places. */
  | { kind: 'outcome'; index: number; outcome: Outcome }
  | { kind: 'done'; executed: Executed }
  /** The run could not be made. */
  | { kind: 'refused'; message: string };
