import { InputError } from '../../base/input-error.js';
import { suggest } from '../../base/suggest.js';

/** The keywords of s3270's Transfer(), with its defaults. */
export interface TransferOptions {
  /** Decides the syntax of the command. `tso` unless given. */
  host?: 'tso' | 'vm' | 'cics';
  /** `ascii` unless given: text, which the host translates. */
  mode?: 'ascii' | 'binary';
  /** For text. Unless it is `keep`, lines end in LF here and in CR LF on the wire. */
  cr?: 'auto' | 'add' | 'remove' | 'keep';
  /** For text. Unless it is `no`, the local file is UTF-8, and the host's file is in the terminal's code page. */
  remap?: 'yes' | 'no';
  /** What becomes of a file that is there already. `keep` unless given, which refuses to receive over a local file. */
  exist?: 'keep' | 'replace' | 'append';
  /** This and the next six describe a new file on the host. */
  recfm?: 'default' | 'fixed' | 'variable' | 'undefined';
  lrecl?: number;
  blksize?: number;
  allocation?: 'default' | 'tracks' | 'cylinders' | 'avblock';
  primarySpace?: number;
  secondarySpace?: number;
  avblock?: number;
  /** The most bytes in a DFT transmission: 16,384 unless given, and brought within 256 to 32,767. */
  bufferSize?: number;
}

export interface TransferRequest extends TransferOptions {
  /** `receive` unless given. */
  direction?: 'send' | 'receive';
  hostFile: string;
  localFile: string;
}

type Keyword = keyof TransferRequest;

const VALUES: Record<Keyword, string[] | 'text' | 'number'> = {
  direction: ['receive', 'send'],
  hostFile: 'text',
  localFile: 'text',
  host: ['tso', 'vm', 'cics'],
  mode: ['ascii', 'binary'],
  cr: ['auto', 'add', 'remove', 'keep'],
  remap: ['yes', 'no'],
  exist: ['keep', 'replace', 'append'],
  recfm: ['default', 'fixed', 'variable', 'undefined'],
  lrecl: 'number',
  blksize: 'number',
  allocation: ['default', 'tracks', 'cylinders', 'avblock'],
  primarySpace: 'number',
  secondarySpace: 'number',
  avblock: 'number',
  bufferSize: 'number',
};

export const KEYWORDS = Object.keys(VALUES) as Keyword[];
export const spelled = (keyword: string): string => keyword[0].toUpperCase() + keyword.slice(1);

function refuse(message: string): never {
  throw new InputError(message);
}

/** Keywords and values may be in any letter case, and a value from a list may be cut short. */
export function readOptions(pairs: Iterable<readonly [string, unknown]>): Partial<TransferRequest> {
  const options: Record<string, string | number> = {};
  for (const [word, given] of pairs) {
    const keyword =
      KEYWORDS.find((each) => each.toLowerCase() === word.toLowerCase()) ??
      refuse(`A transfer has no option "${word}".${suggest(word, KEYWORDS.map(spelled))}`);
    if (given !== undefined) options[keyword] = valueOf(keyword, String(given));
  }
  return options;
}

function valueOf(keyword: Keyword, text: string): string | number {
  const values = VALUES[keyword];
  if (values === 'text') return text;
  if (values === 'number') {
    return /^\d{1,9}$/.test(text) ? Number(text) : refuse(`${spelled(keyword)} is a whole number, not "${text}".`);
  }
  const value = text && values.find((each) => each.startsWith(text.toLowerCase()));
  return value || refuse(`${spelled(keyword)} is one of ${values.join(', ')}; not "${text}".`);
}

/** Each is KEYWORD=VALUE, or else a keyword whose value is the next. */
export function readKeywords(words: string[]): Partial<TransferRequest> {
  const pairs: [string, string][] = [];
  for (let at = 0; at < words.length; at++) {
    const [, keyword = words[at], value = words[++at]] = /^([^=]*)=(.*)$/s.exec(words[at]) ?? [];
    pairs.push([keyword, value ?? refuse(`The option "${keyword}" has no value.`)]);
  }
  return readOptions(pairs);
}

const ALLOCATION: Keyword[] = ['blksize', 'allocation', 'primarySpace', 'secondarySpace', 'avblock'];

/** Refuses a request that lacks something, or has an option that would be ignored. */
export function checkRequest(request: Partial<TransferRequest>): TransferRequest {
  const { host = 'tso', allocation = 'default' } = request;
  const need = (keyword: Keyword): unknown => request[keyword] || refuse(`A transfer needs ${spelled(keyword)}.`);
  const only = (keywords: Keyword[], holds: boolean, where: string): void => {
    const stray = keywords.find((keyword) => request[keyword] && request[keyword] !== 'default');
    if (stray && !holds) refuse(`${spelled(stray)} is only for ${where}.`);
  };
  need('hostFile');
  need('localFile');
  only(['recfm', 'lrecl', ...ALLOCATION], request.direction === 'send', 'sending');
  only(['recfm', 'lrecl'], host !== 'cics', 'TSO and VM hosts');
  only(ALLOCATION, host === 'tso', 'TSO hosts');
  if (request.mode === 'binary' && (request.cr === 'add' || request.cr === 'remove')) only(['cr'], false, 'text');
  if (allocation !== 'default') need('primarySpace');
  if (allocation === 'avblock') need('avblock');
  return request as TransferRequest;
}
