import { counted } from '../../base/text.js';
import { AID, COMMAND, commandOf } from '../../devices/3270/datastream/codes.js';
import { splitStructuredFields } from '../../devices/3270/datastream/structured-fields.js';
import { TODAYS_TERMINAL } from '../../devices/3270/display/display.js';
import { Splitter, takesOrders } from '../../devices/3270/notation/pieces.js';
import { PRINTER_BUFFER } from '../../devices/3270/printer/commands.js';
import { Printer } from '../../devices/3270/printer/printer.js';
import { codePage } from '../../devices/shared/code-page.js';
import { toHex } from '../../devices/shared/hex.js';
import { printData } from '../../devices/shared/notation/print.js';
import { AIDS } from '../../generated/3270/aids.js';
import { command } from '../../net/telnet/encode.js';
import { Replay } from '../../net/tn3270/replay.js';
import type { Data, Entry } from './conversation.js';
import type { Drawing } from './draw.js';
import { explain3270 } from './explain-3270.js';
import { explainEntry } from './explain-telnet.js';
import { KeyFinder } from './key-finder.js';
import type { Line, Section } from './listing.js';
import { describeDevice, type RecordedDevice } from './recorded-device.js';
import type { End } from './trace.js';

/** Explains the records of one display or printer in turn, and keeps what they leave on its screen or paper. */
export class Decoder3270 {
  private readonly replay: Replay;
  private readonly printer?: Printer;
  private splitter: Splitter;
  /** The host's read that the next inbound record answers. */
  private asked = false;

  constructor(private readonly device: RecordedDevice) {
    this.replay = new Replay({ ...device, ...TODAYS_TERMINAL });
    if (device.printer) this.printer = new Printer(device);
    this.splitter = this.newSplitter();
  }

  /** A record with no Telnet around it. */
  record(data: Uint8Array, given?: End): Section {
    const from = given ?? directionOf(data);
    const heading = `From the ${from}: ${counted(data.length, 'byte')}, for ${describeDevice(this.device)}`;
    const { lines, notes = [] } = this.data(from, { kind: 'data', type: '3270-data', data });
    const other = from === 'host' ? 'terminal' : 'host';
    if (!given && commandOf(data[0]) && isAid(data[0]) && couldBeInbound(data)) {
      notes.push(`${toHex([data[0]])} is both a command and an AID. For the other reading, give --from ${other}.`);
    }
    if (toHex(data.subarray(-2)) === toHex(command('eor'))) {
      notes.push('The last two bytes may be the end of a Telnet record. If so, give --telnet.');
    }
    return { heading, lines, notes };
  }

  entry(entry: Entry): Section {
    const place = entry.line ? `Line ${entry.line}, ${entry.from}` : `From the ${entry.from}`;
    const heading = `${place}: ${explainEntry(entry, this.replay.display.fitted)}`;
    return { heading, ...(entry.kind === 'data' ? this.data(entry.from, entry) : { lines: [] }) };
  }

  drawing(): Drawing {
    return this.printer ? { paper: this.printer.paper.image() } : { screen: this.replay.display.image() };
  }

  private data(from: End, { type, data }: Data): Pick<Section, 'lines' | 'notes'> {
    const notes = from === 'host' ? this.fromHost(type, data) : this.fromTerminal(type, data);
    if (type === 'bind-image' || type === 'unbind') this.splitter = this.newSplitter();
    const { splitter } = this;
    if (type === 'sscp-lu-data') return { lines: explain3270(splitter.orders(data)) };
    if (type === 'scs-data' && data.length > 0) return { lines: [this.characterString(data)] };
    if (type !== '3270-data') return { lines: [] };
    return { lines: explain3270(from === 'host' ? splitter.outbound(data) : splitter.inbound(data)), notes };
  }

  private fromHost(type: Data['type'], data: Uint8Array): string[] {
    const { printer, replay } = this;
    const {
      reply,
      rejection,
      passedOver = [],
    } = printer && type === '3270-data' ? printer.execute(data) : replay.take(type, data);
    this.asked ||= reply !== undefined;
    const notes = passedOver.map(
      (cause) => `By the manual this ends in an operation check: ${cause}. Today's emulators pass over it and go on.`,
    );
    if (!rejection) return notes;
    return [
      ...notes,
      `This ends in ${rejection.sense === 'command-reject' ? 'a command reject' : 'an operation check'}: ${rejection.cause}.`,
    ];
  }

  /** What the operator typed stays on the screen. */
  private fromTerminal(type: Data['type'], data: Uint8Array): string[] {
    const { replay } = this;
    if (type === '3270-data' && !this.asked) new KeyFinder(replay).attention(data);
    if (type === 'sscp-lu-data' && replay.shows(type)) new KeyFinder(replay).enterText(data);
    if (type === '3270-data') this.asked = false;
    replay.sent.length = 0;
    return [];
  }

  private characterString(bytes: Uint8Array): Line {
    const notation = printData(bytes, codePage(this.device.codePage)).join(' ');
    return { bytes, notation, meaning: 'An SNA character string, which is not drawn' };
  }

  private newSplitter(): Splitter {
    const { sizes, codePage } = this.replay.display;
    return new Splitter(this.printer ? { default: PRINTER_BUFFER, alternate: PRINTER_BUFFER } : sizes, codePage);
  }
}

const isAid = (code: number): boolean => AIDS.some((aid) => aid.code === code);

/** An AID is alone, or has the cursor's address and then text or an SBA. */
function couldBeInbound(record: Uint8Array): boolean {
  if (AIDS.some(({ code, read }) => code === record[0] && read === 'short')) return record.length === 1;
  const [cursor] = new Splitter({ default: PRINTER_BUFFER, alternate: PRINTER_BUFFER }, codePage())
    .inbound(record)
    .slice(1);
  return cursor?.part === 'cursor' && cursor.usual === undefined;
}

/** Several commands share their codes with AIDs. Such a record is the host's, unless it makes no sense as a command. */
export function directionOf(record: Uint8Array): End {
  if (AID['sys-req'].heading.every((code, index) => code === record[index])) return 'terminal';
  if (!isAid(record[0])) return 'host';
  const named = commandOf(record[0]);
  if (!named) return 'terminal';
  if (record.length < 3 || takesOrders(record[0])) return 'host';
  return named === COMMAND['write-structured-field'] && !splitStructuredFields(record).rejection ? 'host' : 'terminal';
}
