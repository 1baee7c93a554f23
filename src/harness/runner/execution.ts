import type { Typed } from '../../secrets/typing.js';
import { createTarget } from '../../targets/create.js';
import type { Target, TargetOptions, TargetRecord } from '../../targets/target.js';
import type { Scenario } from '../suite/scenario.js';
import { grade } from './grader.js';
import type { Outcome } from './outcome.js';

/** How scenarios are to be run. It is plain data, so that another process can be given it. */
export interface ExecutionOptions extends TargetOptions {
  /** As on the command line, such as `s3270:./my-emulator`. */
  target: string;
  stepFiles: string[];
  retries?: number;
}

/** What is known once the scenarios have run. */
export interface Executed {
  record: TargetRecord;
  /** The other end was a real host. */
  live: boolean;
  typed: Typed[];
  /** Why it ended early, if it did. */
  endedBy?: string;
}

export interface ExecutionEvents {
  /** Ends the run at once, in mid-scenario. */
  signal?: AbortSignal;
  /** Ends the run when the scenario that is running has its verdict. */
  enough: AbortSignal;
  onOutcome(scenario: Scenario, outcome: Outcome): void;
}

/** Runs scenarios, on one target or on several. */
export interface Execution {
  run(scenarios: Scenario[], events: ExecutionEvents): Promise<Executed>;
  /** Shows the score on the target, if it has a way to. */
  conclude(summary: string[]): Promise<void>;
  /** May be called at any time, and more than once. */
  stop(): Promise<void>;
}

/** Runs them in this process, on one target. */
export async function executionHere(options: ExecutionOptions): Promise<Execution> {
  const target = await createTarget(options.target, options);
  return {
    run: (scenarios, events) => execute(target, scenarios, options, events),
    conclude: async (summary) => target.conclude?.(summary),
    stop: () => target.stop(),
  };
}

async function execute(
  target: Target,
  scenarios: Scenario[],
  options: ExecutionOptions,
  events: ExecutionEvents,
): Promise<Executed> {
  const record = await target.start();
  const typed: Typed[] = [];
  const endedBy = await grade(scenarios, {
    ...options,
    ...events,
    target,
    capabilities: record.capabilities,
    onTyped: (each) => typed.push(each),
  });
  return { record, live: !!target.live, typed: [...typed, ...(target.live?.typed ?? [])], endedBy };
}
