import { addressOf, type Position } from '../screen-image.js';
import type { Display } from './display.js';
import type { Keystroke } from './keyboard.js';

/** One thing that an operator does at a display. `moveTo` stands for the arrow keys, and `touch` for the selector pen. */
export type OperatorAction =
  Keystroke | { moveTo: Position } | { touch: Position } | { keylock: boolean } | { colourSwitch: boolean };

export function operate(display: Display, action: OperatorAction): void {
  const { buffer, keyboard } = display;
  if ('character' in action) keyboard.type(action.character);
  else if ('key' in action) keyboard.press(action.key);
  else if ('touch' in action) keyboard.touch(addressOf(action.touch, buffer.columns));
  else if ('keylock' in action) display.turnSecurityKey(action.keylock);
  else if ('colourSwitch' in action) display.baseColour = action.colourSwitch;
  else keyboard.moveTo(addressOf(action.moveTo, buffer.columns));
}
