import { describe, expect, test } from 'vitest';
import { toHex } from '../devices/shared/hex.js';
import { bytes, hex, LARGE, signOnPanel, SMALL } from './fixture.js';
import { Panel, type Field, type Format } from './index.js';

const signOn = signOnPanel(SMALL);
const written = (fields: Field[], format: Format = LARGE) => toHex(new Panel(format, fields).write());

describe('writing a panel', () => {
  test("gives the manual's sign-on bytes", () => {
    expect(toHex(signOn.write())).toBe(
      hex(`F5 C3 1140F2 1D60 'SIGN-ON PROCEDURE' 11C1F9 1D60 'PLEASE ENTER YOUR SIGN-ON INFORMATION'
        11C3C8 1DE8 'NAME:' 1D40 13 11C360 1DE8 'LOCATION:' 1D40 11C3F0 1DE8 'SERIAL NUMBER:' 1D50 11C4C6 1D60
        11C56A 1D60 'WHEN ALL INFORMATION IS COMPLETE' 11C6D4 'YOU MAY PRESS THE ENTER KEY'`),
    );
  });

  test("gives the manual's extended fields, or their basic forms", () => {
    const panel = new Panel(LARGE, [
      { row: 6, column: 25, protected: true, highlight: 'blink', colour: 'pink' },
      { row: 2, column: 11, protected: true, colour: 'blue' },
      { row: 6, column: 1, protected: true, display: 'intensified', text: 'NAME:' },
      { row: 6, column: 7, highlight: 'underscore' },
    ]);
    expect(toHex(panel.write())).toBe(
      hex("F5C3 11C15A 2902C06042F1 11C650 1DE8 'NAME:' 2902C04041F4 13 11C6E8 2903C06041F142F3"),
    );
    expect(toHex(panel.write({ extended: false }))).toBe(
      hex("F5C3 11C15A 1D60 11C650 1DE8 'NAME:' 1D40 13 11C6E8 1D60"),
    );
  });

  test('takes values, attributes and a cursor', () => {
    const panel = new Panel(LARGE, [
      { row: 1, column: 1, name: 'a', text: 'OLD' },
      { row: 2, column: 1, name: 'b' },
    ]);
    expect(toHex(panel.write({ values: { a: 'X' }, cursor: 'b' }))).toBe(hex("F5C3 114040 1D40 'X' 11C150 1D40 13"));
    expect(toHex(panel.write({ attributes: { a: { protected: true } } }))).toBe(
      hex("F5C3 114040 1D60 'OLD' 11C150 1D40 13"),
    );
    expect(toHex(panel.write({ cursor: { row: 24, column: 80 } }))).toMatch(/1D40115D7F13$/);
  });

  test('ends a field with a skip field, across the end of the screen', () => {
    expect(written([{ row: 24, column: 79, length: 2, autoSkip: true }])).toBe(hex('F5C3 1140C1 1DF0 115D7E 1D40 13'));
  });

  test('uses the alternate size, with 14-bit addresses when it is large', () => {
    expect(written([{ row: 2, column: 1 }], { rows: 27, columns: 132 })).toBe(hex('7EC3 11C2C4 1D40 13'));
    expect(written([{ row: 2, column: 1 }], { rows: 62, columns: 160 })).toBe(hex('7EC3 1100A0 1D40 13'));
  });

  test.each<[string, Field[]]>([
    ['A 24x80 screen has no row 25 column 1.', [{ row: 25, column: 1 }]],
    ['A 24x80 screen has no row 1 column 1.5.', [{ row: 1, column: 1.5 }]],
    ['Two fields start at row 1 column 1.', [1, 1].map((row) => ({ row, column: 1 }))],
    ['Two fields are named "a".', [1, 2].map((row) => ({ row, column: 1, name: 'a' }))],
    ['has room for 79 characters, not 80.', [1, 2].map((row) => ({ row, column: 1, length: 80 }))],
    ['has room for 2 characters, not 3.', [{ row: 1, column: 1, length: 2, text: 'ABC' }]],
    ['cannot have a length of -1.', [{ row: 1, column: 1, length: -1 }]],
    ['already has text at', [{ row: 1, column: 1, text: 'AB', continued: [{ row: 1, column: 3, text: 'C' }] }]],
    ['Code page 037 has no "\\u0011".', [{ row: 1, column: 1, text: '\x11' }]],
    ['There is no colour "mauve".', [{ row: 1, column: 1, colour: 'mauve' as never }]],
  ])('refuses: %s', (message, fields) => expect(() => written(fields)).toThrow(message));

  test('refuses a screen, a name or a value that does not fit', () => {
    expect(() => written([], { rows: 200, columns: 200 })).toThrow('A screen cannot be 200x200.');
    // @ts-expect-error The compiler knows the names too.
    expect(() => signOn.write({ values: { serail: '1' } })).toThrow(/no field "serail".*serial/);
    expect(() => signOn.write({ values: { serial: '1234567' } })).toThrow('"serial" has room for 6 characters, not 7');
    expect(() => signOn.update({ values: { serial: '1234567' } })).toThrow('"serial" has room for 6 characters, not 7');
  });
});

describe('updating a panel', () => {
  test('makes an error panel', () => {
    const record = signOn.update({
      values: { serial: '', message: 'WRONG' },
      attributes: { message: { display: 'intensified' } },
      cursor: 'serial',
      alarm: true,
    });
    expect(toHex(record)).toBe(hex("F1C7 11C440 3CC4C600 11C56B 'WRONG' 3C40F200 11C56A 1DE8 11C440 13"));
  });

  test('repeats no null after a value that fills its field, which would erase the screen', () => {
    expect(toHex(signOn.update({ values: { location: 'BOSTN' } }))).toBe(hex("F1C3 11C36B 'BOSTN'"));
  });

  test('hides a field before it fills it', () => {
    const record = signOn.update({ values: { location: 'BOSTN' }, attributes: { location: { display: 'hidden' } } });
    expect(toHex(record)).toBe(hex("F1C3 11C36A 1D4C 'BOSTN'"));
  });
});

describe('reading an answer', () => {
  test("names the fields of the manual's input stream", () => {
    expect(signOn.read(bytes("7D C4C6 11C34F 'JOHN SMITH' 11C36B 'BOSTN' 11C440 '963981'"))).toEqual({
      aid: 'enter',
      cursor: { row: 7, column: 23 },
      modified: ['name', 'location', 'serial'],
      values: { name: 'JOHN SMITH', location: 'BOSTN', serial: '963981' },
    });
  });

  test('fits each field, and ignores other addresses', () => {
    const { values } = signOn.read(bytes("F3 4040 11C34F 'jo' 11C350 'X' 11C36B 'boston' 11C440 '81'"));
    expect(values).toEqual({ name: 'JO', location: 'bosto', serial: '000081' });
  });

  test('gives no values for a selector attention', () => {
    const { modified, values } = signOn.read(bytes('7E 4040 11C440'));
    expect([modified, values]).toEqual([['serial'], {}]);
  });
});
