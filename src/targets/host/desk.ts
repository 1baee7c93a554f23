import { InputError } from '../../base/input-error.js';
import { suggest } from '../../base/suggest.js';
import type { Session } from '../../client/session.js';
import { Terminal } from '../../client/terminal.js';
import type { DisplayOptions } from '../../devices/3270/display/display.js';
import { stationParts } from '../builtin/display.js';
import type { Application } from '../families/application.js';
import type { DisplayParts } from '../families/display.js';
import { HARNESS_AS_HOST, Unsupported, type Device, type Evidence } from '../target.js';

export interface Seat {
  /** Absent for a scenario's only terminal. */
  name?: string;
  session: Session;
  terminal: Terminal;
  station: Omit<DisplayParts, 'line'>;
}

/** The terminals of one scenario. The steps work the one that the operator has turned to. */
export class Desk {
  /** Absent until a terminal has connected. */
  current?: Seat;
  private readonly seats = new Map<string | undefined, Seat>();

  constructor(private readonly dial: (asked: Partial<DisplayOptions>) => Promise<Session>) {}

  get sessions(): Session[] {
    return Array.from(this.seats.values(), ({ session }) => session);
  }

  async connect(name?: string, asked: Partial<DisplayOptions> = {}): Promise<void> {
    const earlier = this.seats.get(name)?.session;
    await earlier?.settle().finally(() => earlier.close());
    const session = await this.dial(asked);
    const { client } = session;
    const station = stationParts(client.display, () => undefined);
    this.seats.set(name, (this.current = { name, session, terminal: new Terminal(session, false), station }));
    try {
      await client.awaitFirstScreen(session.timeoutMs);
    } catch (error) {
      session.close();
      throw error;
    }
  }

  /** It does not wait, and nor does a later `close` of the device. */
  evidence(): Evidence {
    for (const session of this.sessions) session.giveUp();
    if (!this.current) return { exchange: [] };
    const { client, transcript } = this.current.session;
    return {
      exchange: transcript?.entries() ?? [],
      screen: client.display.image(),
      keyboardLocked: client.terminal.locked,
    };
  }

  hangUp(): void {
    for (const session of this.sessions) session.close();
  }

  /** Call once a terminal has connected. */
  device(): Device {
    const seat = (): Seat => this.current as Seat;
    const settled = <T>(read: () => T | Promise<T>): { read(): Promise<T> } => ({
      read: () => seat().session.settle().then(read),
    });
    const application: Application = {
      get current() {
        return seat().terminal;
      },
      reach: async () => seat().terminal,
      connect: (name) => this.connect(name),
      turnTo: async (name) => this.turnTo(name),
      awaitKeyboard: (timeout) => seat().terminal.waitForKeyboard({ timeout }),
      awaitText: (text, timeout) => seat().terminal.waitFor(text, { timeout }),
      awaitDisconnection: () => seat().terminal.waitForDisconnection(),
    };
    return {
      application,
      screen: settled(() => seat().station.screen.read()),
      indicators: settled(() => seat().station.indicators.read()),
      fields: settled(() => seat().session.view().fields),
      keyboard: {
        type: (text) => seat().terminal.type(text),
        press: (keys) => seat().session.press(keys),
        locked: () => seat().terminal.locked(),
      },
      line: { send: () => Promise.reject(new Unsupported([HARNESS_AS_HOST])), receive: async () => [] },
      // Each terminal's last AID has its answer too, so that a host that drops on it does not go unseen.
      close: () =>
        Promise.all(this.sessions.map((session) => session.settle()))
          .then(() => {})
          .finally(() => this.hangUp()),
    };
  }

  private turnTo(name: string): void {
    const names = [...this.seats.keys()].flatMap((each) => each ?? []);
    if (!names.includes(name)) throw new InputError(`This scenario has no terminal "${name}".${suggest(name, names)}`);
    this.current = this.seats.get(name);
  }
}
