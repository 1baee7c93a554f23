/** A mistake in what the user gave us. It is shown as its message alone, and the command exits 2. */
export class InputError extends Error {
  override name = 'InputError';

  static of(problems: Problem[]): InputError {
    return new InputError(problems.map(describeProblem).join('\n'));
  }
}

/** Lines and columns count from 1. */
export interface Problem {
  file: string;
  line?: number;
  column?: number;
  message: string;
}

export function describeProblem({ file, line, column, message }: Problem): string {
  return `${[file, line, column].filter((part) => part !== undefined).join(':')}: ${message}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
