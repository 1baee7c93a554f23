import { maskExchange } from '../../../client/masking.js';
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
