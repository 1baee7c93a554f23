// A test framework's assertions would cost more than the cases do.
import type { Dialect } from '../../src/devices/shared/notation/dialect.js';
import { parseBytes } from '../../src/devices/shared/notation/notation.js';

export function check(holds: boolean, claim: string): void {
  if (!holds) throw new Error(`It is not so that ${claim}.`);
}

export function checkSame(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, claim: string): void {
  let at = 0;
  while (at < expected.length && actual[at] === expected[at]) at++;
  if (at === expected.length && at === actual.length) return;
  check(false, `${claim}: [${Array.from(actual)}] is not [${Array.from(expected)}]`);
}

/** The result, or the parser's own error. Any other error fails the property. */
export function resultOr<Result, Refusal extends Error>(
  Defined: abstract new (...args: never[]) => Refusal,
  parse: () => Result,
): Result | Refusal {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Defined) return error;
    throw error;
  }
}

export function checkReadsBack(dialect: Dialect, way: 'outbound' | 'inbound', record: Uint8Array): void {
  const text = dialect[way](record);
  checkSame(parseBytes(text, way === 'outbound' ? dialect.sent : dialect.received), record, `${text} reads back`);
}
