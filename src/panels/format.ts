import { InputError } from '../base/input-error.js';
import { FOURTEEN_BIT_LIMIT, type Address } from '../devices/3270/datastream/address.js';
import { addressOf, type Position, type Size } from '../devices/3270/screen-image.js';
import { codePage, type CodePage, type CodePageName } from '../devices/shared/code-page.js';

/** A panel, table or record that cannot be used. The message names the cause. */
export class PanelError extends InputError {
  override name = 'PanelError';
}

/** What a data stream does not say about its screen. */
export interface Format extends Size {
  /** 037 unless given. */
  codePage?: CodePageName;
}

const NO_GRAPHIC = '\uFFFD';

export function isWithin(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

export function placeOf({ row, column }: Position): string {
  return `row ${row} column ${column}`;
}

/** The number of buffer positions. */
export function bufferSize({ rows, columns }: Size): number {
  if (isWithin(rows, 1, FOURTEEN_BIT_LIMIT) && isWithin(columns, 1, FOURTEEN_BIT_LIMIT / rows)) return rows * columns;
  throw new PanelError(`A screen cannot be ${rows}x${columns}. It has 1 to ${FOURTEEN_BIT_LIMIT} positions.`);
}

export function addressIn({ rows, columns }: Size, position: Position): Address {
  if (isWithin(position.row, 1, rows) && isWithin(position.column, 1, columns)) return addressOf(position, columns);
  throw new PanelError(`A ${rows}x${columns} screen has no ${placeOf(position)}.`);
}

export function pageOf(format: Format): CodePage {
  const page = codePage(format.codePage);
  if (!page) throw new PanelError(`There is no code page "${format.codePage}".`);
  return page;
}

/** Only graphics are taken, so no text can become an order. */
export function encodeText(text: string, format: Format): number[] {
  const page = pageOf(format);
  return Array.from(text, (character) => {
    const code = page.code(character);
    if (code === undefined) throw new PanelError(`Code page ${page.name} has no ${JSON.stringify(character)}.`);
    return code;
  });
}

/** One character to a byte. A byte with no graphic, such as DUP or a null, becomes U+FFFD. */
export function decodeText(data: Uint8Array, format: Format): string {
  const page = pageOf(format);
  return Array.from(data, (code) => page.character(code) ?? NO_GRAPHIC).join('');
}
