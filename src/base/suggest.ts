import { distance } from 'fastest-levenshtein';

/** A sentence that offers the candidate nearest to a misspelt word, with a leading blank; empty if none is near. */
export function suggest(word: string, candidates: Iterable<string>): string {
  let best: string | undefined;
  let least = Math.max(2, word.length / 3) + 1;
  for (const candidate of candidates) {
    const apart = distance(word.toLowerCase(), candidate.toLowerCase());
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}
