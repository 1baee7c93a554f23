import { visible } from '../base/text.js';

type Keyword = 'Given' | 'When' | 'Then';

/** The longest line that is written, where there is a choice. */
export const WIDTH = 100;
const DOC_STRING = '"""';

/** A step's string cannot hold a backslash at its end or before a quote, where it would be read as an escape. */
export const UNQUOTABLE = /(\\+)(?=["']|$)/;

/** A step's string. The text must have nothing UNQUOTABLE. */
export const quoted = (text: string): string => `"${text.replaceAll('"', '\\"')}"`;

/** The steps of one scenario, as Gherkin. */
export class ScenarioWriter {
  private readonly lines: string[] = [];
  private keyword?: Keyword;

  constructor(private readonly title: string) {}

  /** With a table, the step's text gets its colon. */
  step(keyword: Keyword, text: string, table: string[][] = []): void {
    if (keyword !== 'Then' && this.keyword === 'Then') this.lines.push('');
    this.lines.push(`${keyword === this.keyword ? 'And' : keyword} ${text}${table.length > 0 ? ':' : ''}`);
    this.keyword = keyword;
    const width = (column: number): number => Math.max(...table.map((row) => row[column].length));
    for (const row of table) this.lines.push(`  | ${row.map((cell, at) => cell.padEnd(width(at))).join(' | ')} |`);
  }

  docString(keyword: Keyword, text: string, rows: string[]): void {
    this.step(keyword, `${text}:`);
    for (const row of [DOC_STRING, ...rows, DOC_STRING]) this.lines.push(`  ${row}`);
  }

  /** A step that takes byte notation: as a string if that is short and needs no escapes, or else as a doc string. */
  bytes(keyword: Keyword, text: string, rows: string[]): void {
    const line = rows.join(' ');
    if (line.length <= WIDTH - text.length && !/["\\]/.test(line)) this.step(keyword, `${text} "${line}"`);
    else this.docString(keyword, text, rows);
  }

  comment(text: string): void {
    this.lines.push(`# ${visible(text)}`);
  }

  toString(): string {
    return [`  Scenario: ${visible(this.title)}`, ...this.lines.map((line) => line && `    ${line}`)].join('\n');
  }
}

/** A whole feature file. Each line of `preface` becomes a comment above it. */
export function featureText(title: string, scenarios: ScenarioWriter[], preface: string[] = []): string {
  const heading = [...preface.map((line) => `# ${visible(line)}`), `Feature: ${visible(title)}`];
  return `${[heading.join('\n'), ...scenarios].join('\n\n')}\n`;
}
