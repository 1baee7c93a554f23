import { appendFileSync, writeFileSync } from 'node:fs';
import { causeOf } from '../../base/read.js';
import { type Action } from './action.js';
import { fail } from './fail.js';
import { screenText } from './screen.js';

const MODIFIERS = ['html', 'rtf', 'string', 'file', 'append', 'replace'];
const USAGE = 'PrintText(): Use ([html|rtf,]string), ([html|rtf,][append|replace,]file,NAME) or (html|rtf,NAME)';

/** Gives the screen, or saves it. s3270 takes a NAME without `file` for a command that prints: this never runs one. */
export const printText: Action = async (script, args) => {
  const keywords = new Set<string>();
  const rest = [...args];
  while (!keywords.has('file') && MODIFIERS.includes(rest[0]?.toLowerCase()))
    keywords.add((rest.shift() as string).toLowerCase());
  const [file, ...extra] = rest;
  const document = keywords.has('html') || keywords.has('rtf');
  const valid = keywords.has('string') ? file === undefined : file && (document || keywords.has('file'));
  if (!valid || extra.length > 0) fail(USAGE);
  const rows = screenText(script);
  const lines = keywords.has('html') ? await asHtml(rows.join('\n')) : keywords.has('rtf') ? asRtf(rows) : rows;
  if (!file) return lines;
  // A reader of RTF stops at the end of the first document, so a second takes its place.
  const replaces =
    keywords.has('replace') || (!keywords.has('append') && (keywords.has('rtf') || !keywords.has('file')));
  try {
    (replaces ? writeFileSync : appendFileSync)(file, `${lines.join('\n')}\n`);
  } catch (error) {
    fail(`PrintText(): Cannot write ${file}: ${causeOf(error)}`);
  }
};

async function asHtml(text: string): Promise<string[]> {
  const [{ h }, { render }] = await Promise.all([import('preact'), import('preact-render-to-string')]);
  return `<!doctype html><meta charset="utf-8">${render(h('pre', null, `\n${text}`))}`.split('\n');
}

function asRtf(rows: string[]): string[] {
  // RTF writes a UTF-16 unit as a signed number, then a stand-in for readers that lack Unicode.
  const escaped = (row: string): string =>
    row.replace(/[\\{}]/g, '\\$&').replace(/[^ -~]/g, (unit) => `\\u${(unit.charCodeAt(0) << 16) >> 16}?`);
  return [
    String.raw`{\rtf1\ansi\deff0{\fonttbl{\f0\fmodern Courier New;}}\f0\fs16 `,
    ...rows.map((row) => `${escaped(row)}\\par`),
    '}',
  ];
}
