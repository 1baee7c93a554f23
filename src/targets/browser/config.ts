import { dirname, join, resolve } from 'node:path';
import { InputError, messageOf, type Problem } from '../../base/input-error.js';
import { SPEC_DATA } from '../../base/package.js';
import { Schemas, type DataPath } from '../../base/schemas.js';
import { suggest } from '../../base/suggest.js';
import { YamlFile } from '../../base/yaml-file.js';
import type { ModelName } from '../../devices/3270/datastream/models.js';
import { findModel, MODEL } from '../../devices/3270/datastream/models.js';
import { KEYS } from '../../generated/3270/keys.js';
import { splitCommand } from '../program.js';
import type { Action } from './action.js';
import { chordProblem, findKey } from './keys.js';
import { placeholdersIn, RUN_NAMES, SETUP_NAMES } from './placeholders.js';

/** A bare string is a selector. */
export type Reader =
  string | { selector: string; attribute?: string; pattern?: string; from?: 0 | 1 } | { script: string; from?: 0 | 1 };

/** As docs/guides/browser.md describes it. */
export interface Config {
  name: string;
  version?: string | number;
  chromium?: string;
  viewport?: { width: number; height: number };
  server?: { command: string; prints?: string };
  url: string;
  reuse?: boolean;
  connect?: Action[];
  focus?: string;
  caughtUp?: { timingMark?: boolean; frame?: boolean; script?: string };
  read: Record<'rows' | 'cursor' | 'locked', Reader> &
    Partial<Record<'columns' | 'looks' | 'inhibit' | 'insertMode' | 'alarms' | 'sense', Reader>>;
  keys?: Record<string, string | Action | null>;
  controls?: {
    keylock?: string;
    colourSwitch?: string;
    selectorPen?: { grid: string; modifier?: 'Alt' | 'Control' | 'Meta' | 'Shift' };
  };
  models?: ModelName[];
  capabilities?: string[];
}

export interface LoadedConfig extends Config {
  folder: string;
  models: ModelName[];
  /** Those declared, and those that follow from the rest. */
  capabilities: string[];
  /** The placeholders that reach the page. */
  uses: Set<string>;
}

const DISPLAY_CAPABILITIES = join(SPEC_DATA, 'capabilities', 'display.yaml');
/** Capabilities that are no more than a way to read or work something. */
const GIVEN_BY: Record<string, ['read' | 'controls', string]> = {
  appearance: ['read', 'looks'],
  'inhibit-reason': ['read', 'inhibit'],
  'insert-indicator': ['read', 'insertMode'],
  alarm: ['read', 'alarms'],
  'error-status': ['read', 'sense'],
  keylock: ['controls', 'keylock'],
  'colour-switch': ['controls', 'colourSwitch'],
  'selector-pen': ['controls', 'selectorPen'],
};
/** Capabilities that are of no use unless the page is told what to be. */
const SET_BY: Record<string, string> = { 'code-pages': 'codePage', katakana: 'codePage', oversize: 'oversize' };

type Complain = (path: DataPath, message: string) => void;

/** Throws an InputError that gives the line of each thing wrong. */
export function readConfig(path: string): LoadedConfig {
  const schemas = new Schemas();
  const file = new YamlFile<Config>(resolve(path), schemas, 'browser');
  const { data } = file;
  const problems: Problem[] = [];
  const complain: Complain = (at, message) => problems.push(file.problem(at, message));
  checkShapes(data, complain);
  if (problems.length > 0) throw InputError.of(problems);
  const models = data.models ?? ['3278-2'];
  const config: LoadedConfig = {
    ...data,
    folder: dirname(file.file),
    models,
    uses: checkPlaceholders(data, complain),
    capabilities: [
      ...new Set([
        'display',
        'keyboard',
        ...models.flatMap((name) => findModel(name)?.needs ?? []),
        ...Object.keys(GIVEN_BY).filter((name) => provides(data, name)),
        ...(data.capabilities ?? []),
      ]),
    ],
  };
  checkModels(config, complain);
  checkCapabilities(data.capabilities ?? [], config, schemas, complain);
  checkKeys(data, complain);
  checkCode(data, [], complain);
  if (data.caughtUp?.timingMark === false && !data.caughtUp.script) {
    complain(['caughtUp'], 'With no timing mark, "caughtUp" needs a "script".');
  }
  if (problems.length > 0) throw InputError.of(problems);
  return config;
}

/** The schema could say this too, but only in a message for each alternative. */
function checkShapes({ connect = [], keys = {}, read }: Config, complain: Complain): void {
  const check = (path: DataPath, value: unknown, shape: RegExp, message: string): void => {
    if (value instanceof Object && !shape.test(Object.keys(value).sort().join(' '))) complain(path, message);
  };
  const action = /^(click|press|waitFor|script|(fill|select) with)$/;
  const actions = 'An action is one of click, press, waitFor and script; or fill or select, and "with".';
  connect.forEach((each, index) => check(['connect', index], each, action, actions));
  for (const [label, each] of Object.entries(keys)) check(['keys', label], each, action, actions);
  for (const [name, reader] of Object.entries(read)) {
    check(
      ['read', name],
      reader,
      /^(from )?script$|^(?!.*script).*selector$/,
      `"${name}" takes either a selector or a script.`,
    );
  }
}

