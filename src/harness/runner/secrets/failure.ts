import type { ExchangeEntry } from '../../../client/exchange.js';
import { addressOf, sizeOf, type ScreenImage } from '../../../devices/3270/screen-image.js';
import { splitLike, type Redactor } from '../../../secrets/redactor.js';
import type { Comparison, Failure } from '../../results/results.js';

export function maskFailure(failure: Failure, redactor: Redactor): Failure {
  const { message, steps, comparison, exchange, screen, screenshot, paper, picture } = failure;
  const shown = screen?.rows.join('') ?? '';
  // As one text, since a secret may run from one row to the next.
  const masked = redactor.data(shown);
  const unlessSecret = <T>(image?: T): T | undefined => {
    const text = JSON.stringify(image) ?? '';
    return redactor.prose(text) === text ? image : undefined;
  };
  return {
    ...failure,
    message: redactor.prose(message),
    steps: steps.map((step) => redactor.prose(step)),
    comparison: comparison && maskComparison(comparison, redactor, screen, masked),
    exchange: maskExchange(exchange, redactor),
    screen: screen && { ...screen, rows: splitLike(masked, screen.rows) },
    screenshot: screen && masked === shown ? screenshot : undefined,
    paper: unlessSecret(paper),
    picture: unlessSecret(picture),
  };
}

/** The compared text may hold a piece of a secret too short to recognise, so it is cut from the masked screen. */
function maskComparison(
  comparison: Comparison,
  redactor: Redactor,
  screen: ScreenImage | undefined,
  masked: string,
): Comparison {
  const { expected, actualAt, position } = comparison;
  let { actual } = comparison;
  if (screen && position) {
    const start = addressOf(position, sizeOf(screen).columns) - actualAt;
    if (screen.rows.join('').startsWith(actual, start)) actual = masked.slice(start, start + actual.length);
  }
  return { ...comparison, expected: redactor.data(expected), actual: redactor.data(actual) };
}

/** The notation says all that the hex does, so a record with a secret in it loses its hex. */
function maskExchange(exchange: ExchangeEntry[], redactor: Redactor): ExchangeEntry[] {
  const texts = exchange.map(({ text }) => text);
  // As one text, since a secret may run from one record to the next.
  const lines = redactor.printed(texts.join('\n')).split('\n');
  const masked = texts.map((text) => lines.splice(0, text.split('\n').length).join('\n'));
  return exchange.map(({ from, text, hex }, index) => {
    const clean = masked[index] === text && hex !== undefined && redactor.data(hex) === hex;
    return { from, text: masked[index], hex: clean ? hex : undefined };
  });
}
