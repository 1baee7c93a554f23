import { InputError } from '../../base/input-error.js';
import { counted } from '../../base/text.js';
import { codePageOf, DEFAULT_CHARACTER_SET, type CharacterSetName } from '../../devices/3250/character-set.js';
import { SET_MODE } from '../../devices/3250/codes.js';
import { Assembler, type BufferProgram } from '../../devices/3250/notation/assembler.js';
import { commandOf } from '../../devices/3270/datastream/codes.js';
import { MODEL, sizesOf } from '../../devices/3270/datastream/models.js';
import { Dialect3270 } from '../../devices/3270/notation/dialect.js';
import { CODE, type WireName } from '../../devices/rje/bsc/codes.js';
import { BscDialect } from '../../devices/rje/notation/dialect.js';
import { codePage } from '../../devices/shared/code-page.js';
import { CONTROL_SEQUENCES } from '../../generated/bsc/control-sequences.js';
import { conversationOf } from './conversation.js';
import { pictureOf, programSection } from './decode-3250.js';
import { Decoder3270, directionOf } from './decode-3270.js';
import type { Drawing } from './draw.js';
import { explainBsc } from './explain-bsc.js';
import { explainSense, explainStatus } from './explain-status.js';
import { located, parseRecords, tidied, type Input } from './input.js';
import type { Section } from './listing.js';
import { negotiates } from './readers/sessions.js';
import { describeDevice, recordedDeviceOf, type DeviceFlags, type RecordedDevice } from './recorded-device.js';
import type { End, Trace } from './trace.js';

export type Device = '3270' | '3287' | '3250' | 'bsc' | 'status' | 'sense';

export interface DecodeOptions extends DeviceFlags {
  device?: Device;
  from?: End;
  telnet?: boolean;
  wire?: WireName;
  characterSet?: CharacterSetName;
  origin?: number;
}

export interface Decoded {
  sections: Section[];
  /** Absent if the device has nothing to look at. */
  draw?: () => Drawing;
}

type Bytes = Exclude<Input, { format: 'trace' }>;

export function decode(input: Input, options: DecodeOptions): Decoded {
  if (input.format === 'trace') return decodeTrace(input.trace, input.name as string, options);
  const recordedDevice = { ...recordedDeviceOf(options), printer: options.device === '3287' };
  const device = options.device ?? (options.from || options.telnet ? '3270' : guessDevice(input, recordedDevice));
  if (device === '3250') return decodeProgram(input, options);
  const records = recordsOf(input, device, recordedDevice, options.from);
  const each = (what: string, explain: (record: Uint8Array) => Section['lines']): Decoded => ({
    sections: records.map((record) => ({
      heading: `${what}: ${counted(record.length, 'byte')}`,
      lines: explain(record),
    })),
  });
  switch (device) {
    case 'status':
      return each('Status', explainStatus);
    case 'sense':
      return each('Sense', explainSense);
    case 'bsc': {
      const wire = options.wire ?? ([CODE.syn, CODE.pad].includes(records[0][0]) ? 'line' : 'hercules');
      return each(`BSC, with --wire ${wire}`, (record) => explainBsc(record, wire, codePage(recordedDevice.codePage)));
    }
  }
  if (options.telnet || negotiates(records[0])) {
    const reads = records.map((bytes) => ({ from: options.from ?? 'host', bytes }));
    return decodeTrace({ connections: [reads], codePages: [] }, input.name ?? 'The bytes', options);
  }
  const decoder = new Decoder3270(recordedDevice);
  return { sections: records.map((record) => decoder.record(record, options.from)), draw: () => decoder.drawing() };
}

function decodeTrace(trace: Trace, name: string, options: DecodeOptions): Decoded {
  if (options.device && options.device !== '3270' && options.device !== '3287') {
    throw new InputError(`${name} holds TN3270 sessions, so --device ${options.device} does not apply.`);
  }
  let decoder: Decoder3270;
  const sections = trace.connections.flatMap((reads) => {
    const entries = conversationOf(reads, name);
    const recordedDevice = recordedDeviceOf(options, entries, trace);
    if (options.device) recordedDevice.printer = options.device === '3287';
    decoder = new Decoder3270(recordedDevice);
    const opening = { heading: `A connection to ${describeDevice(recordedDevice)}`, lines: [] };
    return [opening, ...entries.map((entry) => decoder.entry(entry))];
  });
  return { sections, draw: () => decoder.drawing() };
}

function decodeProgram(input: Bytes, { characterSet = DEFAULT_CHARACTER_SET, origin }: DecodeOptions): Decoded {
  let program = programOf(input, characterSet);
  if (program.bytes.length === 0) throw empty(input);
  if (origin !== undefined) program = { bytes: program.bytes, origin, start: origin };
  return {
    sections: [programSection(program, characterSet)],
    draw: () => ({ picture: pictureOf(program, characterSet) }),
  };
}

function programOf(input: Bytes, set: CharacterSetName): BufferProgram {
  if (input.format === 'binary') return { bytes: Buffer.concat(input.records), origin: 0, start: 0 };
  const text = tidied(input.text);
  return located({ ...input, text }, 0, () => new Assembler(codePageOf(set)).assemble(text));
}

function recordsOf(input: Bytes, device: Device, recordedDevice: RecordedDevice, from?: End): Uint8Array[] {
  if (input.format === 'binary') return input.records;
  const page = codePage(recordedDevice.codePage);
  const dialect = new Dialect3270(sizesOf(MODEL[recordedDevice.model], recordedDevice.oversize), page);
  const follow = (record: Uint8Array): string =>
    dialect[(from ?? directionOf(record)) === 'host' ? 'outbound' : 'inbound'](record);
  const records =
    device === 'bsc'
      ? parseRecords(input, new BscDialect('line', page).sent)
      : parseRecords(input, from === 'terminal' ? dialect.received : dialect.sent, follow);
  if (records.length === 0) throw empty(input);
  return records;
}

function empty({ name }: Bytes): InputError {
  return new InputError(`${name ? `${name}: ` : ''}There are no bytes to decode.`);
}

/** By the first byte, or by the first mnemonic. */
function guessDevice(input: Bytes, recordedDevice: RecordedDevice): Device {
  const page = codePage(recordedDevice.codePage);
  if (input.format === 'hex') {
    const [word = ''] =
      /^[a-z]\w*:?/i.exec(
        input.text
          .replace(/#.*|\/\*[^]*?\*\//g, '')
          .trim()
          .toUpperCase(),
      ) ?? [];
    const known = new Dialect3270(MODEL[recordedDevice.model], page).sent.mnemonics.has(word);
    if (!known && new Assembler(page).forText('').mnemonics.has(word)) return '3250';
    if (/^\w*[G-Z]\w*:$/.test(word)) return '3250';
    if (!known && new BscDialect('line', page).sent.mnemonics.has(word)) return 'bsc';
  }
  const [record] = recordsOf(input, '3270', recordedDevice);
  const [first, second] = record;
  if (first === SET_MODE) return '3250';
  const opensFrame = [CODE.syn, CODE.stx, ...CONTROL_SEQUENCES.map(({ bytes }) => bytes[0])].includes(first);
  // STX is also the channel's code for Read Buffer, which has no data.
  const framed =
    (opensFrame && !(commandOf(first) && record.length === 1)) || (first === CODE.pad && second === CODE.syn);
  return framed ? 'bsc' : '3270';
}
