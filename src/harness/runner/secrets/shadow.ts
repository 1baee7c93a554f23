import { Display } from '../../../devices/3270/display/display.js';
import { typeAndNote, type Typed } from '../../../secrets/typing.js';
import type { Device, Setup } from '../../../targets/target.js';

/** `object`, with some of its members replaced. */
function overlay<T extends object>(object: T, members: Partial<T>): T {
  return new Proxy(object, {
    get(_, name) {
      const value = members[name as keyof T] ?? object[name as keyof T];
      return typeof value === 'function' ? value.bind(object) : value;
    },
  });
}

/**
 * An emulator does not say which of its fields are non-display. So a reference display follows the same records and
 * keys, only to tell where typing goes. It has no part in a verdict.
 */
export function shadowed(device: Device, setup: Setup, onTyped: (typed: Typed) => void): Device {
  const { line, keyboard } = device;
  if (setup.kind !== 'display' || !line || !keyboard) return device;
  const display = new Display(setup);
  return overlay(device, {
    line: overlay(line, {
      send: (record) => {
        display.execute(record);
        return line.send(record);
      },
    }),
    keyboard: overlay(keyboard, {
      type: (text) => {
        onTyped(typeAndNote(display, text, (character) => display.keyboard.type(character)));
        return keyboard.type(text);
      },
      press: (keys) => {
        for (const key of keys) display.keyboard.press(key);
        return keyboard.press(keys);
      },
    }),
  });
}
