import { integer, type Action } from './action.js';
import { fail } from './fail.js';
import { textAt } from './screen-text.js';
import type { Link, Script } from './script.js';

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
export function readyForInput({ terminal, anyScreen }: Link): boolean {
  const { buffer } = terminal.display;
  if (terminal.waiting) return false;
  return terminal.mode !== '3270' || anyScreen || (buffer.formatted && (buffer.cursor > 0 || buffer.isInput(0)));
}

/** The waits of x3270 4.2 that name a place: ROW,COLUMN from 1, or one buffer address from 0. */
const AT_PLACE = new Map<string, (link: Link, address: number, text: string) => boolean>([
  ['cursorat', ({ terminal }, address) => terminal.display.buffer.cursor === address],
  ['inputfieldat', ({ terminal: { display } }, address) => display.buffer.formatted && display.buffer.isInput(address)],
  ['stringat', ({ terminal }, address, text) => textAt(terminal.display, address, [...text].length) === text],
]);

function placeCondition(word: string, args: string[], { display }: Script): Condition | undefined {
  const holds = AT_PLACE.get(word);
  if (!holds) return undefined;
  const [place, text] = word === 'stringat' ? [args.slice(0, -1), args.at(-1) ?? ''] : [args, ''];
  if (place.length !== 1 && place.length !== 2) fail(`Wait(): ${word} takes a row and a column, or an address`);
  const numbers = place.map((each) => integer(each, 'Wait()'));
  // The host may change the size of the screen meanwhile, so only what no size has is an error.
  const addressIn = (rows: number, columns: number): number | undefined => {
    const [row, column = 1] = numbers;
    const address = numbers.length === 1 ? row : (row - 1) * columns + column - 1;
    return address >= 0 && address < rows * columns && column >= 1 && column <= columns ? address : undefined;
  };
  const { rows, columns } = display.fitted.alternate;
  if (addressIn(rows, columns) === undefined) fail(`Wait(): ${place.join()} is not on the screen`);
  return (link) => {
    const { size, columns: width } = link.terminal.display.buffer;
    const address = addressIn(size / width, width);
    return address !== undefined && holds(link, address, text);
  };
}

/** `Wait([SECONDS,][CONDITION[,ARGUMENT]…])`. */
export const wait: Action = async (script, args) => {
  const timed = /^(\d+\.?\d*|\.\d+)$/.test(args[0] ?? '') && (args.length > 1 || args[0] !== '3270');
  const seconds = timed ? Number(args[0]) : undefined;
  const [keyword = 'inputfield', ...extra] = args.slice(timed ? 1 : 0);
  const word = keyword.toLowerCase();
  if (extra.length > 0 && !AT_PLACE.has(word)) fail('Wait(): Too many arguments, or an invalid timeout');
  if (word === 'seconds') return script.sleep(seconds ?? fail('Wait(): Seconds needs a time'));
  if (!(await script.until(goal(script, word, extra), seconds))) {
    if (!script.link) script.failDisconnected();
    fail('Wait(): Timed out');
  }
};

function goal(script: Script, word: string, args: string[]): () => boolean {
  const { link } = script;
  if (word === 'disconnect') return () => !script.link;
  if (word === 'unlock') return () => !link?.terminal.waiting;
  const condition =
    CONDITIONS.get(word) ??
    placeCondition(word, args, script) ??
    fail('Wait(): Parameter must be inputfield, nvtmode, 3270mode, output, seconds, disconnect or unlock');
  return link ? () => condition(link, script) : fail('Wait(): Not connected');
}
