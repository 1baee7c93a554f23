/** Why a device stopped short of the end of a record. GA33-1575 Figure 2-5 names the two conditions. */
export interface Rejection {
  sense: 'command-reject' | 'operation-check';
  cause: string;
}

export function commandReject(cause: string): Rejection {
  return { sense: 'command-reject', cause };
}

export function operationCheck(cause: string): Rejection {
  return { sense: 'operation-check', cause };
}

/** How a command ended: with data for the host, with an error, or with neither. */
export interface Outcome {
  reply?: Uint8Array;
  rejection?: Rejection;
  /** What a forgiving display did not know, and went on from. Absent if there was nothing. */
  passedOver?: string[];
}

/** Told of an error that the manual rejects, by a device that goes on from it. A strict device has none. */
export type PassOver = (rejection: Rejection) => void;
