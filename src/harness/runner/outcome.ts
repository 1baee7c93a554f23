import { InputError, messageOf } from '../../base/input-error.js';
import { PeerError } from '../../base/peer-error.js';
import { NotationError } from '../../devices/shared/notation/notation.js';
import type { Footage } from '../../targets/footage.js';
import type { Evidence } from '../../targets/target.js';
import { Unsupported } from '../../targets/target.js';
import type { Failure, ScenarioResult } from '../results/results.js';
import { Mismatch } from './mismatch.js';
import type { RunningStep } from './scenario-handler.js';

/** Of what the target gave, this many characters are kept past the first difference. */
const MOST_AFTER_DIFFERENCE = 1 << 15;

/** How a scenario ended, before the baseline is applied. */
export type Outcome = Pick<ScenarioResult, 'milliseconds' | 'attempts' | 'flaky' | 'unserved' | keyof Footage> &
  (
    | { verdict: 'pass' }
    | { verdict: 'skip'; missing: string[] }
    | { verdict: 'fail' | 'error'; failure: Omit<Failure, 'steps' | 'rerun'> }
  );

/** Only what the target did can fail it. Anything else that goes wrong is the scenario's or the harness's error. */
export async function outcomeOf(
  error: unknown,
  step: RunningStep | undefined,
  evidence: () => Evidence | Promise<Evidence>,
): Promise<Outcome> {
  if (error instanceof Unsupported) return { verdict: 'skip', missing: error.missing };
  const failed = error instanceof Mismatch || error instanceof PeerError || isAssertion(error, step);
  const explained = failed || error instanceof InputError || error instanceof NotationError;
  return {
    verdict: failed ? 'fail' : 'error',
    failure: {
      message: (!explained && error instanceof Error && error.stack) || messageOf(error),
      comparison: error instanceof Mismatch ? shortened(error.comparison) : undefined,
      failedStep: step?.index,
      rule: error instanceof Mismatch ? error.rule : undefined,
      ...(await evidence()),
    },
  };
}

function shortened(comparison: Failure['comparison']): Failure['comparison'] {
  const end = (comparison?.actualAt ?? 0) + MOST_AFTER_DIFFERENCE;
  if (!comparison || comparison.actual.length <= end) return comparison;
  return { ...comparison, actual: `${comparison.actual.slice(0, end)}…` };
}

/** A user's step fails the target with any assertion library, or with a plain Error. A TypeError is a slip in the step. */
function isAssertion(error: unknown, step?: RunningStep): boolean {
  return (
    error instanceof Error && (error.name === 'AssertionError' || (!!step?.definition.custom && error.name === 'Error'))
  );
}
