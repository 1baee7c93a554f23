import { InputError, messageOf } from '../base/input-error.js';
import { PeerError } from '../base/peer-error.js';
import { suggest } from '../base/suggest.js';
import type { KeyName } from '../devices/3270/display/keyboard.js';
import type { Position, ScreenImage } from '../devices/3270/screen-image.js';
import { KEYS } from '../generated/3270/keys.js';
import type { ExchangeEntry } from './exchange.js';
import { listText } from './list.js';
import { Locator, typable, type Attempt, type TypingOptions, type WaitOptions } from './locator.js';
import { maskExchange, maskScreen } from './masking.js';
import { pressUntil } from './paging.js';
import { pictureOf } from './picture.js';
import type { Place } from './places.js';
import { NotShown, TerminalError } from './screen-error.js';
import type { Session } from './session.js';
import type { TransferResult } from '../devices/3270/transfer/transfer.js';
import { moveFile, type FileOptions } from './transfer/move-file.js';
import type { Transaction } from './transcript.js';
import { describeSought, screenText, View } from './view.js';

/** A key's label, as in the steps. Any letter case will do, with or without its blanks. */
export type Key = (typeof KEYS)[number]['label'] | (string & {});

export interface SnapshotOptions extends WaitOptions {
  /** What changes from run to run. Each of its positions becomes a `?`. */
  mask?: (Locator | RegExp)[];
}

const MOST_SECONDS = 86_400;
const plain = (label: string): string => label.toLowerCase().replace(/[ -]/g, '');
const KEY_NAMES = new Map(KEYS.map(({ label, name }) => [plain(label), name]));

function keyNamed(label: string): KeyName {
  const name = KEY_NAMES.get(plain(String(label)));
  if (name) return name;
  const meant = String(label).replace(/^p?f0?(?=\d)/i, 'PF');
  throw new InputError(
    `There is no key "${label}".${suggest(
      meant,
      KEYS.map((key) => key.label),
    )}`,
  );
}

export function millisecondsOf(seconds: number): number {
  if (seconds > 0 && seconds <= MOST_SECONDS) return seconds * 1000;
  throw new InputError(`A wait is above 0 seconds, up to ${MOST_SECONDS}.`);
}

/** Throws for blank text, which every screen shows. */
export function soughtOf<Sought extends string | RegExp>(text: Sought): Sought {
  if (text instanceof RegExp || (typeof text === 'string' && text.trim())) return text;
  throw new InputError('The text to look for is blank.');
}

/**
 * A 3270 on a live host. Every method waits by itself: for the host's answer, and then for what it needs on the screen.
 * It rejects with a TerminalError if the time runs out, the host hangs up or a keystroke is refused.
 */
export class Terminal {
  constructor(
    private readonly session: Session,
    /** False where a report shows the screen beside the message. */
    private readonly screenInErrors = true,
  ) {}

  /** The field that follows a label. Trailing dots, colons and arrows may be left out of the label. */
  field(label: string): Locator {
    return this.locate({ kind: 'field after', label });
  }

  /** The nearest input field to the left of some text, such as a list's selection field. */
  fieldBefore(text: string): Locator {
    return this.locate({ kind: 'field before', label: text });
  }

  /** What follows a label, in its own field or the next. */
  after(label: string): Locator {
    return this.locate({ kind: 'value after', label });
  }

  /** A cell of a list. `beside` is any text of its row; or use `nth`. */
  under(heading: string, beside?: string): Locator {
    return this.locate({ kind: 'value under', label: heading, beside });
  }

  /** Rows and columns count from 1. With no length, it runs to the end of its field or its row. */
  at(row: number, column: number, length?: number): Locator {
    return this.locate({ kind: 'position', row, column, length });
  }

  /** Where some words stand. */
  text(text: string): Locator {
    return this.locate({ kind: 'text', label: text });
  }

  locate(place: Place): Locator {
    return new Locator(this.attempt, place);
  }

  /** What follows the label, in its own field or the next, without blanks at either end. */
  value(label: string, options?: WaitOptions): Promise<string> {
    return this.after(label).value(options);
  }

  /** One string to a row, one character to a position. Nulls, attributes and hidden text are blanks. */
  rows(options?: WaitOptions): Promise<string[]> {
    return this.until(({ image }) => [...image.rows], options);
  }

  cursor(options?: WaitOptions): Promise<Position> {
    return this.until(({ image }) => ({ ...image.cursor }), options);
  }

  /** With the colours and highlighting. */
  screen(options?: WaitOptions): Promise<ScreenImage> {
    return this.until(() => this.session.client.display.image(), options);
  }

  /** The rows of the list that has these headings, each by heading. */
  list<Heading extends string>(headings: Heading[], options?: WaitOptions): Promise<Record<Heading, string>[]> {
    const named = (cells: string[]): Record<Heading, string> =>
      Object.fromEntries(cells.map((cell, at) => [headings[at], cell])) as Record<Heading, string>;
    return this.until((view) => listText(view, headings).map(named), options);
  }

