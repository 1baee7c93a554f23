// The actions that work the keyboard. With no connection, or a locked keyboard, a key is lost and the answer is ok.
import { InputError } from '../../base/input-error.js';
import { KEY_ACTION_NAMES } from '../../client/s3270-keys.js';
import type { KeyName, Keystroke } from '../../devices/3270/display/keyboard.js';
import { integer, taking, type Action } from './action.js';
import { fail } from './fail.js';
import { ScriptKeyboard } from './script-keyboard.js';
import type { Script } from './script.js';
import { numberedKey, strokeOfKey, strokesOfHex, strokesOfString } from './typing.js';
import { WORD_KEYS, type WordKey } from './word-keys.js';

async function strike(script: Script, strokes: Keystroke[]): Promise<undefined> {
  const operator = script.link && new ScriptKeyboard(script, script.link.client);
  for (const stroke of strokes) {
    if ('key' in stroke) await operator?.press(stroke.key);
    else operator?.type(stroke.character);
  }
}

/** Unlike a single key, text that cannot all be typed is an error. */
async function typeAll(script: Script, strokes: Keystroke[]): Promise<undefined> {
  for (const stroke of strokes) {
    const terminal = script.terminal ?? fail('Not connected');
    if (terminal.locked) fail('Keyboard locked', terminal.waiting ? 'Waiting for the host' : 'Operator error');
    await strike(script, [stroke]).catch((error: unknown) =>
      error instanceof InputError ? fail(error.message, 'Operator error') : Promise.reject(error),
    );
  }
}

async function useWordKey(script: Script, key: WordKey, name: string): Promise<undefined> {
  const { link } = script;
  if (link?.terminal.mode === 'nvt') return name === 'Erase' ? strike(script, [{ key: 'backspace' }]) : undefined;
  if (link && !link.terminal.locked) await key(new ScriptKeyboard(script, link.client));
}

const numbered = taking([1], (script, [number], name) => {
  const key = numberedKey(name.toLowerCase(), number) ?? fail(`${name}(): Invalid argument '${number}'`);
  return strike(script, [{ key }]);
});

/** (ROW,COLUMN), where the first row is `origin`, or (OFFSET). A place off the screen becomes the nearest on it. */
function moveCursor(origin: number): Action {
  return taking([1, 2], (script, args, name) => {
    const [first, second] = args.map((text) => integer(text, name));
    const within = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));
    const move: WordKey = ({ buffer: { size, columns }, terminal }) => {
      const { keyboard } = terminal.display;
      if (args.length === 1) keyboard.moveTo(within(first, size));
      else keyboard.moveTo(within(first - origin, size / columns) * columns + within(second - origin, columns));
    };
    return useWordKey(script, move, name);
  });
}

export const KEY_ACTIONS: Record<string, Action> = {
  ...Object.fromEntries([
    ...Object.entries(KEY_ACTION_NAMES).map(([key, name]) => [
      name,
      taking([0], (script) => strike(script, [{ key: key as KeyName }])),
    ]),
    ...Object.entries(WORD_KEYS).map(([name, key]) => [name, taking([0], (script) => useWordKey(script, key, name))]),
  ]),
  PF: numbered,
  PA: numbered,
  Key: (script, names) => strike(script, names.map(strokeOfKey)),
  String: (script, texts) => typeAll(script, strokesOfString(texts.join(''), script.display.codePage)),
  HexString: (script, texts) =>
    typeAll(
      script,
      texts.flatMap((text) => strokesOfHex(text, script.display.codePage)),
    ),
  MoveCursor: moveCursor(0),
  MoveCursor1: moveCursor(1),
  Interrupt: taking([0], ({ terminal }) => void terminal?.connection.sendCommand('ip')),
};
