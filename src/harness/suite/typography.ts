const QUOTED = /"(?:\\.|[^"\\])*"|'[^']*'/;
const LOOSE_NO_BREAK_SPACE = new RegExp(`(${QUOTED.source})|\u00A0`, 'g');

/**
 * Undoes what word processors and web pages do to Gherkin, keeping each character's column. No code page here has a
 * curly quote; they do have the no-break space, so that stays inside quotes.
 */
export function straighten(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[‘’]/g, "'")
    .replace(/^.*[“”„\u00A0].*$/gm, (line) => {
      // Curly quotes inside a pair of straight ones are text.
      const straight = line.split('"').length - 1;
      const quoted = straight > 0 && straight % 2 === 0 ? line : line.replace(/[“”„]/g, '"');
      return quoted.replace(LOOSE_NO_BREAK_SPACE, (_, string?: string) => string ?? ' ');
    });
}