  /** The screen as text to keep and compare, with secrets masked. */
  snapshot(options: SnapshotOptions = {}): Promise<string> {
    const masks = options.mask?.map((mask) => (mask instanceof RegExp ? mask : mask.place));
    return this.until(
      ({ image, fields }) => pictureOf(new View(maskScreen(image, this.session.redactor), fields), masks),
      options,
    );
  }

  /** At the cursor. */
  type(text: string, options?: TypingOptions): Promise<void> {
    return this.attempt(options, async (session, ms) => {
      if (options?.secret) session.conceal(typable(text));
      await session.ready(ms);
      session.typeNow(typable(text));
    });
  }

  /** Returns once the key is pressed. Whatever comes next waits for the host's answer. */
  press(key: Key, options?: WaitOptions): Promise<void> {
    return this.attempt(options, (session, ms) => session.press([keyNamed(key)], ms));
  }

  /** Types at the cursor, and presses Enter. */
  async enter(text: string, options?: TypingOptions): Promise<void> {
    await this.type(text, options);
    await this.press('Enter', options);
  }

  /** Turns pages, waiting for each, until one shows the text. */
  pressUntil(key: Key, text: string | RegExp, options?: WaitOptions): Promise<void> {
    return this.attempt(options, (session, ms) => pressUntil(session, keyNamed(key), soughtOf(text), ms));
  }

  /** Until the text is anywhere on the screen, though the keyboard be locked. A pattern sees one line to a row. */
  waitFor(text: string | RegExp, options?: WaitOptions): Promise<void> {
    return this.attempt(options, (session, ms) => session.awaitText(soughtOf(text), ms));
  }

  /** Until the host has answered, and the text is nowhere on the screen. */
  waitUntilGone(text: string | RegExp, options?: WaitOptions): Promise<void> {
    return this.until((view) => {
      if (view.shows(soughtOf(text))) throw new NotShown(`The screen still shows ${describeSought(text)}.`);
    }, options);
  }

  waitForKeyboard(options?: WaitOptions): Promise<void> {
    return this.attempt(options, (session, ms) => session.client.awaitKeyboard(ms));
  }

  /** Until the host hangs up. Its last screen can be read afterwards. */
  waitForDisconnection(options?: WaitOptions): Promise<void> {
    return this.attempt(options, (session, ms) => session.awaitDisconnection(ms));
  }

  /** Tries `check` once the host has answered, and again after each write, until it returns without throwing. */
  until<T>(check: (view: View) => T | Promise<T>, options?: WaitOptions): Promise<T> {
    return this.attempt(options, (session, ms) => session.retry(check, ms));
  }

  /** Whether input is inhibited, once the host has had its time to answer. */
  locked(): Promise<boolean> {
    return this.attempt(undefined, (session) => session.locked());
  }

  /** The latest call on the host, once it has been answered. Undefined before the first. */
  lastTransaction(options?: WaitOptions): Promise<Transaction | undefined> {
    return this.until(() => structuredClone(this.session.stopwatch.transaction), options);
  }

  /** Sends a file with IND$FILE, from the host's command prompt. It rejects unless the host reports success. */
  send(localFile: string, hostFile: string, options?: FileOptions): Promise<TransferResult> {
    return this.attempt(options, (session, ms) =>
      moveFile(session, { direction: 'send', localFile, hostFile }, options, ms),
    );
  }

  /** The same, the other way. An existing local file stays as it is until the transfer is complete. */
  receive(hostFile: string, localFile: string, options?: FileOptions): Promise<TransferResult> {
    return this.attempt(options, (session, ms) =>
      moveFile(session, { direction: 'receive', localFile, hostFile }, options, ms),
    );
  }

  /** Masks this text in errors, traces and snapshots from now on. */
  conceal(secret: string): void {
    this.session.conceal(secret);
  }

  /** The last 500 keystrokes and records, decoded, with secrets masked. Needs `trace: true` in `connect`. */
  trace(): ExchangeEntry[] {
    const { transcript, redactor } = this.session;
    if (!transcript) throw new InputError('This terminal keeps no trace. Connect with { trace: true }.');
    return maskExchange(transcript.entries(), redactor);
  }

  /** Hangs up. What has been sent still leaves. It may be called more than once. */
  async close(): Promise<void> {
    this.session.close();
  }

  private readonly attempt: Attempt = async (options, work) => {
    const { session } = this;
    try {
      return await work(session, options?.timeout === undefined ? session.timeoutMs : millisecondsOf(options.timeout));
    } catch (error) {
      throw error instanceof PeerError ? this.explain(error) : error;
    }
  };

  /** The same failure, masked, with the screen as it is now. */
  explain(error: PeerError): TerminalError {
    if (error instanceof TerminalError) return error;
    const { redactor } = this.session;
    const image = maskScreen(this.session.view().image, redactor);
    return new TerminalError(
      redactor.prose(messageOf(error)),
      image.rows,
      this.screenInErrors ? screenText(image) : '',
    );
  }
}
