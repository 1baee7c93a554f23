import { readText } from '../../base/read.js';

const MOST_MEGABYTES = 1;

export const isSessionFile = (word: string): boolean => /\.w?s3270$/i.test(word);

/** Each `NAME: VALUE` of a session file, with the line on which it starts. `!` starts a comment; `\` continues a line. */
export function resourcesIn(file: string): { text: string; line: number }[] {
  const resources: { text: string; line: number }[] = [];
  let continued = false;
  for (const [index, content] of readText(file, MOST_MEGABYTES).split('\n').entries()) {
    const text = content.trim();
    if (!continued && /^(!|#|$)/.test(text)) continue;
    if (!continued) resources.push({ text: '', line: index + 1 });
    continued = text.endsWith('\\');
    // As in any X resource, \n before the backslash keeps the line break.
    resources[resources.length - 1].text += continued ? text.slice(0, -1).replace(/\\n$/, '\n') : text;
  }
  return resources;
}
