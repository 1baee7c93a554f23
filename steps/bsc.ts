// The harness as a BSC host. It shares no protocol code with the station, so that it can judge it.
import { Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { toHex } from '../src/devices/shared/hex.js';
import { parseBytes, parsePattern } from '../src/devices/shared/notation/notation.js';
import { byName } from '../src/devices/shared/tables.js';
import { CONTROL_CHARACTERS } from '../src/generated/bsc/control-characters.js';
import { CONTROL_SEQUENCES } from '../src/generated/bsc/control-sequences.js';
import { Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { expectBytes } from './support/bytes.js';
import { PLAYS_HOST } from './support/plays-host.js';

const SEQUENCE = byName(CONTROL_SEQUENCES);
const { stx, dle, itb, irs, etb, etx } = byName(CONTROL_CHARACTERS);
/** A station that has not ended its transmission after this many frames never will. */
const MOST_FRAMES = 10_000;
const [TICK_MS, MOST_TICKS] = [500, 120];

async function send(world: World, bytes: Iterable<number>): Promise<void> {
  const frame = Uint8Array.from(bytes);
  world.logRecord('host', frame);
  await world.part('line').send(frame);
  await world.collect();
}

async function nextFrame(world: World, wanted: string): Promise<Uint8Array> {
  if (world.inbox.length === 0) world.accept(await world.part('line').receive(true));
  const frame = world.inbox.shift();
  if (!frame) throw new Mismatch(`The host waited for ${wanted}, and the station sent nothing.`);
  return frame;
}

async function expectControl(world: World, name: keyof typeof SEQUENCE): Promise<void> {
  const word = name.toUpperCase();
  expectBytes(`The frame that should be ${word}`, [...SEQUENCE[name].bytes], await nextFrame(world, word));
}

/** The items of a list, which stand between slashes or on lines of their own. */
function itemsOf(world: World, list: string): string[] {
  const { setup } = world;
  if (setup.kind !== 'rje' || setup.wire !== 'hercules')
    throw new InputError('This step needs a 2780 or 3780 station on the hercules wire.');
  return (list.match(/(?:'[^']*'|[^/\n])+/g) ?? []).filter((item) => item.trim());
}

async function transmit(this: World, list: string): Promise<void> {
  const blocks = itemsOf(this, list).map((item) => parseBytes(item, this.dialect.sent));
  for (const [index, frame] of [SEQUENCE.enq.bytes, ...blocks].entries()) {
    await send(this, frame);
    await expectControl(this, index % 2 ? 'ack1' : 'ack0');
  }
  await send(this, SEQUENCE.eot.bytes);
}

/** Grants the station's bid, and acknowledges each block up to EOT. */
async function takeBlocks(world: World): Promise<Uint8Array[]> {
  await expectControl(world, 'enq');
  const blocks: Uint8Array[] = [];
  for (let count = 0; count < MOST_FRAMES; count++) {
    await send(world, SEQUENCE[blocks.length % 2 ? 'ack1' : 'ack0'].bytes);
    const frame = await nextFrame(world, 'a block or EOT');
    if (toHex(frame) === toHex(SEQUENCE.eot.bytes)) return blocks;
    if (toHex(frame) !== toHex(SEQUENCE.enq.bytes)) blocks.push(frame);
  }
  throw new Mismatch(`The station sent ${MOST_FRAMES} frames and no EOT.`);
}

/** A transparent record keeps its DLE STX, to mark it. */
function recordsOf(block: Uint8Array): Uint8Array[] {
  const transparent = block[0] === dle.code;
  const [opening, end] = [block[transparent ? 1 : 0], block[block.length - 1]];
  if (opening !== stx.code || (end !== etb.code && end !== etx.code) || (transparent && block.at(-2) !== dle.code))
    throw new Mismatch(`The station sent a frame that is not a block: ${toHex(block, ' ')}`);
  const records: number[][] = [[]];
  const text = transparent ? block.subarray(0, -2) : block.subarray(1, -1);
  for (let at = 0; at < text.length; at++) {
    const marked = transparent && text[at] === dle.code;
    const byte = text[marked ? ++at : at];
    if (transparent ? marked && byte === itb.code : byte === itb.code || byte === irs.code) records.push([]);
    else records[records.length - 1].push(...(marked && byte !== dle.code ? [dle.code, byte] : [byte]));
  }
  if (records[records.length - 1].length === 0) records.pop();
  return records.map((record) => Uint8Array.from(record));
}

function taker(noun: string, split: (block: Uint8Array) => Uint8Array[]): (this: World, list: string) => Promise<void> {
  return async function (list) {
    const expected = itemsOf(this, list).map((item) => parsePattern(item, this.dialect.received));
    const actual = (await takeBlocks(this)).flatMap(split);
    actual
      .slice(0, expected.length)
      .forEach((each, index) => expectBytes(`${noun} ${index + 1}`, expected[index], each));
    if (actual.length !== expected.length)
      throw new Mismatch(`The station sent ${actual.length} ${noun.toLowerCase()}s, not ${expected.length}.`);
  };
}

const checkBlocks = taker('Block', (block) => [block]);
const checkRecords = taker('Record', recordsOf);

/**
 * The host bids, sends blocks and ends with EOT; the station must acknowledge each in turn. Slashes or line ends
 * separate the blocks.
 * @example When the host transmits "STX 'ONE' ETB / STX 'TWO' ETX"
 */
When('the host transmits {string}', PLAYS_HOST, transmit);
When('the host transmits:', PLAYS_HOST, transmit);

/**
 * The host grants the station's bid and acknowledges its blocks up to EOT, which must be these.
 * @example Then the host takes the blocks "STX 'A' EM ETX"
 */
Then('the host takes the blocks {string}', PLAYS_HOST, checkBlocks);
Then('the host takes the blocks:', PLAYS_HOST, checkBlocks);

/**
 * The same, but checks the records, however they are blocked. A transparent one starts with DLE STX.
 * @example Then the host takes the records "'A' EM / 'B' EM"
 */
Then('the host takes the records {string}', PLAYS_HOST, checkRecords);
Then('the host takes the records:', PLAYS_HOST, checkRecords);

/**
 * No frame that the station has sent is a block. Its control frames, such as a new bid, are passed over.
 * @example Then the host receives no text
 */
Then('the host receives no text', PLAYS_HOST, async function (this: World) {
  // In real time, it takes a silence to show that no block is coming.
  for (let before = -1; before < this.inbox.length;) {
    before = this.inbox.length;
    this.accept(await this.part('line').receive(false));
  }
  const block = this.inbox.splice(0).find((frame) => frame.includes(stx.code));
  if (block) throw new Mismatch(`The station sent text: ${toHex(block, ' ')}`);
});

/**
 * The frame never reaches the station.
 * @example When the host sends "ACK1" but the line drops it
 */
When('the host sends {string} but the line drops it', PLAYS_HOST, function (this: World, notation: string) {
  this.log('host', `${this.dialect.outbound(parseBytes(notation, this.dialect.sent))} (dropped)`);
});

/**
 * The lowest bit of one byte, counted from 1, is inverted on the way.
 * @example When the host sends "SYN SYN STX 'A' ETX CRC PAD" but the line corrupts byte 4
 */
When(
  'the host sends {string} but the line corrupts byte {int}',
  PLAYS_HOST,
  function (this: World, notation: string, at: number) {
    const frame = parseBytes(notation, this.dialect.sent);
    if (at < 1 || at > frame.length)
      throw new InputError(`The frame has bytes 1 to ${frame.length}, and no byte ${at}.`);
    frame[at - 1] ^= 1;
    return send(this, frame);
  },
);

/**
 * The station's clock runs on before the frame arrives.
 * @example When the host sends "ACK1" but the line delays it 4 seconds
 */
When(
  'the host sends {string} but the line delays it {int} second(s)',
  PLAYS_HOST,
  async function (this: World, notation: string, seconds: number) {
    const frame = parseBytes(notation, this.dialect.sent);
    if (seconds < 0) throw new InputError('Time cannot run backwards.');
    await this.operate(`Waits ${seconds} s`, () => this.part('clock').advance(seconds * 1000));
    await send(this, frame);
  },
);

/**
 * The station's next frame, which it must have sent, never reaches the host.
 * @example When the line drops the station's frame
 */
When("the line drops the station's frame", async function (this: World) {
  await nextFrame(this, 'a frame to drop');
});

/**
 * Time passes until the station sends something, for a minute at most. This suits a station with any time-out.
 * @example When the station's wait for a reply runs out
 */
When("the station's wait for a reply runs out", async function (this: World) {
  this.log('operator', 'Waits for the station to time out');
  const before = this.inbox.length;
  for (let tick = 0; tick < MOST_TICKS && this.inbox.length === before; tick++) {
    await this.part('clock').advance(TICK_MS);
    await this.collect();
  }
});
