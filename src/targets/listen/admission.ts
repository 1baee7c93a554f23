import type { Socket } from 'node:net';
import { isDeepStrictEqual } from 'node:util';
import { PeerError } from '../../base/peer-error.js';
import { StartError } from '../target.js';
import type { Launcher } from './launcher.js';
import { Link } from './link.js';
import type { ListeningPort } from './port.js';
import { ProbeError, type Probe } from './probes.js';
import { profileOf, type Profile } from './profile.js';
import { say } from './say.js';

/** In time-outs. By default a person gets ten minutes to connect and two to reconnect, and a program gets 30 s. */
const PATIENCE = { connect: 60, reconnect: 12, launch: 3 };
/** The longest that a timer can run. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;
/** In a row, that bring no terminal and teach nothing. */
const MOST_LAUNCHES = 3;

export interface Emulator {
  link: Link;
  profile: Profile;
}

/** Lets a terminal in, passing over whatever else connects. After the first, it must be the same one. */
export class Admission {
  /** What has killed the emulator, and is not sent again. */
  readonly fatal = new Set<Probe>();
  private offerTn3270e = true;
  private first?: Profile;
  /** Why the last attempt came to nothing. */
  private trouble = '';

  constructor(
    private readonly port: ListeningPort,
    private readonly timeoutMs: number,
    private readonly launcher?: Launcher,
  ) {}

  admit(): Promise<Emulator> {
    this.trouble = '';
    return this.launcher ? this.launch(this.launcher) : this.wait();
  }

  private waitMs(action: keyof typeof PATIENCE): number {
    return Math.min(PATIENCE[action] * this.timeoutMs, LONGEST_WAIT_MS);
  }

  private async wait(): Promise<Emulator> {
    const action = this.first ? 'reconnect' : 'connect';
    const deadline = performance.now() + this.waitMs(action);
    for (let socket; performance.now() < deadline && (socket = await this.port.next(deadline));) {
      const emulator = await this.examine(socket);
      if (emulator) return emulator;
    }
    const seconds = Math.round(this.waitMs(action) / 1000);
    throw new StartError(`No emulator ${action}ed to ${this.port.place} within ${seconds} s. ${this.trouble}`.trim());
  }

  private async launch(launcher: Launcher): Promise<Emulator> {
    for (let fruitless = 0; fruitless < MOST_LAUNCHES;) {
      await launcher.end();
      this.port.turnAwayWaiting();
      const known = this.fatal.size;
      const ended = launcher.launch(this.port.reachedAt.host, this.port.reachedAt.port, this.waitMs('launch'));
      const socket = await this.port.next(performance.now() + LONGEST_WAIT_MS, ended);
      if (!socket) this.trouble = String(ended.reason);
      const emulator = socket && (await this.examine(socket));
      if (emulator) return emulator;
      if (this.fatal.size === known) fruitless++;
    }
    throw new StartError(`The command of --launch was started ${MOST_LAUNCHES} times, to no avail. ${this.trouble}`);
  }

  private async examine(socket: Socket): Promise<Emulator | undefined> {
    const link = new Link(socket, this.timeoutMs, this.offerTn3270e);
    try {
      await link.negotiate();
      const profile = await profileOf(link, this.fatal);
      this.first ??= profile;
      if (isDeepStrictEqual(traitsOf(profile), traitsOf(this.first))) {
        this.offerTn3270e = link.protocol === 'TN3270E';
        return { link, profile };
      }
      this.trouble = `Turned away ${profile.terminalType}: it differs from the ${this.first.terminalType} that began the run.`;
      say(this.trouble);
    } catch (error) {
      if (!(error instanceof PeerError)) throw error;
      this.trouble = error.message;
      say(this.first ? `Turned a connection away. ${error.message}` : this.learnFrom(error));
    }
    link.close();
    return undefined;
  }

  /** Spares the next connection what this one died of, and says so. */
  private learnFrom(error: PeerError): string {
    if (!(error instanceof ProbeError)) {
      // It may have been the offer, or the lack of one.
      this.offerTn3270e = !this.offerTn3270e;
      return `Turned a connection away. ${error.message} The next will ${this.offerTn3270e ? '' : 'not '}be offered TN3270E.`;
    }
    if (!error.probe) return error.message;
    this.fatal.add(error.probe);
    const next = this.launcher ? 'It will be started again' : `Connect it to ${this.port.place} again`;
    return `${error.message} ${next}, and it will be graded without ${error.probe}.`;
  }
}

function traitsOf({ terminalType, sizes, colour, capabilities }: Profile): unknown {
  return { terminalType, sizes, colour, capabilities };
}
