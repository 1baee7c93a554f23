import { Given, Then } from '@cucumber/cucumber';
import { Dialect3270 } from '../src/devices/3270/notation/dialect.js';
import { withoutTrailingBlanks, type PaperImage } from '../src/devices/3270/paper-image.js';
import { codePage } from '../src/devices/shared/code-page.js';
import { expectText } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { PRINTER_BUFFER, type PrinterSetup } from '../src/targets/families/printer.js';
import './printer-panel.js';
import { escapePaper, readPaperText } from './support/paper-text.js';
import { isPeriod } from './support/period.js';
import { needsOf, PRINTER_SETTINGS } from './support/printer-settings.js';
import { readSettings } from './support/settings.js';

function switchOn(world: World, changes: Partial<PrinterSetup>): Promise<void> {
  world.need('printer', ...needsOf(changes));
  const sizes = { default: PRINTER_BUFFER, alternate: PRINTER_BUFFER };
  return world.open({ ...changes, period: isPeriod(world), kind: 'printer' }, new Dialect3270(sizes, codePage()));
}

/**
 * Switches on a 3287 with page length control and 132 print positions, in place of any earlier device.
 * @example Given a 3287 printer
 */
Given('a 3287 printer', function (this: World) {
  return switchOn(this, {});
});

/**
 * The same, with a table of settings.
 * @example Given a 3287 printer with:
 *   | page length | 4 |
 */
Given('a 3287 printer with:', function (this: World, table: unknown) {
  return switchOn(this, readSettings(table, PRINTER_SETTINGS));
});

async function paperHolds(this: World, written: string): Promise<void> {
  const expected = withoutTrailingBlanks(readPaperText(written));
  const actual = withoutTrailingBlanks((await this.part('paper').read()).text);
  expectText('The paper differs.', escapePaper(expected), escapePaper(actual));
}

/**
 * Checks everything printed, less blanks at line ends. `\n` is a line feed, `\f` a forms feed, `\r` a carriage return,
 * `\\` a backslash, and `\{X*40}` is X 40 times. Each line of a doc string ends in a line feed.
 * @example Then the paper holds "AB\n\f CD\n"
 */
Then('the paper holds {string}', paperHolds);
Then('the paper holds:', function (this: World, lines: string) {
  return paperHolds.call(this, `${lines}\n`);
});

/**
 * Checks which form some text is on, counting the forms feeds before it. Its place on the form does not matter.
 * @example Then "TOTAL" is printed on form 2
 */
Then('{string} is printed on form {int}', async function (this: World, text: string, form: number) {
  const forms = (await this.part('paper').read()).text.split('\f');
  const found = forms.flatMap((each, index) => (each.includes(text) ? [`form ${index + 1}`] : []));
  expectText(`"${text}" is printed elsewhere.`, `form ${form}`, found.join(', ') || '(nowhere)');
});

async function runsOn(world: World, page: number, line: number): Promise<NonNullable<PaperImage['runs']>> {
  world.need('paper-layout');
  const { runs = [] } = await world.part('paper').read();
  return runs.filter((run) => run.page === page && run.line === line);
}

/**
 * Checks a whole line of a form, less trailing blanks. Where it is overprinted, the last character counts.
 * @example Then page 2 line 1 holds " CD"
 */
Then('page {int} line {int} holds {string}', async function (this: World, page: number, line: number, text: string) {
  const columns: string[] = [];
  for (const run of await runsOn(this, page, line)) {
    [...run.text].forEach((character, index) => character === ' ' || (columns[run.column - 1 + index] = character));
  }
  const actual = Array.from(columns, (character) => character ?? ' ').join('');
  expectText(`Page ${page} line ${line} differs.`, withoutTrailingBlanks(readPaperText(text)), actual);
});

/**
 * Checks how every occurrence of some text is printed: its ink, then "underscored" if it is.
 * @example Then "TOTAL" is printed in "red underscored"
 */
Then('{string} is printed in {string}', async function (this: World, text: string, look: string) {
  this.need('paper-layout');
  const { runs = [] } = await this.part('paper').read();
  const looks = runs
    .filter((run) => run.text.includes(text))
    .map(({ ink, underscore }) => (underscore ? `${ink} underscored` : ink));
  expectText(`"${text}" is printed otherwise.`, look, [...new Set(looks)].join(', ') || '(nowhere in one look)');
});

/**
 * Checks the dots of a programmed symbol: `.` none, `#` the character's ink, or `k`, `b`, `r`, `g` for black, blue, red
 * or green where its colour planes decide.
 * @example Then page 1 line 1 column 2 has the dots:
 *   """
 *   .########.
 *   """
 */
Then(
  'page {int} line {int} column {int} has the dots:',
  async function (this: World, page: number, line: number, column: number, dots: string) {
    const run = (await runsOn(this, page, line)).find((each) => each.column === column && each.dots);
    expectText("The symbol's dots differ.", dots.split('\n').join(' '), run?.dots?.join(' ') ?? '(no symbol)');
  },
);
