import { InputError } from '../../src/base/input-error.js';

const ESCAPES: Record<string, string> = { n: '\n', f: '\f', r: '\r', '\\': '\\' };

/** Reads the escapes of a step's text. A backslash before anything else is a backslash. */
export function readPaperText(written: string): string {
  return written.replace(/\\(?:([nfr\\])|\{([^}]*)\})/g, (escape, letter?: string, repeat?: string) => {
    if (letter) return ESCAPES[letter];
    const [, text, count] = /^(.+)\*(\d{1,4})$/.exec(repeat as string) ?? [];
    if (!text) throw new InputError(`${escape} is not a repeat. Write it as \\{TEXT*COUNT}, with a count up to 9999.`);
    return readPaperText(text).repeat(Number(count));
  });
}

/** Makes the paper's movements visible, as a step writes them. */
export function escapePaper(text: string): string {
  return text.replace(/[\n\f\r\\]/g, (found) => `\\${Object.keys(ESCAPES).find((key) => ESCAPES[key] === found)}`);
}
