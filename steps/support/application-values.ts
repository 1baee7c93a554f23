import { defineParameterType } from '@cucumber/cucumber';
import { InputError } from '../../src/base/input-error.js';
import { suggest } from '../../src/base/suggest.js';
import { CHOICES } from '../../src/harness/runner/vocabulary.js';
import type { World } from '../../src/harness/runner/world.js';

const NAMED = 'the (?:secret|noted) (?:\\w+|"\\w+")';
export const QUOTED = `"(?:\\\\.|[^"\\\\])*"|'(?:\\\\.|[^'\\\\])*'`;

/** The expression of an `{any-text}`, to build others from. */
export const ANY_TEXT = `(?:${QUOTED}|${NAMED})`;

/** Defines `{name}`, whose step gets the words as they were written. `labels` are its forms, for the reference. */
export function defineValue(name: string, labels: string[], regexp: string): void {
  CHOICES.set(name, { labels, regexp });
  defineParameterType({ name, regexp: new RegExp(regexp), useForSnippets: false });
}

defineValue('named-text', ['the secret NAME', 'the noted NAME'], NAMED);
defineValue('any-text', ['"TEXT"', 'the secret NAME', 'the noted NAME'], `${QUOTED}|${NAMED}`);

const notes = new WeakMap<World, Map<string, string>>();

/** What a scenario has noted, by name. */
export function notesOf(world: World): Map<string, string> {
  if (!notes.has(world)) notes.set(world, new Map());
  return notes.get(world) as Map<string, string>;
}

/** The text of an `{any-text}` or a `{named-text}`. Call it once the device is reached, so that a lint needs no secrets. */
export function textOf(world: World, value: string): string {
  const [, source, name] = /^the (\w+) "?(\w+)/.exec(value) ?? [];
  if (!source) return value.slice(1, -1).replace(/\\(["'])/g, '$1');
  if (source === 'secret') {
    const secret = process.env[name];
    if (typeof secret === 'string' && secret) return concealed(world, secret);
    throw new InputError(
      `The environment variable ${name} is ${secret === '' ? 'empty' : 'not set'}. Set it to the secret.`,
    );
  }
  const noted = notesOf(world);
  const text = noted.get(name);
  if (text !== undefined) return text;
  throw new InputError(`Nothing has been noted as ${name} in this scenario.${suggest(name, [...noted.keys()])}`);
}

/** The text of a table's cell: a secret, a noted value, or else just what it holds. */
export function cellTextOf(world: World, cell: string): string {
  return new RegExp(`^${NAMED}$`).test(cell) ? textOf(world, cell) : cell;
}

/** Tells the client, whose errors would otherwise name a character that it could not type. */
function concealed(world: World, secret: string): string {
  try {
    world.part('application').current.conceal(secret);
  } catch {
    // An emulator has no client. The run masks the secret in its results either way.
  }
  return secret;
}
