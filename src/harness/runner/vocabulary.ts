import type { StepDefinition } from '@cucumber/messages';
import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { displayPath, PACKAGE_ROOT } from '../../base/package.js';
import { nearestSteps } from './nearest-steps.js';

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

  /** Says why `text` cannot run, given the ids of the definitions that match it: none, or several. `live` is for a run on host:. */
  explain(text: string, matches: readonly string[], live = false): string {
    const usable = (): Entry[] => this.entries().filter((entry) => !live || worksOnLiveHost(entry));
    const lines =
      matches.length > 0
        ? [`Ambiguous step: ${text}`, '  It matches:', ...matches.map((id) => `    ${describe(this.get(id))}`)]
        : [
            `Undefined step: ${text}`,
            '  The nearest steps are:',
            ...nearestSteps(text, usable(), CHOICES).map((each) => `    ${each}`),
          ];
    return lines.join('\n');
  }
}

/** The files of steps/ that have steps for an application. */
const FOR_APPLICATIONS = /^(application.*|attributes|display|indicators|keyboard|screen)\.[jt]s$/;

function worksOnLiveHost({ custom, file }: Definition): boolean {
  return custom || FOR_APPLICATIONS.test(basename(file));
}

function describe({ pattern, file, line, custom }: Definition): string {
  return `${pattern} (${custom ? `${displayPath(file)}:${line}` : 'built in'})`;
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
