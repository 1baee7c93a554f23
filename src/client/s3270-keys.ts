import type { KeyName } from '../devices/3270/display/keyboard.js';

/** s3270's action for each key, but for the numbered PF and PA keys. */
export const KEY_ACTION_NAMES: Partial<Record<KeyName, string>> = {
  enter: 'Enter',
  clear: 'Clear',
  'sys-req': 'SysReq',
  attn: 'Attn',
  reset: 'Reset',
  up: 'Up',
  down: 'Down',
  left: 'Left',
  right: 'Right',
  backspace: 'BackSpace',
  'double-left': 'Left2',
  'double-right': 'Right2',
  tab: 'Tab',
  backtab: 'BackTab',
  'new-line': 'Newline',
  home: 'Home',
  'erase-eof': 'EraseEOF',
  'erase-input': 'EraseInput',
  insert: 'Insert',
  delete: 'Delete',
  dup: 'Dup',
  'field-mark': 'FieldMark',
  'cursor-select': 'CursorSelect',
};
