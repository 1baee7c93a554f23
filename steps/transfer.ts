import { Given, Then, When } from '@cucumber/cucumber';
import { readKeywords, type TransferRequest } from '../src/client/transfer/options.js';
import { parseBytes, parsePattern } from '../src/devices/shared/notation/notation.js';
import { expectText, Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { CutHost } from '../src/net/transfer/cut-host.js';
import { queryForDft } from '../src/net/transfer/dft-host.js';
import { COMPLETE, type Dialogue } from '../src/net/transfer/host.js';
import type { FileTransferPart } from '../src/targets/families/transfer.js';
import { expectBytes } from './support/bytes.js';
import { defineChoice } from './support/choice.js';
import { bytewise, FILE_VOCABULARY } from './support/file-notation.js';
import { nextRecord } from './support/line.js';
import { terminalOf } from './support/on-screen.js';
import { PLAYS_HOST } from './support/plays-host.js';
import { CHECKS } from '../src/harness/runner/step-needs.js';

defineChoice('sends-or-receives', Object.entries({ sends: 'send', receives: 'receive' }));
defineChoice('dft-or-cut', Object.entries({ DFT: 'dft-transfer', CUT: 'cut-transfer' }));
defineChoice('succeeds-or-fails', Object.entries({ succeeds: true, fails: false }));

/** More records than any file in notation needs, even a byte at a time. */
const MOST_RECORDS = 1 << 21;

const keywordsIn = (text: string): Partial<TransferRequest> =>
  readKeywords(
    text
      .split(',')
      .map((each) => each.trim())
      .filter(Boolean),
  );
const fileBytes = (notation: string): Uint8Array => parseBytes(bytewise(notation), FILE_VOCABULARY);

function expectFile(subject: string, notation: string, bytes: Uint8Array): void {
  expectBytes(subject, parsePattern(bytewise(notation), FILE_VOCABULARY), bytes);
}

/** Either protocol will do. */
function transferOf(world: World): FileTransferPart {
  try {
    world.need('cut-transfer');
  } catch {
    world.need('dft-transfer');
  }
  return world.part('transfer');
}

async function play<Result>(world: World, dialogue: Dialogue<Result>): Promise<Result> {
  let step = dialogue.next();
  for (let count = 0; !step.done; count++) {
    world.logRecord('host', step.value);
    await world.part('line').send(step.value);
    const reply = await nextRecord(world);
    if (!reply) throw new Mismatch("The terminal did not answer the host's last record.");
    if (count > MOST_RECORDS) throw new Mismatch('The terminal does not come to the end of the file.');
    step = dialogue.next(reply);
  }
  return step.value;
}

/**
 * Makes the file that the terminal sends, or receives over. Text in quotes is UTF-8.
 * @example Given a local file of "'ONE' 0A 'TWO' 0A"
 */
Given('a local file of {string}', PLAYS_HOST, function (this: World, notation: string) {
  return transferOf(this).store(fileBytes(notation));
});

/**
 * The terminal sends the IND$FILE command. The keywords are those of `Transfer()`, and `HostFile` is A.B unless given.
 * @example When the operator starts a transfer with "Direction=send, Mode=binary"
 */
When('the operator starts a transfer with {string}', PLAYS_HOST, function (this: World, keywords: string) {
  const order = { direction: 'receive', hostFile: 'A.B', ...keywordsIn(keywords) } as const;
  return this.operate(`starts a transfer with "${keywords}"`, () => transferOf(this).start(order));
});

/**
 * The terminal tells the host at its next request.
 * @example When the operator cancels the transfer
 */
When('the operator cancels the transfer', PLAYS_HOST, function (this: World) {
  return this.operate('cancels the transfer', () => transferOf(this).cancel());
});

/**
 * Plays IND$FILE from after the command to its last message, and checks every reply. The terminal may cut the file
 * into records or frames as it likes.
 * @example Then the host receives the file "00 FF*5000" by DFT
 */
Then(
  'the host {sends-or-receives} the file {string} by {dft-or-cut}',
  PLAYS_HOST,
  async function (this: World, direction: string, notation: string, protocol: string) {
    this.need(protocol);
    const host = protocol === 'cut-transfer' ? new CutHost() : await play(this, queryForDft());
    if (!host) throw new Mismatch('The query reply has no Distributed Data Management reply.');
    const received: Uint8Array[] = [];
    await play(
      this,
      direction === 'send' ? host.download(fileBytes(notation)) : host.upload((bytes) => received.push(bytes)),
    );
    await play(this, host.end(COMPLETE));
    if (direction === 'receive') expectFile('The file that the host received', notation, Buffer.concat(received));
  },
);

/**
 * The whole file.
 * @example Then the local file holds "00 FF 'A'"
 */
Then('the local file holds {string}', PLAYS_HOST, async function (this: World, notation: string) {
  const { bytes } = await transferOf(this).file();
  if (!bytes) throw new Mismatch('There is no local file.');
  expectFile('The local file', notation, bytes);
});

/**
 * What the terminal tells its operator. The text is the host's message, or `*` for any.
 * @example Then the transfer fails after 0 bytes, with "TRANS17 Missing or incorrect TSO data set name"
 */
Then(
  'the transfer {succeeds-or-fails} after {int} byte(s), with {string}',
  PLAYS_HOST,
  async function (this: World, succeeds: boolean, count: number, text: string) {
    this.need('transfer-result');
    const { complete, bytes, message } = await transferOf(this).result();
    const words = (well?: boolean, size?: number, said?: string): string =>
      well === undefined ? 'It has not ended' : `It ${well ? 'succeeds' : 'fails'} after ${size} bytes, with "${said}"`;
    const shown = text === '*' && message ? text : message;
    expectText('The transfer has another result.', words(succeeds, count, text), words(complete, bytes, shown));
  },
);

async function move(world: World, direction: string, from: string, to: string, keywords = ''): Promise<void> {
  const options = keywordsIn(keywords);
  const terminal = await terminalOf(world);
  await (direction === 'send' ? terminal.send(from, to, options) : terminal.receive(from, to, options));
}

/**
 * Moves a file with IND$FILE, from a live host's command prompt, and fails unless the host reports success. The first
 * name is the file that exists. A local name is from the working folder.
 * @example When the operator sends "rates.txt" as "PAY.RATES"
 */
When(
  'the operator {sends-or-receives} {string} as {string}',
  CHECKS,
  function (this: World, direction: string, from: string, to: string) {
    return move(this, direction, from, to);
  },
);

/**
 * The same, with keywords of `Transfer()`.
 * @example When the operator receives "PAY.RATES" as "rates.bin" with "Mode=binary, Exist=replace"
 */
When(
  'the operator {sends-or-receives} {string} as {string} with {string}',
  CHECKS,
  function (this: World, direction: string, from: string, to: string, keywords: string) {
    return move(this, direction, from, to, keywords);
  },
);
