import { InputError } from '../../base/input-error.js';
import { KEYWORDS, readKeywords, readOptions, spelled, type TransferRequest } from '../../client/transfer/options.js';
import { awaitTransfer, beginTransfer, cancelTransfer } from '../../client/transfer/run.js';
import type { Action } from './action.js';
import { fail } from './fail.js';
import type { Script } from './script.js';
import type { SettingName } from './settings.js';

const START_MS = 10_000;
/** Comes before that, for a host that keeps the keyboard locked while it finds the file. */
const BUSY_MS = 20_000;
const IDLE_MS = 60_000;
/** For the screen that follows the host's message, so that the next action does not race it. */
const PROMPT_SECONDS = 1;
const CANCEL = /^\s*transfer\s*\(?\s*"?cancel"?\s*\)?\s*$/i;

/** A resource such as ftMode gives a keyword its default. One that does not suit the transfer is left out. */
function withResources({ settings }: Script, asked: Partial<TransferRequest>): Partial<TransferRequest> {
  const given = KEYWORDS.map(
    (keyword) => [keyword, settings[`ft${spelled(keyword)}` as SettingName] || undefined] as const,
  );
  const defaults = readOptions(given);
  const { direction, host = 'tso', mode } = { ...defaults, ...asked };
  if (direction !== 'send' || host === 'cics') defaults.recfm = defaults.lrecl = undefined;
  if (direction !== 'send' || host !== 'tso') {
    defaults.blksize =
      defaults.allocation =
      defaults.primarySpace =
      defaults.secondarySpace =
      defaults.avblock =
        undefined;
  }
  if (mode === 'binary') defaults.cr = undefined;
  return { ...defaults, ...asked };
}

/** `Transfer(KEYWORD=VALUE,…)`, which is answered when the transfer has ended; or `Transfer(Cancel)`. */
export const transfer: Action = async (script, args) => {
  try {
    return await (args.length === 1 && /^cancel$/i.test(args[0]) ? cancel(script) : move(script, args));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`Transfer(): ${error.message}`) : error;
  }
};

function cancel(script: Script): undefined {
  const { cancelledAhead, link } = script;
  script.cancelledAhead = false;
  if (!cancelledAhead && !(link && cancelTransfer(link.client))) fail('No transfer is in progress.');
}

async function move(script: Script, args: string[]): Promise<string[]> {
  const request = withResources(script, readKeywords(args));
  const { client, terminal } = script.link ?? fail('Not connected');
  if (!script.display.fileTransfer.running) await client.until(() => !terminal.waiting, START_MS);
  if (terminal.mode !== '3270') fail('Not connected in 3270 mode');
  if (terminal.locked) fail('Keyboard locked');
  const running = beginTransfer(client.display, request);
  client.strike({ key: 'enter' });
  script.catchUp();
  script.onTransfer?.();
  await client.until(() => !terminal.waiting || running.started || !!running.result, BUSY_MS);
  const { complete, message, bytes } = await awaitTransfer(client, running, START_MS, IDLE_MS);
  if (script.settings.aidWait) await script.until(() => !terminal.waiting, PROMPT_SECONDS);
  return complete ? [`Transfer complete, ${bytes} bytes transferred`, message] : fail(message);
}

/**
 * `lines`, read one ahead while a transfer runs. Transfer(Cancel) has to act while Transfer() is still unanswered; it
 * gets its own answer in its turn.
 */
export async function* heedingCancel(script: Script, lines: AsyncGenerator<string>): AsyncGenerator<string> {
  try {
    for (let next = lines.next(); ;) {
      const line = await next;
      if (line.done) return;
      let ahead: typeof next | undefined;
      script.onTransfer = () => {
        ahead ??= lines.next();
        const heed = ({ done, value }: IteratorResult<string>): void => {
          if (!done && CANCEL.test(value) && script.link && cancelTransfer(script.link.client))
            script.cancelledAhead = true;
        };
        // An error is thrown when the line's turn comes.
        ahead.then(heed, () => {});
      };
      yield line.value;
      script.onTransfer = undefined;
      next = ahead ?? lines.next();
    }
  } finally {
    lines.return(undefined).catch(() => {});
  }
}
