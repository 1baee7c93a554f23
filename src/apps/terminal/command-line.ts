import { InputError } from '../../base/input-error.js';
import { suggest } from '../../base/suggest.js';
import { fail } from './fail.js';
import { isSessionFile, resourcesIn } from './session-file.js';
import { DEFAULTS, displayOptionsOf, SETTING_NAMES, withResource, type Settings } from './settings.js';

/** Each of these resources has a flag, its name in lower case, that gives it the next argument. */
const NAMED_FLAGS =
  `acceptHostname alias caDir caFile callback certFile certFileType chainFile charset codePage connectTimeout
  devName hostsFile httpd keyFile keyFileType keyPasswd loginMacro minVersion model oversize port proxy scriptPort traceFile
  traceFileSize user`.split(/\s+/);
const VALUED: Record<string, string> = {
  ...Object.fromEntries(NAMED_FLAGS.map((name) => [`-${name.toLowerCase()}`, name])),
  '-tn': 'termName',
};
/** Flags that give a resource a value of their own. */
const SWITCHES: Record<string, string> = {
  '-noverifycert': 'verifyHostCert=false',
  '-nvt': 'nvtMode',
  '-scriptportonce': 'scriptPortOnce',
  '-socket': 'socket',
  '-trace': 'trace',
  '-verifycert': 'verifyHostCert',
};
/** The terminal always does what these ask. */
const NEEDLESS = ['-utf8', '-script', '--'];
const FLAGS = [...[VALUED, SWITCHES].flatMap(Object.keys), ...NEEDLESS, '-set', '-clear', '-xrm'];

/** The latest s3270 whose scripts this terminal is written to. */
const S3270_VERSION = '4.3';

export interface CommandLine {
  settings: Settings;
  /** To connect to at once. */
  host?: string;
}

type Change = (settings: Settings) => Settings;
type Warn = (message: string) => void;

/** Reads s3270's flags, which have one hyphen. They override a session file, which is the last operand. */
export function readCommandLine(args: string[], warn: Warn): CommandLine {
  const changes: Change[] = [];
  const operands: string[] = [];
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    // Other Greenbar commands have two hyphens.
    const flag = word.replace(/^--(?=.)/, '-');
    const value = (): string => rest.shift() ?? fail(`${flag} needs a value.`);
    if (!flag.startsWith('-')) operands.push(word);
    else if (!FLAGS.includes(flag))
      fail(`Unknown option ${word}.${suggest(flag, FLAGS)} See greenbar terminal --help.`);
    else if (flag in VALUED) changes.push(toggle(`${VALUED[flag]}=${value()}`));
    else if (flag in SWITCHES) changes.push(toggle(SWITCHES[flag]));
    else if (flag === '-xrm') changes.push(resource(value(), warn));
    else if (flag === '-set' || flag === '-clear') changes.push(toggle(value(), flag === '-set'));
  }
  if (isSessionFile(operands.at(-1) ?? '')) changes.unshift(...sessionFile(operands.pop() as string, warn));
  if (operands.length > 2) fail(`Give one host, not ${operands.join(' ')}.`);
  const settings = changes.reduce((changed, change) => change(changed), DEFAULTS);
  displayOptionsOf(settings);
  checkVersion(settings.minVersion);
  return { settings, host: operands.join(':') || settings.hostname || undefined };
}

/** `s3270.NAME: VALUE` or `*NAME: VALUE`. As in s3270, a name that means nothing does not stop the program. */
function resource(text: string, warn: Warn): Change {
  return (settings) => {
    const [, path, value] = /^([^:]+):(.*)$/s.exec(text) ?? fail(`Write a resource as "*NAME: VALUE", not "${text}".`);
    const word = path.trim().replace(/^\w*[.*]/, '');
    const changed = withResource(settings, word, value.trim());
    if (!changed) warn(`The resource "${word}" is unknown, and is ignored.${suggest(word, SETTING_NAMES)}`);
    return changed ?? settings;
  };
}

/** `NAME[=VALUE]`. */
function toggle(text: string, on = true): Change {
  const [, word, value = String(on)] = /^([^=]*)(?:=(.*))?$/s.exec(text) as string[];
  return (settings) => withResource(settings, word, value) ?? fail(`There is no setting "${word}".`);
}

function sessionFile(file: string, warn: Warn): Change[] {
  return resourcesIn(file).map(({ text, line }) => (settings) => {
    try {
      return resource(text, (message) => warn(`${file}:${line}: ${message}`))(settings);
    } catch (error) {
      throw error instanceof InputError ? InputError.of([{ file, line, message: error.message }]) : error;
    }
  });
}

function checkVersion(least: string): void {
  if (!least) return;
  const [wanted] = /^\d+(\.\d+)?/.exec(least) ?? fail(`minVersion takes a version such as 4.1, not "${least}".`);
  if (wanted.localeCompare(S3270_VERSION, 'en', { numeric: true }) <= 0) return;
  fail(`minVersion is ${least}, and this terminal follows s3270 only up to ${S3270_VERSION}.`);
}
