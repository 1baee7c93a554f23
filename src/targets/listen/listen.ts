import { PeerError } from '../../base/peer-error.js';
import { Unsupported, type Device, type Setup, type Target, type TargetOptions, type TargetRecord } from '../target.js';
import { Admission, type Emulator } from './admission.js';
import { checkModel, clean, displayOn } from './display.js';
import { Launcher } from './launcher.js';
import { ListeningPort } from './port.js';
import { describeProfile } from './profile.js';
import { say } from './say.js';
import { scoreRecord } from './score.js';

/** Any TN3270 emulator that the user points at a port. One connection serves every scenario. */
export class ListenTarget implements Target {
  private readonly port: ListeningPort;
  private readonly launcher?: Launcher;
  private readonly admission: Admission;
  private emulator?: Emulator;

  constructor(place: string, { launch, folder, timeoutMs }: TargetOptions) {
    this.port = new ListeningPort(place);
    this.launcher = launch === undefined ? undefined : new Launcher(launch, folder);
    this.admission = new Admission(this.port, timeoutMs, this.launcher);
  }

  async start(): Promise<TargetRecord> {
    await this.port.open();
    const next = this.launcher ? 'Starting your emulator' : 'Connect your emulator to it, and leave its keyboard alone';
    say(`Listening on ${this.port.place}. ${next}.`);
    const { link, profile } = (this.emulator = await this.admission.admit());
    const spared = [...this.admission.fatal].map((probe) => `without ${probe}, which it did not survive`);
    const options = [link.protocol, ...describeProfile(profile), ...spared];
    say(`${profile.terminalType} has connected: ${options.join(', ')}.`);
    return { name: profile.terminalType, version: 'unknown', options, capabilities: profile.capabilities };
  }

  async open(setup: Setup): Promise<Device> {
    if (setup.kind !== 'display') throw new Unsupported([setup.kind]);
    const { profile } = this.emulator as Emulator;
    let { link } = this.emulator as Emulator;
    checkModel(setup, profile);
    // The last scenario has cleaned the terminal. A connection lost since is no fault of this one.
    if (!link.lost) await link.exchange().catch(unlessPeer);
    if (link.lost) {
      const next = this.launcher
        ? 'Starting the emulator again'
        : `Connect the emulator to ${this.port.place} again, and the run will go on`;
      say(`The connection is lost. ${next}.`);
      ({ link } = this.emulator = await this.admission.admit());
      await clean(link, profile);
    }
    return displayOn(link, profile, setup);
  }

  async conclude(summary: string[]): Promise<void> {
    if (!this.emulator || this.emulator.link.lost) return;
    const { link, profile } = this.emulator;
    // Some emulators blank their screen when the host hangs up, so a person gets a moment to read it.
    const watched = process.stderr.isTTY && !this.launcher;
    try {
      await link.exchange(scoreRecord(watched ? [...summary, 'Press Enter to end.'] : summary, profile.sizes.default));
      if (watched) await link.attention();
    } catch {
      // The score is in the report too.
    }
  }

  async stop(): Promise<void> {
    this.port.close();
    await this.launcher?.stop();
  }
}

function unlessPeer(error: unknown): void {
  if (!(error instanceof PeerError)) throw error;
}
