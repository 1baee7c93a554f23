import { PeerError } from '../../base/peer-error.js';
import { CutHost } from '../../net/transfer/cut-host.js';
import { queryForDft } from '../../net/transfer/dft-host.js';
import { COMPLETE, type Dialogue, type TransferHost } from '../../net/transfer/host.js';
import { EXIT_HELP, framed, input, labelled, text, title, type Screen } from './screen.js';

/** Of all the files together, which are in memory. */
const MOST_BYTES = 256 * 2 ** 20;
const MOST_FILES = 1000;
/** SS-HCS12-1372-00 section 6.5. */
const FAILURES = {
  write: 'TRANS13 Error writing file to host: file transfer canceled',
  read: 'TRANS14 Error reading file from host: file transfer canceled',
  full: 'TRANS15 Required host storage unavailable: file transfer canceled',
  request: 'TRANS16 Incorrect request code: file transfer canceled',
  name: 'TRANS17 Missing or incorrect TSO data set name: file transfer canceled',
};
/** Where the options start: at VM's or CICS's bracket, or at the first of TSO's. */
const OPTIONS = / \(| (?=(?:ASCII|CRLF|APPEND)\b|(?:RECFM|SPACE)\()/;

const PROMPT = framed(EXIT_HELP, [
  title(2, 11, 'FILE TRANSFER'),
  text(4, 1, 'START A TRANSFER FROM YOUR TERMINAL. FILES ARE KEPT UNTIL THE HOST STOPS.'),
  ...labelled(6, 1, 'READY', input('command', 232)),
]);

class Full extends Error {}

/** The files of one sample host, which all its terminals share. They are kept as they came, with no translation. */
export class Files {
  private readonly contents = new Map<string, Uint8Array>();
  /** What is stored, and what is on its way in. */
  private size = 0;

  /** The prompt at which a terminal types its IND$FILE command. */
  prompt(message = ''): Screen {
    return {
      panel: PROMPT,
      content: { values: { message }, cursor: 'command' },
      answer: ({ aid, values }) => {
        if (aid !== 'enter') return undefined;
        const [, verb, operands] = /^IND\$FILE(?: +(\S+))?(.*)$/.exec(values.command ?? '') ?? [];
        if (operands === undefined) return { error: 'THE ONLY COMMAND IS IND$FILE', field: 'command' };
        return { program: (extended) => this.run(verb, operands, extended) };
      },
    };
  }

  /** A terminal with no extended data stream is not queried, and gets CUT frames. */
  private *run(verb: string | undefined, operands: string, extended: boolean): Dialogue<Screen> {
    const host = (extended ? yield* queryForDft() : undefined) ?? new CutHost();
    const named = operands.split(OPTIONS)[0];
    const name = named.trim().replace(/^'(.*)'$/, '$1');
    let message: string;
    try {
      if (verb !== 'GET' && verb !== 'PUT') message = FAILURES.request;
      else if (verb === 'GET') message = yield* this.get(host, name);
      else
        message = name ? yield* this.put(host, name, /\bAPPEND\b/.test(operands.slice(named.length))) : FAILURES.name;
    } catch (error) {
      if (!(error instanceof PeerError || error instanceof Full)) throw error;
      message = error instanceof Full ? FAILURES.full : FAILURES[verb === 'GET' ? 'read' : 'write'];
    }
    try {
      yield* host.end(message);
    } catch (error) {
      // Someone who typed the command with no transfer running still reads the message at the prompt.
      if (!(error instanceof PeerError)) throw error;
    }
    return this.prompt(message);
  }

  private *get(host: TransferHost, name: string): Dialogue<string> {
    const file = this.contents.get(name);
    if (!file) return FAILURES.name;
    yield* host.download(file);
    return COMPLETE;
  }

  private *put(host: TransferHost, name: string, append: boolean): Dialogue<string> {
    const { contents } = this;
    if (contents.size >= MOST_FILES && !contents.has(name)) throw new Full();
    const pieces: Uint8Array[] = [];
    let arriving = 0;
    try {
      yield* host.upload((bytes) => {
        if (this.size + bytes.length > MOST_BYTES) throw new Full();
        this.size += bytes.length;
        arriving += bytes.length;
        if (bytes.length > 0) pieces.push(bytes.slice());
      });
    } finally {
      this.size -= arriving;
    }
    const old = contents.get(name) ?? new Uint8Array();
    const file = Buffer.concat(append ? [old, ...pieces] : pieces);
    contents.set(name, file);
    this.size += file.length - old.length;
    return COMPLETE;
  }
}
