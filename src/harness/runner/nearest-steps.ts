import { distance } from 'fastest-levenshtein';

const SUGGESTIONS = 3;
const MOST_COMPARED = 200;

interface Candidate {
  pattern: string;
  example?: string;
}

/** The labels of each parameter type that is a choice, by its name. */
type Choices = ReadonlyMap<string, { labels: string[] }>;

/** A step or a pattern with its free arguments levelled, so that only the wording counts. The 3 of PF03 is wording. */
function shapeOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/"(\\.|[^"\\])*"|\{string\}/g, '""')
    .replace(/\b\d+\b|\{(int|float)\}/g, '0')
    .replace(/(?<=[a-z])0+(?=\d)/g, '')
    .slice(0, MOST_COMPARED);
}

/** The steps that are most like `text`, nearest first: each as its example, or with the labels that `text` comes closest to. */
export function nearestSteps(text: string, candidates: Candidate[], choices: Choices): string[] {
  const wanted = shapeOf(text);
  const apart = (step: string): number => distance(wanted, shapeOf(step));
  const nearest = (steps: string[]): string => steps.reduce((best, step) => (apart(step) < apart(best) ? step : best));
  const scored = candidates.map(({ pattern, example = '' }) => {
    const [shown] = example.split('\n');
    const [, keyword = '', exampleText = ''] = /^(\w+ )(.*)/.exec(shown) ?? [];
    let filled = pattern.replace(/\(s\)/g, 's');
    for (const [parameter, name] of pattern.matchAll(/\{([\w-]+)\}/g)) {
      const labels = choices.get(name)?.labels;
      if (labels) filled = nearest(labels.map((label) => filled.replace(parameter, () => label)));
    }
    const ofExample = exampleText ? apart(exampleText) : Infinity;
    const isBetter = apart(filled) < ofExample && !filled.includes('{');
    return { shown: isBetter ? keyword + filled : shown || pattern, apart: Math.min(ofExample, apart(filled)) };
  });
  return [...new Set(scored.sort((a, b) => a.apart - b.apart).map(({ shown }) => shown))].slice(0, SUGGESTIONS);
}
