import { Exchange } from '../../client/exchange.js';
import type { Session } from '../../client/session.js';
import { stableTexts } from '../../client/title.js';
import type { Transaction } from '../../client/transcript.js';
import type { ScreenImage } from '../../devices/3270/screen-image.js';
import type { Footage, Frame, TimedTransaction, TraceMode } from '../footage.js';
import type { Seat } from './desk.js';

/** A frame while it is being made. */
interface Take {
  step: string;
  exchange: Exchange;
  seat?: Seat;
  screen?: ScreenImage;
  keyboardLocked?: boolean;
}

/** Of each step's exchange. A step that turns many pages keeps the last of them. */
const MOST_CHARACTERS = 1 << 17;

/** Follows one scenario step by step: its response times, and the screen and the records of each step. */
export class Film {
  private readonly takes: Take[] = [];
  private readonly calls: { step: number; from?: string; transaction: Transaction }[] = [];
  /** The step that called the host. It has ended, but the answer is its own. */
  private awaiting?: Take;

  constructor(private readonly mode: TraceMode) {}

  follow(session: Session): void {
    const { client, transcript, stopwatch } = session;
    const takeFor = (): Take | undefined =>
      this.awaiting?.seat?.session === session ? this.awaiting : this.takes.at(-1);
    stopwatch.onCall = (transaction, view) => {
      // A title is text of the screen, which only a full trace keeps for every scenario.
      const from = this.mode === 'on' ? stableTexts(view())[0] : undefined;
      if (this.takes.length > 0) this.calls.push({ step: this.takes.length - 1, from, transaction });
    };
    if (this.mode === 'off' || !transcript) return;
    transcript.onEntry = (from, text, bytes) =>
      (from === 'operator' ? this.takes.at(-1) : takeFor())?.exchange.add(from, text, bytes);
    client.terminal.on('change', () => {
      if (this.awaiting?.seat?.session === session && !client.hostsTurn) this.endAwaiting();
    });
  }

  /** `seat` is where the step before has left the operator. */
  beginStep(step: string, seat?: Seat): void {
    this.endStep(seat);
    this.takes.push({ step, exchange: new Exchange(MOST_CHARACTERS) });
  }

  end(failed: boolean, seat?: Seat): Footage {
    this.endStep(seat);
    this.endAwaiting();
    const transactions = this.calls.map(({ transaction, ...call }): TimedTransaction => ({
      ...call,
      ...transaction,
      text: this.takes[call.step].step,
    }));
    const kept = this.takes.length > 0 && (this.mode === 'on' || (this.mode === 'failures' && failed));
    return { ...(transactions.length > 0 && { transactions }), ...(kept && { trace: this.frames() }) };
  }

  private endStep(seat?: Seat): void {
    const take = this.takes.at(-1);
    if (!take || take.seat || !seat || this.mode === 'off') return;
    this.endAwaiting();
    take.seat = seat;
    this.awaiting = take;
    if (!seat.session.client.hostsTurn) this.endAwaiting();
  }

  private endAwaiting(): void {
    const take = this.awaiting;
    this.awaiting = undefined;
    if (!take?.seat) return;
    const { session } = take.seat;
    take.screen = session.client.display.image();
    take.keyboardLocked = session.client.hostsTurn || session.client.display.keyboard.inhibits.shown !== undefined;
  }

  private frames(): Frame[] {
    let last: string | undefined;
    return this.takes.map(({ step, exchange, seat, screen, keyboardLocked }) => {
      const state = screen && JSON.stringify([seat?.name, screen, keyboardLocked]);
      const changed = state !== last;
      last = state;
      return {
        step,
        terminal: seat?.name,
        exchange: exchange.entries(),
        ...(changed && { screen, keyboardLocked }),
      };
    });
  }
}
