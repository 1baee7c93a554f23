// greenbar/vitest. Importing it gives Vitest's `expect` matchers that wait until they hold.
import { expect } from 'vitest';
import type { WaitOptions } from '../../client/locator.js';
import type { SnapshotOptions } from '../../client/terminal.js';
import { matchers } from './matchers.js';

/** Each must be awaited. After `.not`, each waits for the opposite. */
export interface TerminalMatchers {
  /** Of a terminal: the text is anywhere on its screen. Of a locator: it is in that place. */
  toShow(text: string | RegExp, options?: WaitOptions): Promise<void>;
  /** Of a locator: its whole value, less blanks at either end; or a pattern that the value matches. */
  toHaveValue(value: string | RegExp, options?: WaitOptions): Promise<void>;
  /** Of a locator: the cursor is in it. */
  toHaveCursor(options?: WaitOptions): Promise<void>;
  /** Of a terminal: the list with these headings has these rows, in this order. */
  toHaveList(rows: Record<string, string>[], options?: WaitOptions): Promise<void>;
  /** Of a terminal: every row, from the top. A `?` masks one position, and so does each of `options.mask`. */
  toMatchScreen(picture: string, options?: SnapshotOptions): Promise<void>;
}

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars -- it must repeat Vitest's own declaration
  interface Matchers<T = any> extends TerminalMatchers {}
}

expect.extend(matchers);

export { connect } from '../../client/connect.js';
export { expect, matchers };
