import { InputError } from '../base/input-error.js';
import { suggest } from '../base/suggest.js';
import { QueriedTarget } from './queried.js';
import type { Target, TargetOptions } from './target.js';

interface Kind {
  /** What follows the first colon of `--target`, if anything may. */
  argument?: string;
  /** The argument when none is given. */
  fallback?: string;
  /** Loads the driver on demand. It starts nothing. */
  create(argument: string, options: TargetOptions): Promise<Target>;
}

const KINDS: Record<string, Kind> = {
  builtin: { create: async () => new QueriedTarget(new (await import('./builtin/builtin.js')).BuiltinTarget()) },
  s3270: {
    argument: 'COMMAND',
    fallback: 's3270',
    create: async (command, options) =>
      new QueriedTarget(new (await import('./s3270/s3270.js')).S3270Target(command, options), 'assumed'),
  },
  pr3287: pr3287('TN3270E'),
  'pr3287-tn3270': pr3287('TN3270'),
  exec: {
    argument: 'COMMAND',
    create: async (command, options) =>
      new QueriedTarget(new (await import('./exec/exec.js')).ExecTarget(command, options)),
  },
  listen: {
    argument: 'PORT',
    create: async (place, options) => new (await import('./listen/listen.js')).ListenTarget(place, options),
  },
  bsc: bsc('HOST:PORT', 'callingOut'),
  'bsc-listen': bsc('PORT', 'answeringAt'),
  browser: {
    argument: 'CONFIG.yaml',
    create: async (file, options) =>
      new QueriedTarget(new (await import('./browser/browser.js')).BrowserTarget(file, options)),
  },
  host: {
    argument: 'HOST:PORT',
    create: async (place, options) => new (await import('./host/host.js')).HostTarget(place, options),
  },
};

function pr3287(protocol: 'TN3270' | 'TN3270E'): Kind {
  return {
    argument: 'COMMAND',
    fallback: 'pr3287',
    create: async (command, options) =>
      new (await import('./pr3287/pr3287.js')).Pr3287Target(command, protocol, options),
  };
}

function bsc(argument: string, exchange: 'callingOut' | 'answeringAt'): Kind {
  return {
    argument,
    create: async (place, options) =>
      new (await import('./bsc/bsc.js')).BscTarget((await import('./bsc/exchange.js'))[exchange](place), options),
  };
}

export function kindOf(specifier: string): string {
  return specifier.split(':')[0];
}

/** `specifier` is as after `--target`, such as `s3270:./my-emulator`. */
export async function createTarget(specifier: string, options: TargetOptions): Promise<Target> {
  const name = kindOf(specifier);
  const names = Object.keys(KINDS);
  if (!names.includes(name)) {
    throw new InputError(`Unknown target "${name}".${suggest(name, names)} The targets are ${names.join(', ')}.`);
  }
  const { argument, fallback, create } = KINDS[name];
  const given = name === specifier ? fallback : specifier.slice(name.length + 1);
  if (argument && !given) throw new InputError(`Write the target as ${name}:${argument}.`);
  if (!argument && given !== undefined) throw new InputError(`The target ${name} takes nothing after a colon.`);
  return create(given ?? '', options);
}
