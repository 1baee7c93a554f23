import type { Position } from '../../devices/3270/screen-image.js';
import type { Comparison } from '../results/results.js';

/** The target did not do what the scenario expects. */
export class Mismatch extends Error {
  override name = 'Mismatch';
  /** The requirement that was broken, where a step checks one that its scenario only leans on. */
  rule?: string;

  constructor(
    message: string,
    readonly comparison?: Comparison,
  ) {
    super(message);
  }
}

/** `positionAt` places a difference on the screen, given its offset in the text. */
export function expectText(
  message: string,
  expected: string,
  actual: string,
  positionAt?: (offset: number) => Position,
): void {
  if (expected === actual) return;
  let at = 0;
  while (expected[at] === actual[at]) at++;
  throw new Mismatch(message, { expected, actual, expectedAt: at, actualAt: at, position: positionAt?.(at) });
}
