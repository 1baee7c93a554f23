import { InputError } from '../../base/input-error.js';
import { listProblem } from '../../client/list.js';
import type { Locator, WaitOptions } from '../../client/locator.js';
import { maskedLike, pictureOf } from '../../client/picture.js';
import { valueOf, type Found } from '../../client/places.js';
import { NotShown } from '../../client/screen-error.js';
import { soughtOf, type SnapshotOptions, type Terminal } from '../../client/terminal.js';
import { describePosition, describeSought, type View } from '../../client/view.js';
import { addressOf } from '../../devices/3270/screen-image.js';

interface State {
  isNot: boolean;
}

interface Result {
  pass: boolean;
  message(): string;
}

/** Whether it holds, and a sentence that says how things are. */
type Finding = [holds: boolean, words: string];

// By their members, since Vitest may have loaded the classes more than once.
const isLocator = (subject: unknown): subject is Locator =>
  typeof subject === 'object' && !!subject && 'place' in subject;
const isTerminal = (subject: unknown): subject is Terminal =>
  typeof subject === 'object' && !!subject && 'waitFor' in subject;

/** Waits until the finding is as the test wants. Any other end, such as a host that hangs up, fails with or without `.not`. */
async function verdict({ isNot }: State, wait: (settle: (finding: Finding) => void) => Promise<void>): Promise<Result> {
  try {
    await wait(([holds, words]) => {
      if (holds === !!isNot) throw new NotShown(words);
    });
    return { pass: !isNot, message: () => '' };
  } catch (error) {
    if (!(error instanceof Error && error.name === 'TerminalError')) throw error;
    return { pass: !!isNot, message: () => error.message };
  }
}

function ofScreen(
  state: State,
  subject: unknown,
  options: WaitOptions | undefined,
  find: (view: View) => Finding,
): Promise<Result> {
  if (!isTerminal(subject))
    throw new InputError('This matcher needs a terminal, as in expect(await connect(address)).');
  return verdict(state, (settle) => subject.until((view) => settle(find(view)), options));
}

function ofPlace(
  state: State,
  subject: unknown,
  options: WaitOptions | undefined,
  find: (found: Found, view: View) => Finding,
): Promise<Result> {
  if (!isLocator(subject)) throw new InputError("This matcher needs a locator, as in expect(terminal.field('NAME:')).");
  return verdict(state, (settle) => subject.until((found, view) => settle(find(found, view)), options));
}

function compared(found: Found, expected: string | RegExp, whole: boolean): Finding {
  const actual = valueOf(found);
  const holds =
    expected instanceof RegExp ? actual.search(expected) >= 0 : whole ? actual === expected : actual.includes(expected);
  const verb = expected instanceof RegExp ? 'match' : whole ? 'be' : 'contain';
  return [
    holds,
    `${found.subject} is "${actual}", and should ${holds ? 'not ' : ''}${verb} ${describeSought(expected)}.`,
  ];
}

export const matchers = {
  toShow(this: State, subject: unknown, text: string | RegExp, options?: WaitOptions): Promise<Result> {
    soughtOf(text);
    if (isLocator(subject)) return ofPlace(this, subject, options, (found) => compared(found, text, false));
    return ofScreen(this, subject, options, (view) => {
      const holds = view.shows(text);
      return [holds, `The screen ${holds ? 'shows' : 'does not show'} ${describeSought(text)}.`];
    });
  },

  toHaveValue(this: State, subject: unknown, value: string | RegExp, options?: WaitOptions): Promise<Result> {
    return ofPlace(this, subject, options, (found) => compared(found, value, true));
  },

  toHaveCursor(this: State, subject: unknown, options?: WaitOptions): Promise<Result> {
    return ofPlace(this, subject, options, (found, view) => {
      const holds = view.offset(found.address, addressOf(view.image.cursor, view.columns)) < found.text.length;
      return [
        holds,
        `${found.subject} ${holds ? 'has' : 'does not have'} the cursor, which is at ${describePosition(view.image.cursor)}.`,
      ];
    });
  },

  toHaveList(this: State, subject: unknown, rows: Record<string, string>[], options?: WaitOptions): Promise<Result> {
    const headings = Object.keys(rows[0] ?? {});
    if (
      headings.length === 0 ||
      rows.some((row) => Object.keys(row).length !== headings.length || headings.some((name) => !(name in row)))
    ) {
      throw new InputError('Give at least one row, and the same headings in each.');
    }
    const cells = rows.map((row) => headings.map((name) => String(row[name])));
    return ofScreen(this, subject, options, (view) => {
      // A list that is not there at all fails `.not` too: its headings may be misspelt.
      const problem = listProblem(view, headings, cells);
      return [problem === undefined, problem ?? 'The list has those rows.'];
    });
  },

  toMatchScreen(this: State, subject: unknown, picture: string, options: SnapshotOptions = {}): Promise<Result> {
    const lines = picture.split('\n').map((line) => line.trimEnd());
    const masks = options.mask?.map((mask) => (mask instanceof RegExp ? mask : mask.place));
    return ofScreen(this, subject, options, (view) => {
      const rows = pictureOf(view, masks).split('\n');
      const count = Math.max(rows.length, lines.length);
      for (let index = 0; index < count; index++) {
        const [row = '', line = ''] = [rows[index], lines[index]];
        if (maskedLike(row.padEnd(line.length), line).trimEnd() === line) continue;
        return [false, `Row ${index + 1} shows other text.\n  expected "${line}"\n  actual   "${row}"`];
      }
      return [true, 'The screen is as in the picture.'];
    });
  },
};
