import type { Duplex } from 'node:stream';
import { Client } from '../../../client/client.js';
import { RecordPrinter } from '../../../client/record-printer.js';
import { ATTRIBUTE } from '../../../devices/3270/datastream/codes.js';
import type { Rejection } from '../../../devices/3270/datastream/rejection.js';
import { Display, TODAYS_TERMINAL, type DisplayOptions } from '../../../devices/3270/display/display.js';
import { operate, type OperatorAction } from '../../../devices/3270/display/operator-action.js';
import type { ScreenImage } from '../../../devices/3270/screen-image.js';
import { DisplayStation } from '../../../devices/3270/station/display-station.js';
import { toHex } from '../../../devices/shared/hex.js';
import { parseBytes } from '../../../devices/shared/notation/notation.js';
import { has } from '../../../devices/shared/tables.js';
import type { TerminalOptions } from '../../../net/tn3270/identity.js';
import type { Tn3270Terminal } from '../../../net/tn3270/terminal.js';
import { HiddenFields } from '../../../secrets/hidden-fields.js';
import type { DisplayEvent } from '../../../secrets/recording.js';
import { Redactor } from '../../../secrets/redactor.js';
import { applicationScenario, displayScenario, STAND_IN } from './display-scenario.js';
import { History } from './history.js';
import { Log } from './log.js';

/** A 3270 from power-on, with or without a host, and a record of all that is done to it. */
export class DisplayBench {
  readonly display: Display;
  readonly log = new Log();
  /** How the connection ended, if it has. */
  ending?: string;
  /** Why the last record was refused, if it was. */
  rejection?: Rejection;
  onChange?: () => void;
  /** Absent while there is no host. */
  private client?: Client;
  private readonly printer: RecordPrinter;
  private readonly redactor = new Redactor();
  private readonly hiddenFields: HiddenFields;
  private readonly history = new History<DisplayEvent>();
  private drawn = '';

  constructor(readonly options: DisplayOptions) {
    this.display = new Display({ ...TODAYS_TERMINAL, ...options });
    this.printer = new RecordPrinter(this.display);
    this.hiddenFields = new HiddenFields(this.redactor, this.display.codePage);
    this.standAlone();
  }

  get terminal(): Tn3270Terminal | undefined {
    return this.client?.terminal;
  }

  get locked(): boolean {
    return this.terminal?.locked ?? this.display.keyboard.inhibits.shown !== undefined;
  }

  /** With the operator information area. */
  image(): ScreenImage {
    return new DisplayStation(this.display).image();
  }

  connect(line: Duplex, options: TerminalOptions): void {
    this.client = new Client(this.display, line, options);
    this.client.terminal
      .on('record', (from, data) => this.note(from, data))
      .on('rejection', (rejection) => this.refuse(rejection))
      .on('passedOver', (cause) => this.passOver(cause))
      .on('change', () => this.heard())
      .on('close', (fault) => {
        this.client = undefined;
        this.ending = fault ?? 'The connection has ended.';
        this.standAlone();
      });
  }

  type(text: string): void {
    for (const character of text) this.typeCharacter(character);
    this.onChange?.();
  }

  operate(action: Exclude<OperatorAction, { character: string }>): void {
    const switched = 'keylock' in action || 'colourSwitch' in action;
    // The screen of an NVT or an SSCP hides nothing, so what is done there is not kept.
    if (switched || (this.in3270Mode && !('moveTo' in action && this.locked)))
      this.history.add({ kind: 'operator', action });
    this.perform(action);
    this.onChange?.();
  }

  /** Acts as a host would. A reply is logged, and does not go to the real host. Throws a NotationError. */
  send(notation: string): void {
    const data = parseBytes(notation, this.printer.dialect.sent);
    this.note('host', data);
    const { reply, rejection, passedOver = [] } = this.display.execute(data);
    for (const cause of passedOver) this.passOver(cause);
    if (rejection) this.refuse(rejection);
    if (reply) this.note('terminal', reply);
    this.onChange?.();
  }

  scenario(): string {
    this.hiddenFields.addFields(this.display.buffer);
    return displayScenario(this.options, this.history, this.redactor);
  }

  /** Undefined until a host has been connected. */
  get applicationTest(): (() => string) | undefined {
    if (!this.client && this.ending === undefined) return undefined;
    return () => {
      this.hiddenFields.addFields(this.display.buffer);
      return applicationScenario(this.options, this.history, this.redactor, this.client ? false : undefined);
    };
  }

  private get in3270Mode(): boolean {
    return !this.terminal || this.terminal.mode === '3270';
  }

  /** A keystroke that is lost or refused may have been meant for a password, so it is not kept either. */
  private typeCharacter(character: string): void {
    const { buffer, keyboard } = this.display;
    const heard = this.in3270Mode && !this.locked;
    const hidden = has(buffer.attributeOf(buffer.cursor), ATTRIBUTE.hidden);
    this.perform({ character });
    if (!heard) return;
    const refusal = keyboard.inhibits.shown;
    const standIn = refusal === 'numeric' ? 'X' : refusal === 'minus-symbol' ? '☐' : STAND_IN;
    this.history.add({ kind: 'operator', action: { character: hidden || refusal ? standIn : character } });
  }

  private perform(action: OperatorAction): void {
    if (this.client && ('key' in action || 'character' in action)) this.client.strike(action);
    else operate(this.display, action);
  }

  /** Telnet that leaves the screen alone needs no drawing. */
  private heard(): void {
    const state = [this.terminal?.mode, this.terminal?.writes, this.terminal?.connection.received.records].join();
    if (state !== this.drawn) this.onChange?.();
    this.drawn = state;
  }

  private standAlone(): void {
    this.display.onAttention = () => this.note('terminal', this.display.readModified());
  }

  private note(from: 'host' | 'terminal', data: Uint8Array): void {
    this.hiddenFields.addFields(this.display.buffer);
    if (from === 'host') {
      this.rejection = undefined;
      this.history.add({ kind: 'host', type: '3270-data', data: Uint8Array.from(data) });
    }
    const notation = this.printer.follow(from, data)();
    const text = this.redactor.printed(notation);
    this.log.add({ from, text, hex: text === notation ? toHex(data, ' ') : undefined });
  }

  private passOver(cause: string): void {
    this.log.add({ from: 'terminal', text: `Passed over: ${cause}.`, fault: true });
  }

  private refuse(rejection: Rejection): void {
    this.rejection = rejection;
    const sense = rejection.sense === 'command-reject' ? 'Command reject' : 'Operation check';
    this.log.add({ from: 'terminal', text: `${sense}: ${rejection.cause}.`, fault: true });
  }
}
