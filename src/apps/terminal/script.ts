import { setTimeout } from 'node:timers/promises';
import { PeerError } from '../../base/peer-error.js';
import { Client } from '../../client/client.js';
import { ATTRIBUTE } from '../../devices/3270/datastream/codes.js';
import { Display } from '../../devices/3270/display/display.js';
import { has } from '../../devices/shared/tables.js';
import { dial } from '../../net/dial.js';
import type { Tn3270Terminal } from '../../net/tn3270/terminal.js';
import { fail } from './fail.js';
import { readHostName, type HostName } from './host-name.js';
import { displayOptionsOf, type SettingName, type Settings } from './settings.js';
import { Traces } from './traces.js';

const NEED_A_NEW_DISPLAY: SettingName[] = ['model', 'oversize', 'codePage'];
const ONLY_AT_START: SettingName[] = ['hostname', 'minVersion', 'scriptPort', 'scriptPortOnce'];
/** For each connection. A reader that ignores standard error must not fill its pipe. */
const MOST_WARNINGS = 10;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MODE_LETTERS = { negotiating: 'P', unbound: 'P', '3270': 'I', 'sscp-lu': 'I', nvt: 'L', closed: 'N' };

export interface Link extends HostName {
  client: Client;
  terminal: Tn3270Terminal;
  /** As Connect() was given it. */
  text: string;
  since: number;
}

/** What a script's actions share: the settings, the display and its connection. */
export class Script {
  /** It outlasts a connection, so the last screen can still be read. */
  display: Display;
  /** The latest connection, which may have ended. */
  last?: Link;
  /** The host's count of writes when the script last read the screen or called the host. */
  writesSeen?: number;
  /** What Snap() saved. */
  snapshot?: { display: Pick<Display, 'buffer' | 'codePage'>; status: string };
  /** Is told when a transfer has begun. */
  onTransfer?: () => void;
  /** A Transfer(Cancel) has acted before its turn. */
  cancelledAhead = false;
  readonly traces: Traces;
  private readonly finishing = new AbortController();
  private dialling = false;

  constructor(
    private current: Settings,
    private readonly warn: (message: string) => void,
  ) {
    this.display = this.switchOn();
    this.traces = new Traces(warn);
    this.traces.apply(current);
  }

  /** Aborted when the program is to end. */
  get finished(): AbortSignal {
    return this.finishing.signal;
  }

  get settings(): Readonly<Settings> {
    return this.current;
  }

  /** Undefined while there is no connection. */
  get link(): Link | undefined {
    return this.last?.client.closed ? undefined : this.last;
  }

  get terminal(): Tn3270Terminal | undefined {
    return this.link?.terminal;
  }

  change(settings: Settings): void {
    displayOptionsOf(settings);
    const fitting = NEED_A_NEW_DISPLAY.find((name) => settings[name] !== this.current[name]);
    if (fitting && this.link) fail(`Cannot change ${fitting} while connected`);
    const late = ONLY_AT_START.find((name) => settings[name] !== this.current[name]);
    if (late) fail(`${late} can be given only at the start`);
    this.traces.apply(settings);
    const retimed = settings.nopSeconds !== this.current.nopSeconds;
    this.current = settings;
    if (retimed) this.keepAlive();
    if (fitting) this.display = this.switchOn();
    this.display.keyboard.numericLock = settings.numericLock;
    this.display.keyboard.insertMode = settings.insertMode;
  }

  /** Hangs up, and cuts short whatever any script is waiting for. */
  finish(): void {
    this.finishing.abort();
    this.terminal?.close();
  }

  sleep(seconds: number): Promise<undefined> {
    return setTimeout(timerMs(seconds), undefined, { signal: this.finished }).catch(() => undefined);
  }

  /** Returns once the host has written to the screen. */
  async connect(text: string): Promise<void> {
    if (this.link || this.dialling) fail('Already connected');
    const name = readHostName(text, this.settings);
    const seconds = Number(this.settings.connectTimeout) || undefined;
    const since = Date.now();
    this.dialling = true;
    const socket = await dial(name.destination, seconds ? AbortSignal.timeout(timerMs(seconds)) : undefined)
      .catch((error: unknown) =>
        error instanceof PeerError ? fail('Connection failed:', error.message) : Promise.reject(error),
      )
      .finally(() => (this.dialling = false));
    this.display = new Display(displayOptionsOf(this.settings));
    const client = new Client(this.display, socket, name.options);
    const { terminal } = client;
    let warnings = 0;
    const warn = (text: string): void => void (++warnings <= MOST_WARNINGS && this.warn(text));
    terminal.on('rejection', ({ cause }) => warn(`A record from the host was refused: ${cause}.`));
    terminal.on('passedOver', (cause) => warn(`Part of a record from the host was passed over: ${cause}.`));
    this.last = { ...name, client, terminal, text, since };
    this.writesSeen = undefined;
    this.traces.follow(this.last);
    this.keepAlive();
    if (this.finished.aborted) terminal.close();
    if (!(await this.until(() => terminal.writes > 0, seconds && seconds - (Date.now() - since) / 1000))) {
      if (!this.link) this.failDisconnected();
      terminal.close();
      const { refusal } = terminal.connection;
      fail('Connection failed:', `The host wrote nothing within ${seconds} s.`, ...(refusal ? [refusal] : []));
    }
  }

  /** False if the time runs out, or the connection ends, before `condition` holds. */
  async until(condition: () => boolean, seconds?: number): Promise<boolean> {
    return this.link?.client.until(condition, seconds === undefined ? undefined : timerMs(seconds)) ?? condition();
  }

  failDisconnected(): never {
    const fault = this.last?.terminal.fault;
    return fail('Host disconnected', ...(fault ? [fault] : []));
  }

  /** From now, Wait(Output) waits for the host to write again. */
  catchUp(): void {
    this.writesSeen = this.terminal?.writes;
  }

  /** The status line, less its last field. */
  status(): string {
    const { link, terminal } = this;
    const { buffer, model } = this.display;
    const { cursor, columns } = buffer;
    return [
      terminal && !terminal.locked ? 'U' : 'L',
      buffer.formatted ? 'F' : 'U',
      has(buffer.attributeOf(cursor), ATTRIBUTE.protected) ? 'P' : 'U',
      link ? `C(${link.destination.host})` : 'N',
      terminal?.mode === 'nvt' && terminal.characterMode ? 'C' : MODE_LETTERS[terminal?.mode ?? 'closed'],
      model.name.split('-')[1],
      buffer.size / columns,
      columns,
      Math.floor(cursor / columns),
      cursor % columns,
      '0x0',
    ].join(' ');
  }

  private keepAlive(): void {
    this.terminal?.connection.keepAlive(timerMs(Number(this.settings.nopSeconds)));
  }

  private switchOn(): Display {
    return new Display(displayOptionsOf(this.settings));
  }
}

export function timerMs(seconds: number): number {
  return Math.max(0, Math.min(Math.ceil(seconds * 1000), LONGEST_TIMER_MS));
}
