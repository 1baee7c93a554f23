import { isDeepStrictEqual } from 'node:util';
import { PeerError } from '../../base/peer-error.js';
import type { TargetRecord } from '../target.js';
import { StartError, Unsupported, type Device, type Setup, type Target, type TargetOptions } from '../target.js';
import { checkModel, clean, displayOn } from './display.js';
import { Link } from './link.js';
import { ListeningPort } from './port.js';
import { describeProfile, profileOf, type Profile } from './profile.js';
import { scoreRecord } from './score.js';

/** How long a person gets, as a number of time-outs: ten minutes to connect and two to reconnect, by default. */
const PATIENCE = { connect: 60, reconnect: 12 };
/** The longest that a timer can run. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;

interface Emulator {
  link: Link;
  profile: Profile;
}

/** Any TN3270 emulator that the user points at a port. One connection serves every scenario. */
export class ListenTarget implements Target {
  private readonly port: ListeningPort;
  private place = '';
  private emulator?: Emulator;

  constructor(
    place: string,
    private readonly options: TargetOptions,
  ) {
    this.port = new ListeningPort(place);
  }

  async start(): Promise<TargetRecord> {
    this.place = await this.port.open();
    say(`Listening on ${this.place}. Connect your emulator to it, and leave its keyboard alone.`);
    const { link, profile } = await this.admit('connect');
    const options = [link.protocol, ...describeProfile(profile)];
    say(`${profile.terminalType} has connected: ${options.join(', ')}.`);
    return { name: profile.terminalType, version: 'unknown', options, capabilities: profile.capabilities };
  }

  async open(setup: Setup): Promise<Device> {
    if (setup.kind !== 'display') throw new Unsupported([setup.kind]);
    const { profile } = this.emulator as Emulator;
    let { link } = this.emulator as Emulator;
    checkModel(setup, profile);
    // A connection lost before its first record is no fault of this scenario.
    if (!link.lost) await clean(link, profile).catch(unlessPeer);
    if (link.lost) {
      say(`The connection is lost. Connect the emulator to ${this.place} again, and the run will go on.`);
      ({ link } = await this.admit('reconnect'));
      await clean(link, profile);
    }
    return displayOn(link, profile, setup);
  }

  async conclude(summary: string[]): Promise<void> {
    if (!this.emulator || this.emulator.link.lost) return;
    const { link, profile } = this.emulator;
    // Some emulators blank their screen when the host hangs up, so a person gets a moment to read it.
    const watched = process.stderr.isTTY;
    try {
      await link.exchange(scoreRecord(watched ? [...summary, 'Press Enter to end.'] : summary, profile.sizes.default));
      if (watched) await link.attention();
    } catch {
      // The score is in the report too.
    }
  }

  async stop(): Promise<void> {
    this.port.close();
  }

  /** Waits for a terminal, passing over whatever else connects. After the first, it must be the same one. */
  private async admit(action: keyof typeof PATIENCE): Promise<Emulator> {
    const waitMs = Math.min(PATIENCE[action] * this.options.timeoutMs, LONGEST_WAIT_MS);
    const deadline = performance.now() + waitMs;
    for (let socket; (socket = await this.port.next(deadline));) {
      const link = new Link(socket, this.options.timeoutMs);
      try {
        const profile = await profileOf(link);
        const first = this.emulator?.profile ?? profile;
        if (isDeepStrictEqual(profile, first)) return (this.emulator = { link, profile });
        say(`Turned away ${profile.terminalType}: it differs from the ${first.terminalType} that began the run.`);
      } catch (error) {
        unlessPeer(error);
        say(`Turned a connection away. ${(error as PeerError).message}`);
      }
      link.close();
      if (performance.now() >= deadline) break;
    }
    throw new StartError(`No emulator ${action}ed to ${this.place} within ${Math.round(waitMs / 1000)} s.`);
  }
}

function unlessPeer(error: unknown): void {
  if (!(error instanceof PeerError)) throw error;
}

function say(message: string): void {
  // The line may hold the progress bar.
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  console.error(message);
}
