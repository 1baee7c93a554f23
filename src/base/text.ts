/** Characters that act instead of showing, reorder their neighbours, or are not allowed in XML. */
const UNSHOWABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]/gu;
const CONTROL_PICTURES = 0x2400;

function controlPicture(character: string): string | undefined {
  const code = character.charCodeAt(0);
  if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
  return code === 0x7f ? '␡' : undefined;
}

/** The control that a stand-in of `visible` shows. Any other character is itself. */
export function fromPicture(character: string): string {
  const code = character.charCodeAt(0) - CONTROL_PICTURES;
  if (code >= 0 && code < 0x20) return String.fromCharCode(code);
  return character === '␡' ? '\x7f' : character;
}

function codePointEscape(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`;
}

/** Text on one line, with a stand-in for each control character. */
export function visible(text: string): string {
  return text.replace(UNSHOWABLE, (character) => controlPicture(character) ?? codePointEscape(character));
}

/** Like `visible`, but line feeds still break lines. */
export function visibleLines(text: string): string {
  return text.split('\n').map(visible).join('\n');
}

/** Like `visible`, for a grid, where a stand-in may take only one position. */
export function visibleCells(text: string): string[] {
  return [...text.replace(UNSHOWABLE, (character) => controlPicture(character) ?? '\uFFFD')];
}

export function clip(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most)}… (${counted(text.length - most, 'more character')})`;
}

/** A whole number, with commas. Intl would take 30 ms to start. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}
