// The keys, and the commands that act on the keyboard or the cursor.
import { AID, ATTRIBUTE, WCC } from '../../../src/devices/3270/datastream/codes.js';
import {
  isAttribute,
  isNull,
  NULL_CELL,
  startsInputField,
  type Buffer3270,
} from '../../../src/devices/3270/display/buffer.js';
import type { Display } from '../../../src/devices/3270/display/display.js';
import { has } from '../../../src/devices/shared/tables.js';
import type { Command } from '../cases.js';
import { enters, restOfInput, restOfRow, type Rule } from './rule.js';

const restores = (command: Command): boolean =>
  command.name === 'erase-all-unprotected' || ('wcc' in command && has(command.wcc, WCC.restore));

/** How many characters the keystroke pushes along; -1 if it inserts nothing. */
const shifted = (stroke: string, display: Display): number =>
  enters(stroke) && display.keyboard.insertMode ? restOfInput(display).findIndex(isNull) : -1;

const underNumericLock = ({ keyboard, buffer }: Display): boolean =>
  keyboard.numericLock && buffer.isInput(buffer.cursor) && has(buffer.attributeOf(buffer.cursor), ATTRIBUTE.numeric);

function firstInputFieldIsEmpty(buffer: Buffer3270): boolean {
  const field = buffer.cells.findIndex(startsInputField);
  return field >= 0 && !buffer.isTabStop(buffer.step(field));
}

const firstOfSeveralInputFieldsIsAtZero = (buffer: Buffer3270): boolean =>
  buffer.isTabStop(0) && buffer.cells.findIndex(startsInputField) < buffer.size - 1;

export const KEYBOARD_RULES: Rule[] = [
  {
    name: 'a key on a locked keyboard',
    entry: 'display/keyboard/reset#the-display-ignores-a-character-while-it-waits-for-the-host',
    reset: 'before',
    stroke: (stroke, { keyboard }) => stroke !== 'reset' && keyboard.inhibits.shown !== undefined,
  },
  {
    name: 'keyboard restore in insert mode',
    entry: 'display/keyboard/insert#insert-mode-outlasts-keyboard-restore',
    reset: 'before',
    command: (command, { keyboard }) => restores(command) && keyboard.insertMode,
  },
  {
    name: 'Read Modified All after Sys Req',
    entry: 'display/read-modified-all#after-sys-req-the-heading-is-the-aid-and-the-cursor-address',
    command: ({ name }, { aid }) => name === 'read-modified-all' && aid === AID['sys-req'],
  },
  {
    name: 'Read Modified of an unformatted buffer after a selector attention',
    entry: 'display/read-modified#after-a-selector-attention-an-unformatted-buffer-sends-no-text',
    command: (command, { aid, buffer }) =>
      command.name === 'read-modified' &&
      command.form !== 'structured' &&
      aid === AID['selector-pen'] &&
      !buffer.formatted,
  },
  {
    name: 'Delete, with text on later rows of the field',
    ungraded: 'GA23-0059 p. 7-12 lets Delete close up the row or the field.',
    stroke: (stroke, display) =>
      stroke === 'delete' &&
      display.buffer.formatted &&
      restOfInput(display)
        .slice(restOfRow(display))
        .some((cell) => cell !== NULL_CELL),
  },
  {
    name: 'Delete of a character in the last column of an unformatted screen',
    entry: 'display/keyboard/delete#delete-works-in-the-last-column-of-an-unformatted-screen',
    stroke: (stroke, display) =>
      stroke === 'delete' &&
      !display.buffer.formatted &&
      restOfRow(display) === 1 &&
      restOfInput(display)[0] !== NULL_CELL,
  },
  {
    name: 'an insertion that shifts across the end of the buffer',
    entry: 'display/keyboard/insert#the-shift-follows-a-field-that-wraps-the-screen',
    stroke: (stroke, display) => display.buffer.cursor + shifted(stroke, display) >= display.buffer.size,
  },
  {
    name: 'an insertion that shifts across a row of an unformatted screen',
    entry: 'display/keyboard/insert#insertion-on-an-unformatted-screen-shifts-into-the-next-row',
    stroke: (stroke, display) => shifted(stroke, display) >= restOfRow(display) && !display.buffer.formatted,
  },
  ...[
    ['-', 'takes-a-minus-sign'],
    ['dup', 'takes-dup'],
    [',', 'refuses-a-comma'],
    ['\u00AD', 'refuses-a-soft-hyphen'],
  ].map(([refused, scenario]): Rule => ({
    name: `numeric lock ${scenario.replaceAll('-', ' ')}`,
    entry: `display/keyboard/numeric-lock#a-numeric-field-${scenario}`,
    stroke: (stroke, display) => stroke === refused && underNumericLock(display),
  })),
  {
    name: 'Clear at the alternate size',
    entry: 'display/keyboard/program-attention-keys#clear-returns-to-the-default-screen-size',
    stroke: (stroke, { buffer, sizes }) =>
      stroke === 'clear' && buffer.size !== sizes.default.rows * sizes.default.columns,
  },
  {
    name: 'Cursor Select on a detectable field with no positions',
    entry: 'display/keyboard/cursor-select#a-field-with-no-positions-is-not-selected',
    stroke: (stroke, { buffer }) => {
      const [cell, next] = [buffer.cells[buffer.cursor], buffer.cells[buffer.step(buffer.cursor)]];
      const detectable = has(cell, ATTRIBUTE.detectable) || has(cell, ATTRIBUTE.intensified);
      return stroke === 'cursor-select' && isAttribute(cell) && detectable && isAttribute(next);
    },
  },
  {
    name: 'Erase Input, when the first input field has no positions',
    entry: 'display/keyboard/erase-input#the-cursor-passes-over-an-unprotected-field-with-no-positions',
    stroke: (stroke, { buffer }) => stroke === 'erase-input' && firstInputFieldIsEmpty(buffer),
  },
  {
    name: 'Erase All Unprotected, when the first input field has no positions',
    entry: 'display/erase-all-unprotected#the-cursor-passes-over-an-unprotected-field-with-no-positions',
    command: ({ name }, { buffer }) => name === 'erase-all-unprotected' && firstInputFieldIsEmpty(buffer),
  },
  {
    name: 'Erase Input, when one of several input fields starts at address 0',
    entry: 'display/keyboard/erase-input#the-cursor-goes-to-address-0-if-an-unprotected-field-starts-there',
    stroke: (stroke, { buffer }) => stroke === 'erase-input' && firstOfSeveralInputFieldsIsAtZero(buffer),
  },
  {
    name: 'Erase All Unprotected, when one of several input fields starts at address 0',
    entry: 'display/erase-all-unprotected#the-cursor-goes-to-address-0-if-an-unprotected-field-starts-there',
    command: ({ name }, { buffer }) => name === 'erase-all-unprotected' && firstOfSeveralInputFieldsIsAtZero(buffer),
  },
];
