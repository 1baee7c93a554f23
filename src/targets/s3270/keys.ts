import { KEY_ACTION_NAMES } from '../../client/s3270-keys.js';
import type { KeyName } from '../../devices/3270/display/keyboard.js';

/** Undefined for a key that the protocol has no action for. */
export function keyAction(key: KeyName): string | undefined {
  const numbered = /^(pf|pa)(\d+)$/.exec(key);
  if (numbered) return `${numbered[1].toUpperCase()}(${numbered[2]})`;
  return KEY_ACTION_NAMES[key] && `${KEY_ACTION_NAMES[key]}()`;
}

/** By code point, since String() reads escapes and stops at a locked keyboard. */
export function characterAction(character: string): string {
  return `Key(U+${(character.codePointAt(0) as number).toString(16).padStart(4, '0')})`;
}
