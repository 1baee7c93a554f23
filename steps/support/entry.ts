// Acting on a place. On a live host the client does it; on an emulator, the keys of its keyboard do.
import { entryAt } from '../../src/client/locator.js';
import { locate, type Place } from '../../src/client/places.js';
import type { View } from '../../src/client/view.js';
import type { KeyName } from '../../src/devices/3270/display/keyboard.js';
import { Mismatch } from '../../src/harness/runner/mismatch.js';
import type { World } from '../../src/harness/runner/world.js';
import { liveTerminalOf, onView } from './on-screen.js';

function presses(distance: number, forward: KeyName, back: KeyName): KeyName[] {
  return new Array<KeyName>(Math.abs(distance)).fill(distance > 0 ? forward : back);
}

function arrowsTo(view: View, address: number): KeyName[] {
  const [from, to] = [view.image.cursor, view.positionOf(address)];
  return [...presses(to.row - from.row, 'down', 'up'), ...presses(to.column - from.column, 'right', 'left')];
}

/** The arguments are read only once the device is reached, so that a lint needs no secrets. `act` is for the log. */
export async function fill(world: World, act: string, read: () => [Place, string]): Promise<void> {
  const terminal = await liveTerminalOf(world);
  const [place, text] = read();
  if (terminal) return terminal.locate(place).fill(text);
  const keys = await onView(world, true, (view) => {
    const { address, erases } = entryAt(view, place, text);
    return arrowsTo(view, address).concat(erases ? ['erase-eof'] : []);
  });
  const keyboard = world.part('keyboard');
  await world.operate(act, () => keyboard.press(keys).then(() => keyboard.type(text)));
  if (await keyboard.locked()) throw new Mismatch('The field did not take the text: the keyboard is locked.');
}

/** Moves the cursor there, and with `select` presses Cursor Select. */
export async function goTo(world: World, act: string, read: () => Place, select = false): Promise<void> {
  const terminal = await liveTerminalOf(world);
  const place = read();
  if (terminal) return select ? terminal.locate(place).select() : terminal.locate(place).focus();
  const keys = await onView(world, true, (view) => arrowsTo(view, locate(view, place).address));
  await world.operate(act, () => world.part('keyboard').press(select ? [...keys, 'cursor-select'] : keys));
}
