import { InputError } from '../base/input-error.js';
import { PeerError } from '../base/peer-error.js';
import { counted } from '../base/text.js';
import type { Position } from '../devices/3270/screen-image.js';
import { describePlace, locate, valueOf, type Found, type Place } from './places.js';
import { NotShown } from './screen-error.js';
import type { Session } from './session.js';
import type { View } from './view.js';

export interface WaitOptions {
  /** In seconds. The terminal's own unless given. */
  timeout?: number;
}

export interface TypingOptions extends WaitOptions {
  /** Masks the text in errors and traces. What goes into a non-display field is masked anyway. */
  secret?: boolean;
}

/** Does one of a terminal's methods, and gives its failure the screen. */
export type Attempt = <T>(
  options: WaitOptions | undefined,
  work: (session: Session, timeoutMs: number) => Promise<T>,
) => Promise<T>;

/** An unset environment variable is the usual way to get here with no string. */
export function typable(text: string): string {
  if (typeof text === 'string') return text;
  throw new InputError(
    `The text to type must be a string, not ${text === undefined ? 'undefined' : `a ${typeof text}`}.`,
  );
}

/** Where typing into a place starts, and whether the rest of the field is erased first. Throws unless `text` can go there. */
export function entryAt(view: View, place: Place, text: string): { address: number; erases: boolean } {
  const { subject, address, field } = locate(view, place);
  if (field ? field.protected : view.fields.length > 0) throw new NotShown(`${subject} is protected.`);
  const erases = place.kind !== 'position' || text === '';
  const room = field ? field.text.length - view.offset(field.address, address) : view.text.length - address;
  if ([...text].length <= room) return { address, erases };
  throw new PeerError(`${subject} has ${counted(room, 'position')}, too few for the text.`);
}

/** A place on the screen. It is looked for afresh, and waited for, each time that it is used. */
export class Locator {
  constructor(
    private readonly attempt: Attempt,
    readonly place: Place,
  ) {}

  /** The n-th match in reading order, from 1. -1 is the last. */
  nth(nth: number): Locator {
    return new Locator(this.attempt, 'label' in this.place ? { ...this.place, nth } : this.place);
  }

  /** What it shows, without blanks at either end. */
  value(options?: WaitOptions): Promise<string> {
    return this.until(valueOf, options);
  }

  /** Of its first character. */
  position(options?: WaitOptions): Promise<Position> {
    return this.until(({ address }, view) => view.positionOf(address), options);
  }

  /** Tries `check` after each write of the host's, until it returns without throwing. */
  until<T>(check: (found: Found, view: View) => T, options?: WaitOptions): Promise<T> {
    return this.attempt(options, (session, ms) => session.retry((view) => check(locate(view, this.place), view), ms));
  }

  /** Erases the field and types. At a bare position it types over what is there. */
  async fill(text: string, options?: TypingOptions): Promise<void> {
    typable(text);
    if (options?.secret) await this.attempt(options, async (session) => session.conceal(text));
    await this.act(options, (session, view) => {
      const { address, erases } = entryAt(view, this.place, text);
      session.moveCursor(address);
      if (erases) session.pressNow('erase-eof');
      if (text) session.typeNow(text, ` into ${this}`);
      else session.log(`clears ${this}`);
    });
  }

  clear(options?: WaitOptions): Promise<void> {
    return this.fill('', options);
  }

  /** Moves the cursor there. */
  focus(options?: WaitOptions): Promise<void> {
    return this.act(options, (session, view) => {
      session.moveCursor(locate(view, this.place).address);
      session.log(`moves the cursor to ${this}`);
    });
  }

  /** Moves the cursor there and presses Cursor Select, which must mark the field or call the host. */
  select(options?: WaitOptions): Promise<void> {
    return this.act(options, (session, view) => {
      const { subject, address } = locate(view, this.place);
      session.moveCursor(address);
      session.log(`selects ${this}`);
      session.pressNow('cursor-select');
      if (session.client.hostsTurn || session.view().text !== view.text || session.lockExpected()) return;
      throw new PeerError(`${subject} is not in a field that can be selected.`);
    });
  }

  toString(): string {
    return describePlace(this.place);
  }

  /** The place is found and used in one go, so that the host cannot write in between. */
  private act(options: WaitOptions | undefined, work: (session: Session, view: View) => void): Promise<void> {
    return this.attempt(options, async (session, ms) => {
      await session.ready(ms);
      await session.retry((view) => {
        session.client.needConnection();
        work(session, view);
      }, ms);
    });
  }
}
