import type { ISourcesCoordinates } from '@cucumber/cucumber/api';
import type { Pickle } from '@cucumber/messages';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { groupBy } from '../../../base/group-by.js';
import type { Scenario } from '../../suite/scenario.js';

/** Cucumber reads a path as a glob, a name that starts with @ as a list of reruns, and a final :N as a line. */
const PLAIN_PATH = /^[^*?[\]{}()!@]+\.feature$/;

export function sourcesAt(paths: string[]): ISourcesCoordinates {
  // Given no path, Cucumber would look in features/. This glob matches nothing.
  return {
    paths: paths.length > 0 ? paths : ['[]/'],
    defaultDialect: 'en',
    names: [],
    tagExpression: '',
    order: 'defined',
  };
}

/** Names a scenario by where Cucumber reads it. */
export const placeOf = (uri: string, line?: number): string => `${resolve(uri)}:${line}`;

/**
 * The scenarios, as paths for Cucumber. It reads only UTF-8, and knows nothing of curly quotes. So a file that we have
 * had to convert is given to it as a temporary copy, in which each line stands where it did.
 */
export class Sources {
  readonly paths: string[] = [];
  /** Of each scenario, in the order given. */
  readonly places: string[];
  private readonly byPlace: Map<string, Scenario>;
  private copies?: string;

  constructor(scenarios: Scenario[]) {
    const paths = new Map<string, string>();
    for (const [file, chosen] of groupBy(scenarios, ({ file }) => [file])) {
      const { text, scenarios: count } = chosen[0].source;
      const path = isReadAsItStands(file, text) ? relative('', file) : this.copy(text);
      const lines = chosen.length < count ? chosen.map(({ location }) => location.line) : [];
      paths.set(file, path);
      this.paths.push([path, ...lines].join(':'));
    }
    this.places = scenarios.map(({ file, location }) => placeOf(paths.get(file) as string, location.line));
    this.byPlace = new Map(this.places.map((place, index) => [place, scenarios[index]]));
  }

  scenarioOf({ uri, location }: Pickle): Scenario {
    return this.byPlace.get(placeOf(uri, location?.line)) as Scenario;
  }

  removeCopies(): void {
    if (this.copies) rmSync(this.copies, { recursive: true, force: true });
  }

  private copy(text: string): string {
    this.copies ??= mkdtempSync(join(tmpdir(), 'greenbar-'));
    const path = join(this.copies, `${this.paths.length}.feature`);
    writeFileSync(path, text);
    return path;
  }
}

function isReadAsItStands(file: string, text: string): boolean {
  if (!PLAIN_PATH.test(relative('', file)) || !statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text;
}
