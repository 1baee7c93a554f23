import { suggest } from '../../base/suggest.js';
import { fail } from './fail.js';
import { DEFAULTS, displayOptionsOf, findSetting, withSetting, type SettingName, type Settings } from './settings.js';

/** Flags that give a setting the next argument. */
const VALUED: Record<string, SettingName> = {
  '-accepthostname': 'acceptHostname',
  '-cafile': 'caFile',
  '-certfile': 'certFile',
  '-charset': 'codePage',
  '-codepage': 'codePage',
  '-connecttimeout': 'connectTimeout',
  '-keyfile': 'keyFile',
  '-model': 'model',
  '-oversize': 'oversize',
  '-port': 'port',
  '-tn': 'termName',
};

const VERIFYING: Record<string, boolean> = { '-verifycert': true, '-noverifycert': false };
/** The terminal always does what these ask. */
const NEEDLESS = ['-utf8', '-script', '--'];
/** Flags that a script can do without, and whether each takes a value. */
const IGNORED: Record<string, boolean> = {
  '-trace': false,
  '-tracefile': true,
  '-tracefilesize': true,
  '-minversion': true,
};
const FLAGS = [...[VALUED, VERIFYING, IGNORED].flatMap(Object.keys), ...NEEDLESS, '-set', '-clear', '-xrm'];

export interface CommandLine {
  settings: Settings;
  /** To connect to at once. */
  host?: string;
}

/** Reads s3270's flags, which have one hyphen. */
export function readCommandLine(args: string[], warn: (message: string) => void): CommandLine {
  let settings = DEFAULTS;
  const operands: string[] = [];
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    // Other Greenbar commands have two hyphens.
    const flag = word.replace(/^--(?=.)/, '-');
    const value = (): string => rest.shift() ?? fail(`${flag} needs a value.`);
    if (!flag.startsWith('-')) operands.push(word);
    else if (!FLAGS.includes(flag))
      fail(`Unknown option ${word}.${suggest(flag, FLAGS)} See greenbar terminal --help.`);
    else if (flag in VALUED) settings = withSetting(settings, VALUED[flag], value());
    else if (flag in VERIFYING) settings = { ...settings, verifyHostCert: VERIFYING[flag] };
    else if (flag in IGNORED) warn(`${flag}${IGNORED[flag] ? ` ${value()}` : ''} is ignored.`);
    else if (flag === '-xrm') settings = withResource(settings, value());
    else if (flag === '-set' || flag === '-clear') settings = withToggle(settings, value(), flag === '-set');
  }
  if (operands.length > 2) fail(`Give one host, not ${operands.join(' ')}.`);
  displayOptionsOf(settings);
  return { settings, host: operands.join(':') || undefined };
}

/** `s3270.NAME: VALUE` or `*NAME: VALUE`. A resource that is not a setting is ignored. */
function withResource(settings: Settings, resource: string): Settings {
  const [, path, value] = /^([^:]+):(.*)$/s.exec(resource) ?? fail(`-xrm takes "*NAME: VALUE", not "${resource}".`);
  const name = findSetting(path.trim().replace(/^\w*[.*]/, ''));
  return name ? withSetting(settings, name, value.trim()) : settings;
}

function withToggle(settings: Settings, toggle: string, on: boolean): Settings {
  const [, word, value = String(on)] = /^([^=]*)(?:=(.*))?$/s.exec(toggle) as string[];
  return withSetting(settings, findSetting(word) ?? fail(`There is no setting "${word}".`), value);
}
