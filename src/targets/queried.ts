import { PeerError } from '../base/peer-error.js';
import { MODEL, type Model } from '../devices/3270/datastream/models.js';
import type { QueryReplies } from '../devices/3270/inbound/query-replies.js';
import { claimsOf, QUERY, readReplies, unclaimedIn, type Testimony } from './claims.js';
import { Unsupported, type Device, type Setup, type Target, type TargetRecord } from './target.js';

const EXTENDED_MODELS: Model[] = Object.values(MODEL).filter(({ traits, needs }: Model) => traits && !needs);

/** A target whose displays are queried once, at the start, and are then graded only on what they claim. */
export class QueriedTarget implements Target {
  private readonly testimonies: Testimony[] = [];

  /** Capabilities are `assumed` by a driver whose emulator has no way to declare any. */
  constructor(
    private readonly target: Target,
    private readonly capabilities: 'declared' | 'assumed' = 'declared',
  ) {}

  async start(): Promise<TargetRecord> {
    const record = await this.target.start();
    const declared = record.capabilities;
    if (!declared.includes('display') || !declared.includes('extended-data-stream')) return record;
    for (const colour of [false, true]) {
      const answer = await this.query(colour);
      if (answer) this.testimonies.push({ colour, declared, assumed: this.capabilities === 'assumed', ...answer });
    }
    if (this.testimonies.length === 0) return record;
    return { ...record, capabilities: [...new Set(this.testimonies.flatMap(claimsOf))] };
  }

  async open(setup: Setup): Promise<Device> {
    const device = await this.target.open(setup);
    // To a 3277, the codes of the extended data stream mean something else.
    const model = setup.kind === 'display' && MODEL[setup.model].traits ? MODEL[setup.model] : undefined;
    const testimony = this.testimonies.find(({ colour }) => colour === model?.colour);
    const { line } = device;
    if (!testimony || !line) return device;
    const send = async (record: Uint8Array): Promise<void> => {
      const missing = unclaimedIn(record, testimony);
      if (missing.length > 0) throw new Unsupported(missing);
      await line.send(record);
    };
    device.line = { send, receive: () => line.receive() };
    return device;
  }

  stop(): Promise<void> {
    return this.target.stop();
  }

  /** Asks the first model of that kind that the target has. Undefined if it has none. */
  private async query(colour: boolean): Promise<{ replies?: QueryReplies } | undefined> {
    for (const { name } of EXTENDED_MODELS.filter((model) => model.colour === colour)) {
      let device: Device | undefined;
      try {
        device = await this.target.open({ kind: 'display', model: name, numericLock: true });
        await device.line?.send(QUERY);
        return { replies: readReplies((await device.line?.receive())?.[0]) };
      } catch (error) {
        ignoreTargets(error);
        // A scenario will meet the same fault, and report it with its evidence.
        if (device || error instanceof PeerError) return {};
      } finally {
        await device?.close().catch(ignoreTargets);
      }
    }
    return undefined;
  }
}

function ignoreTargets(error: unknown): void {
  if (!(error instanceof PeerError || error instanceof Unsupported)) throw error;
}
