import type { CodePage } from '../../shared/code-page.js';
import type { Aid, Command } from '../datastream/codes.js';
import type { Outcome } from '../datastream/rejection.js';
import type { Buffer3270 } from '../display/buffer.js';
import type { Inhibits } from '../display/inhibits.js';
import { Cut } from './cut.js';
import { Dft } from './dft.js';
import type { Transfer } from './transfer.js';

export const DEFAULT_BUFFER_SIZE = 16_384;

/** The display, as a transfer works it. */
export interface TransferringDisplay {
  readonly buffer: Buffer3270;
  readonly codePage: CodePage;
  readonly keyboard: { readonly inhibits: Inhibits };
  aid: Aid;
  readModified(): Uint8Array;
}

/** A display's partner to IND$FILE. The host chooses the protocol, so it listens for both. */
export class FileTransfer {
  /** The latest transfer, which may have ended. */
  latest?: Transfer;
  private dft = new Dft();
  private cut?: Cut;
  /** The reply to the latest structured field, until the host goes on. */
  private replied?: Uint8Array;

  constructor(private readonly display: TransferringDisplay) {}

  get running(): Transfer | undefined {
    return this.latest?.result ? undefined : this.latest;
  }

  /** LIMIN and LIMOUT of the Distributed Data Management reply. */
  get bufferSize(): number {
    return this.running?.bufferSize ?? DEFAULT_BUFFER_SIZE;
  }

  /** Call before the command goes to the host. */
  begin(transfer: Transfer): void {
    this.latest = transfer;
    this.dft = new Dft();
    this.cut = new Cut(transfer, this.display.codePage);
  }

  /** A structured field of IND$FILE's. Undefined if it has no meaning here. */
  execute(field: Uint8Array): Outcome | undefined {
    const outcome = this.dft.execute(field, this.running);
    this.replied = outcome?.reply;
    return outcome;
  }

  /** Sees each command once it has been carried out, and gives the outcome that stands. */
  follow(command: Command['name'], outcome: Outcome): Outcome {
    const { display, replied, running } = this;
    if (!running) return outcome;
    // A host that has lost a record asks for it again in this way.
    if (command === 'read-modified' && replied) return { reply: replied };
    if (outcome.reply !== replied) this.replied = undefined;
    const { inhibits } = display.keyboard;
    const aid = !outcome.reply && !inhibits.shown && this.cut?.answer(display.buffer);
    if (!aid) return outcome;
    inhibits.raise('system-lock');
    display.aid = aid;
    return { ...outcome, reply: display.readModified() };
  }
}
