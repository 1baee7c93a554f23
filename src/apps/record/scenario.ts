import { AID } from '../../devices/3270/datastream/codes.js';
import type { OperatorAction } from '../../devices/3270/display/operator-action.js';
import { parseQueryReplies } from '../../devices/3270/inbound/query-replies.js';
import { erases, Splitter, takesOrders, type Piece } from '../../devices/3270/notation/pieces.js';
import { toHex } from '../../devices/shared/hex.js';
import { OperatorSteps, rowsOf, writeDisplay } from '../../gherkin/display-steps.js';
import { ScreenChecks } from '../../gherkin/screen-checks.js';
import { ScenarioWriter } from '../../gherkin/writer.js';
import { escaped } from '../../net/telnet/encode.js';
import { readBind } from '../../net/tn3270/bind.js';
import { Replay } from '../../net/tn3270/replay.js';
import { DATA_TYPE } from '../../net/tn3270/tn3270e.js';
import type { RecordedDevice } from '../decode/recorded-device.js';
import type { Act, HostType } from './acts.js';

/** The steps of one connection. */
export function scenarioOf(title: string, acts: Act[], device: RecordedDevice): ScenarioWriter {
  return new RecordedScenario(new ScenarioWriter(title), acts, device).write();
}

/** It takes the reference display through the acts, since the checks come from that. */
class RecordedScenario {
  private readonly operator: OperatorSteps;
  private readonly checks: ScreenChecks;
  private readonly replay: Replay;
  /** Only a Telnet connection has an SSCP-LU session, or a BIND to change the screen's sizes. */
  private readonly telnet: boolean;
  private splitter: Splitter;
  /** The display has been sent something since it was switched on. */
  private used = false;
  /** The host has written since the screen was last checked. */
  private unchecked = false;
  /** Terminals differ in whether they lock the keyboard after answering a read. */
  private answered = false;

  constructor(
    private readonly writer: ScenarioWriter,
    private readonly acts: Act[],
    device: RecordedDevice,
  ) {
    this.operator = new OperatorSteps(writer);
    this.checks = new ScreenChecks(writer);
    this.replay = new Replay(device);
    const { fitted } = this.replay.display;
    const resizes = (image: Uint8Array): boolean =>
      JSON.stringify(readBind(image, fitted).sizes) !== JSON.stringify(fitted);
    this.telnet = acts.some(
      (act) => act.kind === 'host' && (act.type === 'sscp-lu-data' || (act.type === 'bind-image' && resizes(act.data))),
    );
    this.splitter = this.switchOn();
  }

  write(): ScenarioWriter {
    for (const act of this.acts) {
      if (act.kind !== 'operator') this.operator.flush();
      if (act.kind === 'host') this.host(act.type, act.data);
      else if (act.kind === 'operator') this.operate(act.action);
      else if (act.kind === 'reply') this.reply(act.exact);
      else this.writer.comment(act.text);
    }
    this.operator.flush();
    this.checkScreen();
    return this.writer;
  }

  private switchOn(): Splitter {
    const { options, display } = this.replay;
    const numericLock = !this.acts.some(({ kind }) => kind === 'operator');
    writeDisplay(this.writer, { ...options, numericLock }, this.telnet);
    if (this.telnet) this.writer.step('When', 'the host negotiates TN3270E with "BIND-IMAGE"');
    this.used = false;
    // The notation of the wire does not follow the screen's size.
    const { fitted } = display;
    return new Splitter(this.telnet ? { ...fitted, alternate: fitted.default } : fitted, display.codePage);
  }

  private host(type: HostType, data: Uint8Array): void {
    const pieces = type === '3270-data' ? this.splitter.outbound(data) : this.splitter.orders(data);
    const commands = pieces.flatMap(({ part, bytes }) => (part === 'command' ? [bytes[0]] : []));
    const erasing = !this.replay.shows(type) || commands.some(erases);
    // Writes that only add to a screen are checked together.
    if (erasing || !commands.every(takesOrders)) this.checkScreen();
    if (erasing) this.checks.forget();
    this.replay.take(type, data);
    if (type === 'bind-image' || type === 'unbind') return this.bind(type, data);
    this.used = true;
    this.answered = this.replay.sent.length > 0;
    this.unchecked ||= !this.answered || commands.some(takesOrders);
    if (this.telnet) this.writer.bytes('When', 'the host sends Telnet', framed(type, '0000', pieces));
    else this.writer.bytes('When', 'the host sends', rowsOf(pieces));
  }

  private bind(type: HostType, data: Uint8Array): void {
    if (this.telnet) {
      const image = { part: 'rest', bytes: data, notation: toHex(data) } as const;
      this.writer.bytes('When', 'the host sends Telnet', framed(type, '0000', [image]));
    } else if (this.used) {
      this.writer.comment('The session passes to another application, which starts with an empty screen.');
      this.splitter = this.switchOn();
    }
  }

  private operate(action: OperatorAction): void {
    this.checkScreen();
    this.operator.add(action);
    this.replay.operate(action);
  }

  private reply(exact: boolean): void {
    const { writer, replay, telnet } = this;
    const record = replay.sent.shift();
    if (!record) return;
    const text = replay.shows('sscp-lu-data');
    const query = !text && record[0] === AID['structured-field'].code;
    const area = query && !telnet && parseQueryReplies(record).usableArea;
    if (area)
      return writer.step('Then', 'the host receives query replies with', [
        ['usable area', `${area.columns}x${area.rows}`],
      ]);
    const whole = text ? this.splitter.orders(record) : this.splitter.inbound(record);
    const any = { part: 'rest', bytes: new Uint8Array(), notation: '...' } as const;
    const pieces = exact && !query ? whole : [...(text ? [] : whole.slice(0, 1)), any];
    if (telnet)
      writer.bytes('Then', 'the host receives Telnet', framed(text ? 'sscp-lu-data' : '3270-data', '?? ??', pieces));
    else writer.bytes('Then', 'the host receives', rowsOf(pieces));
  }

  private checkScreen(): void {
    if (!this.unchecked) return;
    this.unchecked = false;
    const { display } = this.replay;
    this.checks.check(display);
    if (!this.telnet && !this.answered && !display.keyboard.inhibits.shown)
      this.writer.step('Then', 'the keyboard is unlocked');
  }
}

/** A TN3270E message that asks for no response. */
function framed(type: HostType, sequence: string, pieces: Omit<Piece, 'columns'>[]): string[] {
  const onWire = pieces.map((piece) => {
    const doubled = escaped(piece.bytes);
    return doubled.length > piece.bytes.length ? { ...piece, notation: toHex(doubled) } : piece;
  });
  return [
    `${toHex([DATA_TYPE[type].code])} 00 00 ${sequence} /* ${type.toUpperCase()} */`,
    ...rowsOf(onWire),
    'IAC EOR',
  ];
}
