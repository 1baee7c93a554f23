import { setTimeout } from 'node:timers/promises';
import { type Action } from './action.js';
import { fail } from './fail.js';
import { timerMs, type Link, type Script } from './script.js';

type Condition = (link: Link, script: Script) => boolean;

/** Each needs a connection. */
const CONDITIONS = new Map<string, Condition>([
  ['inputfield', readyForInput],
  ['output', ({ terminal }, { writesSeen }) => terminal.writes !== writesSeen],
  ['3270mode', in3270],
  ['3270', in3270],
  ['nvtmode', inNvt],
  ['ansi', inNvt],
]);

function in3270({ terminal }: Link): boolean {
  return terminal.mode === '3270' || terminal.mode === 'sscp-lu';
}

function inNvt({ terminal }: Link): boolean {
  return terminal.mode === 'nvt';
}

/** As s3270 judges it: a formatted screen on which the host has placed the cursor. */
function readyForInput({ terminal, anyScreen }: Link): boolean {
  const { buffer } = terminal.display;
  if (terminal.waiting) return false;
  return terminal.mode !== '3270' || anyScreen || (buffer.formatted && (buffer.cursor > 0 || buffer.isInput(0)));
}

/** `Wait([SECONDS,][CONDITION])`. */
export const wait: Action = async (script, args) => {
  const timed = /^(\d+\.?\d*|\.\d+)$/.test(args[0] ?? '') && (args.length > 1 || args[0] !== '3270');
  const seconds = timed ? Number(args[0]) : undefined;
  const [word = 'inputfield', ...extra] = args.slice(timed ? 1 : 0).map((each) => each.toLowerCase());
  if (extra.length > 0) fail('Wait(): Too many arguments, or an invalid timeout');
  if (word === 'seconds') return setTimeout(timerMs(seconds ?? fail('Wait(): Seconds needs a time')), undefined);
  if (!(await script.until(goal(script, word), seconds))) {
    if (!script.link) script.failDisconnected();
    fail('Wait(): Timed out');
  }
};

function goal(script: Script, word: string): () => boolean {
  const { link } = script;
  if (word === 'disconnect') return () => !script.link;
  if (word === 'unlock') return () => !link?.terminal.waiting;
  const condition =
    CONDITIONS.get(word) ??
    fail('Wait(): Parameter must be inputfield, nvtmode, 3270mode, output, seconds, disconnect or unlock');
  return link ? () => condition(link, script) : fail('Wait(): Not connected');
}
