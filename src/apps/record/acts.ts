import type { Address } from '../../devices/3270/datastream/address.js';
import { AID, COMMAND, commandOf } from '../../devices/3270/datastream/codes.js';
import type { OperatorAction } from '../../devices/3270/display/operator-action.js';
import { modifiedFields } from '../../devices/3270/inbound/record.js';
import { Splitter } from '../../devices/3270/notation/pieces.js';
import { toHex } from '../../devices/shared/hex.js';
import { byName } from '../../devices/shared/tables.js';
import { BIND_FIELDS } from '../../generated/telnet/bind-fields.js';
import { Replay } from '../../net/tn3270/replay.js';
import { hiddenStarts, type HiddenFields } from '../../secrets/hidden-fields.js';
import { isData, type Data, type Entry } from '../decode/conversation.js';
import { KeyFinder } from '../decode/key-finder.js';
import type { RecordedDevice } from '../decode/recorded-device.js';
import { repair } from './repair.js';

export type HostType = '3270-data' | 'sscp-lu-data' | 'bind-image' | 'unbind';

/** One step of a scenario, before it is put into words. */
export type Act =
  | { kind: 'host'; type: HostType; data: Uint8Array }
  | { kind: 'operator'; action: OperatorAction }
  /** The display sends a record. It is `exact` if the recorded terminal sent the very same. */
  | { kind: 'reply'; exact: boolean }
  /** The scenario departs from the recording. The text holds none of the recording's own. */
  | { kind: 'note'; text: string };

/** How many entries after a read its reply is looked for. */
const REPLY_WINDOW = 32;

/** Turns one connection into acts, and adds to `secrets` what its non-display fields held. Nothing is redacted yet. */
export function actsOf(entries: Entry[], device: RecordedDevice, secrets: HiddenFields): Act[] {
  return new Reenactment(device, secrets).run([...entries]);
}

class Reenactment {
  private readonly acts: Act[] = [];
  private readonly replay: Replay;
  /** The non-display fields of any screen that the operator could type on since the last attention. */
  private hidden = new Set<Address>();
  private hiddenSscpInput = false;
  private hadText = false;

  constructor(
    device: RecordedDevice,
    private readonly secrets: HiddenFields,
  ) {
    this.replay = new Replay(device);
  }

  run(entries: (Entry | undefined)[]): Act[] {
    entries.forEach((entry, index) => {
      const takeReply = (): Uint8Array | undefined => {
        const ahead = entries.slice(index, index + REPLY_WINDOW);
        const found = ahead.findIndex((each) => each && isData(each, 'terminal', '3270-data'));
        if (found >= 0) entries[index + found] = undefined;
        return (ahead[found] as Data | undefined)?.data;
      };
      if (entry?.kind === 'unfinished') this.note(`An unfinished record from the ${entry.from} is left out.`);
      if (entry?.kind === 'command' && entry.from === 'terminal' && ['ip', 'brk', 'ao'].includes(entry.name)) {
        this.note(`The operator pressed ${entry.name === 'ao' ? 'Sys Req' : 'Attn'} here, which is left out.`);
      }
      if (entry?.kind !== 'data') return;
      if (entry.type === 'nvt-data') this.leaveOutText();
      else if (entry.from === 'host') this.fromHost(entry, takeReply);
      else this.fromTerminal(entry);
    });
    return this.acts;
  }

  private get splitter(): Splitter {
    return new Splitter(this.replay.display.sizes, this.replay.display.codePage);
  }

  private note(text: string): void {
    this.acts.push({ kind: 'note', text });
  }

  /** NVT has no fields, so nothing tells a password from other text. */
  private leaveOutText(): void {
    if (!this.hadText) this.note('NVT text is left out.');
    this.hadText = true;
  }

  private fromHost({ type, data }: Data, takeReply: () => Uint8Array | undefined): void {
    if (type === 'sscp-lu-data') this.hiddenSscpInput = this.secrets.addPieces(this.splitter.orders(data));
    if (type === 'sscp-lu-data' || type === 'unbind') return this.send(type, data);
    // After the sizes come names and user data, which a display does not need.
    if (type === 'bind-image') return this.send(type, data.subarray(0, byName(BIND_FIELDS).application.offset));
    if (type !== '3270-data') return;
    this.secrets.addPieces(this.splitter.outbound(data));
    const { record, causes, reads } = repair(data, this.replay);
    for (const cause of causes) {
      // A cause can quote the record's bytes.
      const safely = cause.replace(/ that starts \w+/, '');
      this.note(`${record.length > 0 ? 'Part of the next record' : 'A record'} is left out, since ${safely}.`);
    }
    if (record.length === 0) return;
    const reply = reads ? takeReply() : undefined;
    if (reply) this.typeBefore(record, reply);
    this.send(type, record);
    if (reads) this.expect(reply);
  }

  private send(type: HostType, data: Uint8Array): void {
    const { display } = this.replay;
    this.acts.push({ kind: 'host', type, data: data.slice() });
    this.replay.take(type, data);
    this.secrets.addFields(display.buffer);
    if (!display.keyboard.inhibits.shown) for (const start of hiddenStarts(display.buffer)) this.hidden.add(start);
  }

  private typeBefore(read: Uint8Array, reply: Uint8Array): void {
    if (reply[0] === AID['structured-field'].code) return;
    this.learnFrom(reply);
    if (!this.replay.shows('3270-data')) return;
    // In Read Partition, the command is the last byte.
    const command = commandOf(
      commandOf(read[0]) === COMMAND['write-structured-field'] ? read[read.length - 1] : read[0],
    );
    this.operate((finder) =>
      command === COMMAND['read-buffer'] ? finder.beforeReadBuffer(reply) : finder.beforeReadModified(reply),
    );
  }

  private fromTerminal({ type, data }: Data): void {
    if (type !== '3270-data' && type !== 'sscp-lu-data') return;
    if (type === '3270-data') this.learnFrom(data);
    else if (this.hiddenSscpInput) this.secrets.add(data, true);
    if (this.replay.shows(type)) {
      this.operate((finder) => (type === '3270-data' ? finder.attention(data) : finder.enterText(data)));
    }
    if (this.replay.sent.length === 0)
      return this.note('A record from the terminal is left out, since no key sends it.');
    this.hidden = new Set();
    this.expect(data);
  }

  /** An attention can cross a write on the wire, so its fields may be those of an earlier screen. */
  private learnFrom(record: Uint8Array): void {
    const { display } = this.replay;
    const hidden = new Set([...this.hidden, ...hiddenStarts(display.buffer)]);
    this.secrets.addPieces(this.splitter.inbound(record));
    const { fields, addressed } = modifiedFields(record);
    for (const [start, cells] of fields) if (addressed && hidden.has(start)) this.secrets.add(cells, true);
  }

  private operate(work: (finder: KeyFinder) => void): void {
    const finder = new KeyFinder(this.replay);
    work(finder);
    for (const action of finder.actions) this.acts.push({ kind: 'operator', action });
    this.secrets.addFields(this.replay.display.buffer);
  }

  private expect(recorded?: Uint8Array): void {
    const sent = this.replay.sent.shift() as Uint8Array;
    const exact = recorded !== undefined && toHex(recorded) === toHex(sent);
    // Query replies describe one make of terminal, so they are expected to differ.
    if (!exact && sent[0] !== AID['structured-field'].code) {
      const cause = recorded ? "differs from the reference emulator's" : 'is not in the recording';
      this.note(`The terminal's record ${cause}, so only its first byte is checked.`);
    }
    this.acts.push({ kind: 'reply', exact });
  }
}
