import { appendFileSync, writeFileSync } from 'node:fs';
import { causeOf } from '../../base/read.js';
import { type Action } from './action.js';
import { fail } from './fail.js';
import { screenText } from './screen.js';

/** `PrintText([html,]string)` or `PrintText([html,][replace,]file,NAME)`. A file is added to unless replaced. */
export const printText: Action = async (script, args) => {
  const keywords = args.map((word) => word.toLowerCase());
  const fileAt = keywords.indexOf('file');
  const file = fileAt >= 0 ? args[fileAt + 1] : undefined;
  const modifiers = fileAt >= 0 ? keywords.slice(0, fileAt) : keywords;
  const known = modifiers.every((word) => ['html', 'string', 'append', 'replace'].includes(word));
  if (!known || !(file || modifiers.includes('string'))) fail('PrintText(): Use ([html,]string) or ([html,]file,NAME)');
  const rows = screenText(script);
  const lines = modifiers.includes('html') ? await asHtml(rows.join('\n')) : rows;
  if (!file) return lines;
  try {
    (modifiers.includes('replace') ? writeFileSync : appendFileSync)(file, `${lines.join('\n')}\n`);
  } catch (error) {
    fail(`PrintText(): Cannot write ${file}: ${causeOf(error)}`);
  }
};

async function asHtml(text: string): Promise<string[]> {
  const [{ h }, { render }] = await Promise.all([import('preact'), import('preact-render-to-string')]);
  return `<!doctype html><meta charset="utf-8">${render(h('pre', null, `\n${text}`))}`.split('\n');
}
