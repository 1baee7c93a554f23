import { InputError } from '../../base/input-error.js';
import { candidates, taking, type Action } from './action.js';
import { fail } from './fail.js';
import { KEY_ACTIONS } from './keys.js';
import { NVT_ACTIONS } from './nvt.js';
import { pasteString } from './paste.js';
import { printText } from './print-text.js';
import { query } from './query.js';
import { SCREEN_ACTIONS } from './screen.js';
import type { Script } from './script.js';
import { set, toggle } from './set.js';
import { callsOn } from './syntax.js';
import { trace } from './trace.js';
import { transfer } from './transfer.js';
import { readyForInput, wait } from './wait.js';

/** In characters. */
export const LONGEST_LINE = 1 << 20;

const PAUSE_SECONDS = 0.35;

const connect = taking([1], async (script, [host]) => void (await logOn(script, host)));
const disconnect = taking([0], ({ terminal }) => void terminal?.close());
const quit = taking([0, 1], (script) => void script.finish());

const ACTIONS: Record<string, Action> = {
  ...KEY_ACTIONS,
  ...SCREEN_ACTIONS,
  ...NVT_ACTIONS,
  PasteString: pasteString,
  Trace: trace,
  Transfer: transfer,
  Pause: taking([0], (script) => script.sleep(PAUSE_SECONDS)),
  CloseScript: taking([0, 1], () => undefined),
  Connect: connect,
  Open: connect,
  Reconnect: taking([0], (script, _, name) => connect(script, [script.last?.text ?? fail('No host yet')], name)),
  Disconnect: disconnect,
  Close: disconnect,
  Wait: wait,
  Query: query,
  Show: query,
  Set: set,
  Toggle: toggle,
  PrintText: printText,
  Quit: quit,
  Exit: quit,
  ignore: () => undefined,
};

const NAMES = Object.keys(ACTIONS);
/** A short name that also starts one of these still means the commoner action, as `Clos` means Close(). */
const RARER = [...Object.keys(NVT_ACTIONS), 'PasteString', 'Trace', 'Pause', 'CloseScript'];

function actionsFor(word: string): string[] {
  const names = candidates(word, NAMES);
  const commoner = names.filter((name) => !RARER.includes(name));
  return commoner.length > 0 ? commoner : names;
}

/** Connects, and runs `loginMacro` once the host is ready for input. It is actions, or else text for String(). */
export async function logOn(script: Script, host: string): Promise<void> {
  await script.connect(host);
  const { link, settings } = script;
  const { loginMacro, connectTimeout } = settings;
  if (!loginMacro || !link) return;
  if (!(await script.until(() => readyForInput(link), Number(connectTimeout) || undefined))) {
    if (!script.link) script.failDisconnected();
    fail(`loginMacro: The host gave no input field within ${connectTimeout} s.`);
  }
  if (/^\s*\w+\s*\(/.test(loginMacro)) await perform(script, loginMacro, []);
  else await ACTIONS.String(script, [loginMacro], 'String');
}

/** Adds what each action gives to `data`, so that a failure loses none of it. */
async function perform(script: Script, line: string, data: string[]): Promise<void> {
  for (const call of callsOn(line)) {
    const names = actionsFor(call.name);
    if (names.length !== 1) fail(`${names.length > 1 ? 'Ambiguous action name' : 'Unknown action'}: ${call.name}`);
    for (const each of (await ACTIONS[names[0]](script, call.args, names[0])) ?? []) data.push(each);
    if (script.finished.aborted) break;
  }
}

/** Runs one line, and gives its answer: data lines, the status line, then "ok" or "error". */
export async function answer(script: Script, line: string): Promise<string> {
  const started = performance.now();
  const data: string[] = [];
  let verdict = 'ok';
  try {
    if (line.length > LONGEST_LINE) fail(`The line has over ${LONGEST_LINE} characters`);
    await perform(script, line, data);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    data.push(...error.message.split('\n'));
    verdict = 'error';
  }
  const seconds = ((performance.now() - started) / 1000).toFixed(3);
  // A host chooses some of the data, such as the LU name, and must not be able to start a line.
  const lines = data.map((each) => `data: ${each.replace(/\p{Cc}/gu, ' ')}\n`);
  return `${lines.join('')}${script.status()} ${seconds}\n${verdict}\n`;
}

/** The lines of a script. One that passes the limit is cut just past it. */
export async function* linesOf(input: AsyncIterable<string>): AsyncGenerator<string> {
  let partial = '';
  for await (const chunk of input) {
    const lines = chunk.split('\n');
    lines[0] = partial.length > LONGEST_LINE ? partial : partial + lines[0];
    partial = lines.pop() as string;
    yield* lines;
  }
  if (partial) yield partial;
}
