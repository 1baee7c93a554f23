// Turning pages. A host may unlock the keyboard before a page is whole, and nothing in the data stream says when it is.
import { PeerError } from '../base/peer-error.js';
import { counted } from '../base/text.js';
import { KEY, type KeyName } from '../devices/3270/display/keyboard.js';
import type { Session } from './session.js';
import { describeSought, type View } from './view.js';

const MOST_PAGES = 1000;
/** The first page is watched for this long, to learn whether the host goes on writing after it unlocks. */
const FIRST_QUIET_MS = 750;
const LEAST_QUIET_MS = 40;
const BUSY = /\b(WAIT|WAITING|PROCESSING|WORKING|LOADING|SEARCHING|RUNNING|BUSY|MOMENT|PROGRESS)\b/i;
const CLOCK = /\d\d?:\d\d:\d\d/g;

/** The rows, less a clock at the top or the bottom, which changes though the page does not. */
function pageOf({ image: { rows } }: View): string[] {
  return rows.map((row, at) => (at < 2 || at >= rows.length - 2 ? row.replace(CLOCK, '') : row).trimEnd());
}

/** What a screen is, beside the page before it. `part` is a screen with much less on it, which may be a short page. */
function kindOf(before: string[], now: string[]): 'same' | 'busy' | 'message' | 'part' | 'page' {
  const changed = now.flatMap((row, at) => (row === before[at] ? [] : [at]));
  const written = changed.filter((at) => now[at]);
  const filled = (rows: string[]): number => rows.filter(Boolean).length;
  if (changed.length === 0) return 'same';
  if (written.length <= 2 && written.some((at) => BUSY.test(now[at]))) return 'busy';
  if (
    changed.length === 1 &&
    [...(before[changed[0]] ?? '')].every((each, at) => each === ' ' || each === now[changed[0]][at])
  ) {
    return 'message';
  }
  return filled(now) * 2 < filled(before) ? 'part' : 'page';
}

/** Presses `key`, a page at a time, until the screen shows `sought`. */
export async function pressUntil(
  session: Session,
  key: KeyName,
  sought: string | RegExp,
  timeoutMs: number,
): Promise<void> {
  const { client } = session;
  const shown = (): boolean => session.shows(sought);
  const seen = new Set<string>();
  let presses = 0;
  let slowestMs = 0;
  let lastPageAt = performance.now();
  const fail = (cause: string): never => {
    client.needConnection();
    const { label } = KEY[key];
    throw new PeerError(
      `The host did not show ${describeSought(sought)} after ${counted(presses, 'press', 'presses')} of ${label}: ${cause}.`,
    );
  };

  /** Waits until the text comes, or the screen has been left alone for as long as its kind calls for. */
  const watch = async (before: string[] | undefined): Promise<void> => {
    await session.settle(timeoutMs);
    const unlockedAt = performance.now();
    for (let previous = ''; ;) {
      const [writes, at, now] = [client.terminal.writes, performance.now(), pageOf(session.view())];
      const kind = before ? kindOf(before, now) : now.some((row) => /PLEASE WAIT/i.test(row)) ? 'busy' : 'page';
      const quiet = Math.max(2 * slowestMs, presses === 1 ? FIRST_QUIET_MS : LEAST_QUIET_MS);
      const patience = {
        same: timeoutMs,
        busy: timeoutMs,
        message: timeoutMs / 2,
        part: timeoutMs / 2,
        page: Math.min(quiet, timeoutMs / 2),
      };
      const page = kind === 'page' || kind === 'part';
      if (page && previous !== now.join()) lastPageAt = at;
      previous = now.join();
      // The time-out runs from the last page, so that "no more pages" does not start it again.
      const limit = (kind === 'same' ? lastPageAt : unlockedAt) + timeoutMs;
      const changed = (): boolean => client.terminal.writes > writes && pageOf(session.view()).join() !== previous;
      if (!(await client.until(() => shown() || changed(), Math.min(at + patience[kind], limit) - at))) {
        return kind === 'same' ? fail('the screen has stopped changing') : undefined;
      }
      if (shown() || performance.now() > limit) return;
      if (kind === 'page') slowestMs = Math.max(slowestMs, performance.now() - at);
    }
  };

  await session.settle(timeoutMs);
  if (!shown()) await watch(undefined);
  while (!shown()) {
    const before = pageOf(session.view());
    if (seen.has(before.join())) fail('it has come back to a page that it showed before');
    if (presses === MOST_PAGES) fail('that is the limit');
    seen.add(before.join());
    await session.press([key], timeoutMs);
    presses++;
    await watch(before);
  }
}
