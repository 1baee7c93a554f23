import { codePage } from '../devices/shared/code-page.js';
import { fromHex, toHex } from '../devices/shared/hex.js';
import { Panel, type Format } from './index.js';

export const SMALL = { rows: 12, columns: 40 };
export const LARGE = { rows: 24, columns: 80 };

/** Hex and quoted text only, so that no table of orders or addresses has a say in what a test expects. */
export function hex(source: string): string {
  const text = (_: string, words: string) => toHex([...words].map((each) => codePage().code(each) as number));
  return source.replace(/'([^']*)'/g, text).replace(/\s/g, '');
}

export const bytes = (source: string) => fromHex(hex(source));

/** GC27-6999 Figure 2-20. */
export function signOnPanel(format: Format) {
  const label = { protected: true, display: 'intensified' } as const;
  return new Panel(format, [
    { row: 2, column: 11, protected: true, text: 'SIGN-ON PROCEDURE' },
    { row: 4, column: 2, protected: true, text: 'PLEASE ENTER YOUR SIGN-ON INFORMATION' },
    { row: 6, column: 1, ...label, text: 'NAME:' },
    { row: 6, column: 7, name: 'name', upperCase: true },
    { row: 6, column: 25, ...label, text: 'LOCATION:' },
    { row: 6, column: 35, name: 'location' },
    { row: 7, column: 1, ...label, text: 'SERIAL NUMBER:' },
    { row: 7, column: 16, name: 'serial', numeric: true, length: 6, justify: 'right' },
    {
      row: 10,
      column: 3,
      name: 'message',
      protected: true,
      text: 'WHEN ALL INFORMATION IS COMPLETE',
      continued: [{ row: 11, column: 5, text: 'YOU MAY PRESS THE ENTER KEY' }],
    },
  ]);
}
