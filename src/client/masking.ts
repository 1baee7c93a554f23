import type { ScreenImage } from '../devices/3270/screen-image.js';
import { splitLike, type Redactor } from '../secrets/redactor.js';
import type { ExchangeEntry } from './exchange.js';

export function maskScreen(screen: ScreenImage, redactor: Redactor): ScreenImage {
  // As one text, since a secret may run from one row to the next.
  return { ...screen, rows: splitLike(redactor.data(screen.rows.join('')), screen.rows) };
}

/** The notation says all that the hex does, so a record with a secret in it loses its hex. */
export function maskExchange(exchange: ExchangeEntry[], redactor: Redactor): ExchangeEntry[] {
  const texts = exchange.map(({ text }) => text);
  // As one text, since a secret may run from one record to the next.
  const lines = redactor.printed(texts.join('\n')).split('\n');
  const masked = texts.map((text) => lines.splice(0, text.split('\n').length).join('\n'));
  return exchange.map(({ from, text, hex }, index) => {
    const clean = masked[index] === text && hex !== undefined && redactor.data(hex) === hex;
    return { from, text: masked[index], hex: clean ? hex : undefined };
  });
}
