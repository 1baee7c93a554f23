import { CONDITIONS } from '../../generated/adapter/conditions.js';
import { byName } from '../shared/tables.js';

/** A row of GA33-1575 Figure 5-2, 5-3 or 5-4. */
export interface Condition {
  readonly status: number;
  readonly sense?: number;
  readonly recovery?: string;
  readonly fault?: Fault;
  readonly commands?: readonly string[];
  readonly unchained?: readonly string[];
}

export type Fault = Extract<(typeof CONDITIONS)[number], { fault: string }>['fault'];

export const CONDITION = byName(CONDITIONS);

/** What a fault brings about in a command. Undefined if the command is not open to it. */
export function conditionOf(fault: Fault, command: string, chained: boolean): Condition | undefined {
  return (CONDITIONS as readonly Condition[]).find(
    (row) => row.fault === fault && (row.commands?.includes(command) || (!chained && row.unchained?.includes(command))),
  );
}
