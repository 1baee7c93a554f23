import { PeerError } from '../../base/peer-error.js';

/** `work`, unless the time runs out first. `overdue` is the message then; the time is added to it. */
export async function bounded<T>(work: Promise<T>, timeoutMs: number, overdue: string): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new PeerError(`${overdue} within ${timeoutMs / 1000} s.`)), timeoutMs);
  });
  try {
    return await Promise.race([work, expiry]);
  } finally {
    clearTimeout(timer);
  }
}
