import type { SpecialKey } from '../../../devices/3250/keyboards.js';
import type { KeyName } from '../../../devices/3270/display/keyboard.js';

/** Takes the keyboard out of a screen, whose Tab key is the terminal's. */
export const LEAVE = 'Alt+L';

const FUNCTION_KEYS = Array.from({ length: 12 }, (_, index) => index + 1).flatMap((number) => [
  [`pf${number}`, `F${number}`],
  [`pf${number + 12}`, `Shift+F${number}`],
]);

export const CHORDS_3270: Partial<Record<KeyName, string>> = {
  ...Object.fromEntries(FUNCTION_KEYS),
  enter: 'Enter',
  pa1: 'Alt+1',
  pa2: 'Alt+2',
  pa3: 'Alt+3',
  clear: 'Alt+C',
  'sys-req': 'Alt+S',
  attn: 'Alt+A',
  print: 'Alt+P',
  ident: 'Alt+I',
  'dev-cncl': 'Alt+X',
  test: 'Alt+T',
  reset: 'Escape',
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  backspace: 'Backspace',
  'double-left': 'Shift+ArrowLeft',
  'double-right': 'Shift+ArrowRight',
  tab: 'Tab',
  backtab: 'Shift+Tab',
  'new-line': 'Shift+Enter',
  home: 'Home',
  'erase-eof': 'End',
  'erase-input': 'Shift+End',
  insert: 'Insert',
  delete: 'Delete',
  dup: 'Alt+U',
  'field-mark': 'Alt+M',
  'cursor-select': 'Alt+K',
  'error-override': 'Alt+O',
};

export const CHORDS_3250: Record<SpecialKey, string> = {
  end: 'Enter',
  cancel: 'Alt+C',
  'continuous-cancel': 'Alt+X',
  jump: 'Tab',
  advance: 'ArrowRight',
  backspace: 'Backspace',
  overstrike: 'Alt+O',
  null: 'Delete',
  reset: 'Escape',
};

/** With Alt a letter goes by its place, since some systems make another character of it. */
function chordOf({ key, code, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const held = Object.entries({ Control: ctrlKey, Meta: metaKey, Alt: altKey, Shift: shiftKey });
  const name = (altKey && /^(?:Key|Digit)(.)$/.exec(code)?.[1]) || key;
  return [...held.filter(([, down]) => down).map(([modifier]) => modifier), name].join('+');
}

/** The handlers that make an element a terminal's keyboard. What the terminal has no key for is left to the browser. */
export function keyboardHandlers<Name extends string>(
  chords: Partial<Record<Name, string>>,
  press: (key: Name) => void,
  type: (text: string) => void,
): { onKeyDown(event: KeyboardEvent): void; onPaste(event: ClipboardEvent): void } {
  return {
    onKeyDown(event) {
      const chord = chordOf(event);
      const name = (Object.keys(chords) as Name[]).find((each) => chords[each] === chord);
      // AltGr is Control with Alt on Windows.
      const shortcut = event.metaKey || (event.ctrlKey && !event.altKey);
      if (chord === LEAVE) (event.currentTarget as Element).closest('main')?.querySelector('textarea')?.focus();
      else if (name) press(name);
      else if ([...event.key].length === 1 && !shortcut) type(event.key);
      else return;
      event.preventDefault();
    },
    onPaste(event) {
      type((event.clipboardData?.getData('text') ?? '').replace(/\p{Cc}/gu, ''));
      event.preventDefault();
    },
  };
}
