import type { Results } from '../results/results.js';

function listed(items: string[]): string {
  return items.length > 0 ? JSON.stringify(items) : 'none';
}

/** The conditions of a run, each named in the plural. Two runs are alike in one when it gives both the same text. */
export const TRAITS = {
  suites: ({ suite }) => `Greenbar ${suite.version}, SHA-256 ${suite.hash}`,
  selections: ({ run: { selection } }) =>
    (selection.paths.length > 0 ? `paths ${listed(selection.paths)}` : 'the bundled suite') +
    (selection.tags ? ` with tags ${selection.tags}` : ''),
  'target versions': ({ target }) => target.version,
  'target options': ({ target }) => listed(target.options),
  capabilities: ({ target }) => listed(target.capabilities.toSorted()),
  '--strict settings': ({ run }) => (run.strict ? 'it on' : 'it off'),
} satisfies Record<string, (results: Results) => string>;

export type Trait = keyof typeof TRAITS;