function provides(config: Config, capability: string): boolean {
  const [section, key] = GIVEN_BY[capability];
  return key in (config[section] ?? {});
}

function checkPlaceholders({ url, server, connect = [] }: Config, complain: Complain): Set<string> {
  const check = (path: DataPath, text: string, known: string[]): string[] => {
    const names = placeholdersIn(text);
    for (const name of names.filter((each) => !known.includes(each))) {
      const needs = name === 'server' && !server?.prints ? ' It needs "prints" under "server".' : suggest(name, known);
      complain(path, `There is no placeholder {${name}} here.${needs}`);
    }
    return names;
  };
  const known = [...RUN_NAMES, ...SETUP_NAMES, ...(server?.prints ? ['server'] : [])];
  if (!/^(https?:\/\/|file:\/\/|\{server\})/.test(url))
    complain(['url'], '"url" must start with http://, https://, file:// or {server}.');
  if (server) {
    check(['server', 'command'], server.command, RUN_NAMES);
    attempt(() => splitCommand(server.command), ['server', 'command'], complain);
    if (!server.prints && url.startsWith('file:'))
      complain(['server'], 'With a file as the "url", "server" needs "prints".');
  }
  return new Set([
    ...check(['url'], url, known),
    ...connect.flatMap((action, index) =>
      'script' in action
        ? (action.script.match(/\w+/g) ?? [])
        : Object.entries(action).flatMap(([key, text]) => check(['connect', index, key], String(text), known)),
    ),
  ]);
}

function checkModels({ models, uses }: LoadedConfig, complain: Complain): void {
  models.forEach((name, index) => {
    if (!findModel(name))
      complain(['models', index], `There is no model ${name}. Use ${Object.keys(MODEL).join(', ')}.`);
  });
  const sizes = new Set(models.map((name) => name.split('-')[1]));
  if (sizes.size > 1 && !['model', 'number', 'rows'].some((name) => uses.has(name))) {
    complain(
      ['models'],
      'The page is never told which model to be. Use {model}, {number} or {rows} in "url" or "connect".',
    );
  }
}

function checkCapabilities(declared: string[], config: LoadedConfig, schemas: Schemas, complain: Complain): void {
  const file = new YamlFile<{ capabilities: { name: string }[] }>(DISPLAY_CAPABILITIES, schemas, 'capabilities');
  const known = file.data.capabilities.map(({ name }) => name);
  declared.forEach((name, index) => {
    const say = (message: string): void => complain(['capabilities', index], message);
    if (!known.includes(name)) say(`A web terminal has no capability "${name}".${suggest(name, known)}`);
    else if (name in GIVEN_BY && !provides(config, name))
      say(`${name} needs "${GIVEN_BY[name][1]}" under "${GIVEN_BY[name][0]}".`);
    else if (name in SET_BY && !config.uses.has(SET_BY[name]))
      say(`${name} needs {${SET_BY[name]}} in "url" or "connect".`);
  });
}

function checkKeys({ keys = {}, connect = [] }: Config, complain: Complain): void {
  const labels = KEYS.map(({ label }) => label);
  const check = (path: DataPath, action: string | Action | null): void => {
    const chord = typeof action === 'string' ? action : action && 'press' in action ? action.press : undefined;
    const problem = chord && chordProblem(chord);
    if (problem) complain(path, problem);
  };
  for (const [label, action] of Object.entries(keys)) {
    if (!findKey(label)) complain(['keys', label], `A 3270 has no key "${label}".${suggest(label, labels)}`);
    check(['keys', label], action);
  }
  connect.forEach((action, index) => check(['connect', index], action));
}

/** Compiles, and does not run, every script and pattern. */
function checkCode(value: unknown, path: DataPath, complain: Complain): void {
  if (typeof value === 'object' && value !== null) {
    for (const [key, inner] of Object.entries(value)) checkCode(inner, [...path, key], complain);
  } else if (path.at(-1) === 'script') {
    attempt(
      () => new Function(`return async () => (${value}\n)`),
      path,
      complain,
      'A script is one JavaScript expression. ',
    );
  } else if (path.at(-1) === 'pattern' || path.at(-1) === 'prints') {
    attempt(() => new RegExp(String(value)), path, complain);
  }
}

function attempt(work: () => unknown, path: DataPath, complain: Complain, preface = ''): void {
  try {
    work();
  } catch (error) {
    complain(path, preface + messageOf(error));
  }
}
