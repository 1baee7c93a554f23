import { defineParameterType } from '@cucumber/cucumber';
import { CHOICES } from '../../src/harness/runner/vocabulary.js';

const plain = (words: string): string => words.toLowerCase().replace(/[ -]/g, '');

/** Defines `{name}`: one of some labels, in any letter case, with or without its blanks. The step gets its value. */
export function defineChoice<Value>(name: string, choices: Iterable<readonly [string, Value]>): void {
  const values = new Map<string, Value>();
  const patterns: string[] = [];
  const labels: string[] = [];
  for (const [label, value] of choices) {
    labels.push(label);
    values.set(plain(label), value);
    // A parameter's expression can have no flags.
    const anyCase = label.replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`);
    patterns.push(anyCase.replace(/[ -]/g, '[ -]?'));
  }
  CHOICES.set(name, { labels, regexp: patterns.join('|') });
  defineParameterType({
    name,
    regexp: new RegExp(patterns.join('|')),
    transformer: (label: string) => values.get(plain(label)),
    useForSnippets: false,
  });
}

defineChoice('on-off', Object.entries({ on: true, off: false }));
