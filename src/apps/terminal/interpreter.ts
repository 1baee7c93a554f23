import { InputError } from '../../base/input-error.js';
import { candidates, taking, type Action } from './action.js';
import { fail } from './fail.js';
import { KEY_ACTIONS } from './keys.js';
import { printText } from './print-text.js';
import { query } from './query.js';
import { SCREEN_ACTIONS } from './screen.js';
import type { Script } from './script.js';
import { set, toggle } from './set.js';
import { callsOn } from './syntax.js';
import { wait } from './wait.js';

/** In characters. */
export const LONGEST_LINE = 1 << 20;

const connect = taking([1], async (script, [host]) => void (await script.connect(host)));
const disconnect = taking([0], ({ terminal }) => void terminal?.close());
const quit = taking([0, 1], (script) => void (script.finished = true));

const ACTIONS: Record<string, Action> = {
  ...KEY_ACTIONS,
  ...SCREEN_ACTIONS,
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

/** Runs one line, and gives its answer: data lines, the status line, then "ok" or "error". */
export async function answer(script: Script, line: string): Promise<string> {
  const started = performance.now();
  let data: string[] = [];
  let verdict = 'ok';
  try {
    if (line.length > LONGEST_LINE) fail(`The line has over ${LONGEST_LINE} characters`);
    for (const call of callsOn(line)) {
      const names = candidates(call.name, NAMES);
      if (names.length !== 1) fail(`${names.length > 1 ? 'Ambiguous action name' : 'Unknown action'}: ${call.name}`);
      data = data.concat((await ACTIONS[names[0]](script, call.args, names[0])) ?? []);
      if (script.finished) break;
    }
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
