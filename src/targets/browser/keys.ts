import { suggest } from '../../base/suggest.js';
import type { KeyName } from '../../devices/3270/display/keyboard.js';
import { KEYS } from '../../generated/3270/keys.js';
import type { Action } from './action.js';

const FUNCTION_KEYS = Array.from({ length: 12 }, (_, index) => `F${index + 1}`);

/** The keys on which web terminals agree. */
const USUAL: Record<string, string> = {
  ...Object.fromEntries(
    [...FUNCTION_KEYS, ...FUNCTION_KEYS.map((key) => `Shift+${key}`)].map((chord, index) => [`PF${index + 1}`, chord]),
  ),
  Enter: 'Enter',
  Tab: 'Tab',
  Backtab: 'Shift+Tab',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  Home: 'Home',
  Insert: 'Insert',
  Delete: 'Delete',
};

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'].flatMap((name) => [name, `${name}Left`, `${name}Right`]);
/** By KeyboardEvent's `key` or `code`. */
const NAMED = [
  ...MODIFIERS,
  ...FUNCTION_KEYS,
  ...`Enter Tab Escape Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight Space Pause
    PrintScreen ScrollLock NumLock CapsLock ContextMenu Backquote Minus Equal Backslash BracketLeft BracketRight Semicolon
    Quote Comma Period Slash NumpadEnter NumpadAdd NumpadSubtract NumpadMultiply NumpadDivide NumpadDecimal`.split(
    /\s+/,
  ),
];

const plain = (label: string): string => label.toLowerCase().replace(/[ -]/g, '');

/** By its label in a step, in any letter case. */
export function findKey(label: string): KeyName | undefined {
  return KEYS.find((key) => plain(key.label) === plain(label))?.name;
}

/** Why `chord`, such as Shift+F1, cannot be pressed; undefined if it can. */
export function chordProblem(chord: string): string | undefined {
  const names = chord.split(/(?<=[^+])\+/);
  const unknown = names.find((name) => !NAMED.includes(name) && !/^([ -~]|Key[A-Z]|(Digit|Numpad)\d)$/.test(name));
  if (unknown === undefined) return undefined;
  return `A browser has no key "${unknown}".${/^ctrl$/i.test(unknown) ? ' Write Control.' : suggest(unknown, NAMED)}`;
}

/** How to strike each key that the terminal has. */
export function keyMapOf({ keys }: { keys?: Record<string, string | Action | null> }): Map<KeyName, Action> {
  const map = new Map<KeyName, Action>();
  for (const [label, action] of [...Object.entries(USUAL), ...Object.entries(keys ?? {})]) {
    const name = findKey(label) as KeyName;
    if (action === null) map.delete(name);
    else map.set(name, typeof action === 'string' ? { press: action } : action);
  }
  return map;
}
