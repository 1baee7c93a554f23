import type { StepDefinition } from '@cucumber/messages';
import { distance } from 'fastest-levenshtein';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { displayPath, PACKAGE_ROOT } from '../../base/package.js';

/** The parameter types that are a choice among labels, by name. steps/support/choice.ts fills it. */
export const CHOICES = new Map<string, { labels: string[]; regexp: string }>();

export interface Definition {
  pattern: string;
  file: string;
  line: number;
  /** It is the user's own, not one of Greenbar's. */
  custom: boolean;
}

/** A definition, with what its doc comment says. */
export interface Entry extends Definition {
  meaning: string;
  example?: string;
}

const SUGGESTIONS = 3;

/** The steps that are defined, Greenbar's and the user's. */
export class Vocabulary {
  private readonly definitions = new Map<string, Definition>();
  private documented?: Entry[];

  add({ id, pattern, sourceReference: { uri = '', location } }: StepDefinition): void {
    const custom = !/^(dist[\\/])?steps[\\/]/.test(uri);
    this.definitions.set(id, {
      pattern: pattern.source,
      file: resolve(PACKAGE_ROOT, uri),
      line: location?.line ?? 1,
      custom,
    });
  }

  get(id: string): Definition {
    return this.definitions.get(id) as Definition;
  }

  /** In the order of definition. */
  entries(): Entry[] {
    return (this.documented ??= [...this.definitions.values()].map((each) => ({ ...each, ...docCommentOf(each) })));
  }

  /** Says why `text` cannot run, given the ids of the definitions that match it: none, or several. */
  explain(text: string, matches: readonly string[]): string {
    const lines =
      matches.length > 0
        ? [`Ambiguous step: ${text}`, '  It matches:', ...matches.map((id) => `    ${describe(this.get(id))}`)]
        : [`Undefined step: ${text}`, '  The nearest steps are:', ...this.nearest(text).map((each) => `    ${each}`)];
    return lines.join('\n');
  }

  private nearest(text: string): string[] {
    const wanted = shapeOf(text);
    return this.entries()
      .map(({ pattern, example = '' }) => {
        const [shown] = example.split('\n');
        const shapes = [pattern, shown.replace(/^\w+ /, '')].filter(Boolean).map(shapeOf);
        return { shown: shown || pattern, apart: Math.min(...shapes.map((shape) => distance(wanted, shape))) };
      })
      .sort((a, b) => a.apart - b.apart)
      .slice(0, SUGGESTIONS)
      .map(({ shown }) => shown);
  }
}

function describe({ pattern, file, line, custom }: Definition): string {
  return `${pattern} (${custom ? `${displayPath(file)}:${line}` : 'built in'})`;
}

/** A step or a pattern with its arguments levelled, so that only the wording counts. */
function shapeOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/"(\\.|[^"\\])*"|\{string\}/g, '""')
    .replace(/\d+|\{int\}/g, '0')
    .slice(0, 200);
}

/** Reads the comment that ends on the line above a definition. The compiler keeps comments, so this works in dist/. */
function docCommentOf({ file, line }: Definition): Pick<Entry, 'meaning' | 'example'> {
  const above = (existsSync(file) ? readFileSync(file, 'utf8') : '').split(/\r?\n/, line - 1).join('\n');
  const comment = above.trimEnd().endsWith('*/')
    ? above.slice(above.lastIndexOf('/**') + 3, above.lastIndexOf('*/'))
    : '';
  const [meaning, example] = comment.replace(/^ *\* ?/gm, '').split('@example');
  return { meaning: meaning.replace(/\s+/g, ' ').trim(), example: example?.trim() };
}
