import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { Schemas } from '../../base/schemas.js';
import { YamlFile } from '../../base/yaml-file.js';
import type { HostSettings } from '../../client/host-settings.js';
import { findModel, MODEL } from '../../devices/3270/datastream/models.js';
import { CODE_PAGE_NAMES, findCodePage } from '../../devices/shared/code-page.js';
import type { TraceMode } from '../../targets/footage.js';
import type { StationSettings } from '../../targets/bsc/settings.js';
import type { RunRecord } from '../results/results.js';
import { findSettings } from './find-settings.js';

/** greenbar.yaml. A flag on the command line overrides the setting of the same name. */
export interface Settings {
  /** Where these were read from. Absolute. */
  file?: string;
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
  /** A percentage. */
  minCoverage?: number;
  parallel?: number;
  retry?: number;
  /** For a `listen:` target: the command that starts the emulator. */
  launch?: string;
  /** In seconds. */
  timeout?: number;
  host?: HostSettings;
  station?: StationSettings;
  trace?: TraceMode;
  /** Environment variables whose values must appear in no output, besides those that the steps name. */
  secrets?: string[];
}

/**
 * The settings of `config`, or of the nearest greenbar.yaml. Each list defaults to what is beside that file of its name.
 * The file gives paths from its own folder, and they come back as from the working folder.
 */
export function readSettings(config?: string): Settings {
  const path = config === undefined ? findSettings() : resolve(config);
  if (!path) return {};
  const file = new YamlFile<Settings | null>(path, new Schemas(), 'settings');
  const written = file.data ?? {};
  const folder = relative('', dirname(path));
  const here = (given: string): string => (!folder || isAbsolute(given) ? given : join(folder, given));
  const feature = (given: string): string =>
    /^bundled(:|$)/.test(given) && !existsSync(here(given)) ? given : here(given);
  const list = (given: string | string[] | undefined, place: typeof here, ...usual: string[]): string[] =>
    given === undefined ? usual.map(here).filter((each) => existsSync(each)) : [given].flat().map(place);
  return {
    ...written,
    file: path,
    out: written.out && here(written.out),
    baseline: written.baseline && here(written.baseline),
    host: written.host && withCertificates(checkHost(written.host, file), here),
    station: written.station && { ...written.station, folder: written.station.folder && here(written.station.folder) },
    features: list(written.features, feature, 'features'),
    steps: list(written.steps, here, 'steps'),
    requirements: list(written.requirements, here, 'requirements', 'requirements.yaml'),
  };
}

function withCertificates(host: HostSettings, here: (path: string) => string): HostSettings {
  const placed = structuredClone(host);
  for (const tls of [placed.tls, placed.startTls]) {
    if (typeof tls !== 'object') continue;
    for (const key of ['caFile', 'certFile', 'keyFile'] as const) tls[key] &&= here(tls[key]);
  }
  return placed;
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
