import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { Schemas } from '../../base/schemas.js';
import { YamlFile } from '../../base/yaml-file.js';
import type { HostSettings } from '../../client/host-settings.js';
import { findModel, MODEL } from '../../devices/3270/datastream/models.js';
import { CODE_PAGE_NAMES, findCodePage } from '../../devices/shared/code-page.js';
import type { RunRecord } from '../results/results.js';

export const SETTINGS_FILE = 'greenbar.yaml';

/** greenbar.yaml. A flag on the command line overrides the setting of the same name. */
export interface Settings {
  features?: string[];
  /** Files and folders of the user's own steps. */
  steps?: string[];
  /** Files and folders of the user's own requirements. */
  requirements?: string[];
  target?: string;
  tags?: string;
  out?: string;
  baseline?: string;
  shard?: string;
  strict?: boolean;
  /** In seconds. */
  timeout?: number;
  host?: HostSettings;
  /** Environment variables whose values must appear in no output, besides those that the steps name. */
  secrets?: string[];
}

/** The settings of the working folder. Where it has a greenbar.yaml, each list defaults to what is there of its name. */
export function readSettings(): Settings {
  if (!existsSync(SETTINGS_FILE)) return {};
  const present = (...paths: string[]): string[] => paths.filter((path) => existsSync(path));
  const file = new YamlFile<Settings | null>(resolve(SETTINGS_FILE), new Schemas(), 'settings');
  const written = file.data ?? {};
  const list = (value: string | string[]): string[] => [value].flat();
  return {
    ...written,
    host: written.host && checkHost(written.host, file),
    features: list(written.features ?? present('features')),
    steps: list(written.steps ?? present('steps')),
    requirements: list(written.requirements ?? present('requirements', 'requirements.yaml')),
  };
}

function checkHost(host: HostSettings, file: YamlFile<unknown>): HostSettings {
  const refuse = (key: string, message: string): never => {
    throw InputError.of([file.problem(['host', key], message)]);
  };
  const { model, codePage } = host;
  if (model && !findModel(model)) refuse('model', `There is no model ${model}. Use ${Object.keys(MODEL).join(', ')}.`);
  if (codePage === undefined) return host;
  // YAML reads 037 as a number.
  const page = findCodePage(String(codePage));
  return {
    ...host,
    codePage: page ?? refuse('codePage', `There is no code page ${codePage}. Use ${CODE_PAGE_NAMES.join(', ')}.`),
  };
}

export function parseShard(text: string | undefined): RunRecord['selection']['shard'] {
  if (text === undefined) return undefined;
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`A shard is I/N, with I from 1 to N, such as 2/4; not "${text}".`);
}
