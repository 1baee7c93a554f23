import { InputError } from '../base/input-error.js';
import { PeerError } from '../base/peer-error.js';
import { AID } from '../devices/3270/datastream/codes.js';
import { KEY, type KeyName } from '../devices/3270/display/keyboard.js';
import { shownText } from '../devices/3270/display/text.js';
import { INHIBITS } from '../generated/3270/inhibits.js';
import { Redactor } from '../secrets/redactor.js';
import { typeAndNote, type Typed } from '../secrets/typing.js';
import type { Client } from './client.js';
import { LostKeystroke, NotShown } from './screen-error.js';
import { Stopwatch, Transcript } from './transcript.js';
import { UnsentTyping } from './unsent.js';
import { describePosition, describeSought, View } from './view.js';

/** What an operator who sees the symbol would have to look up. */
const CAUSES: Record<string, string> = {
  'go-elsewhere': 'the position is protected',
  numeric: 'the field is numeric',
  'more-than': 'the field has no room to insert',
  'minus-symbol': 'the code page has no such character',
  'mandatory-fill': 'the field must be filled',
  'mandatory-entry': 'a field must have an entry',
  'invalid-field': 'the host has refused the field',
  'minus-function': 'the key does nothing here',
};

/** A wrong argument, a slip in a check and a host that has gone stay as they are, however long the wait. */
function mayCure(error: unknown): boolean {
  if (error instanceof PeerError) return error instanceof NotShown;
  return !(error instanceof InputError || error instanceof TypeError || error instanceof ReferenceError);
}

/** A test's use of a client: each act waits its turn, each check waits until it holds, and no keystroke is lost unseen. */
export class Session {
  readonly redactor = new Redactor();
  readonly stopwatch: Stopwatch;
  /** Absent unless it was asked for, since it is most of a session's memory. */
  readonly transcript?: Transcript;
  /** The test goes on to check that the keyboard is locked, so a keystroke may be refused. */
  lockExpected = (): boolean => false;
  /** Is told of each text that is typed, and of each secret. */
  onTyped?: (typed: Typed) => void;
  private readonly unsent: UnsentTyping;
  private read?: { changes: number; text: string };
  private seen?: { changes: number; view: View };
  /** This turn of the host's has been waited out already. */
  private overdue = false;
  private endExpected = false;

  constructor(
    readonly client: Client,
    readonly timeoutMs: number,
    transcribe: boolean,
  ) {
    this.stopwatch = new Stopwatch(client);
    this.transcript = transcribe ? new Transcript(client) : undefined;
    this.unsent = new UnsentTyping(client.display);
    client.terminal
      .on('change', () => client.closed || this.unsent.check())
      .on('record', (from, [aid]) => from === 'terminal' && aid !== AID['structured-field'].code && this.unsent.sent());
  }

  /** The screen as it is now. It does not wait. */
  view(): View {
    const { changes, display } = this.client;
    if (this.seen?.changes !== changes) this.seen = { changes, view: View.of(display) };
    return this.seen.view;
  }

  /** It does not wait. The screen that was showing when the host was called does not count. */
  shows(sought: string | RegExp): boolean {
    const { answering, changes, display } = this.client;
    if (!answering) return false;
    if (typeof sought !== 'string') return this.view().shows(sought);
    // The commonest check of all needs neither the rows nor the fields.
    if (this.read?.changes !== changes) this.read = { changes, text: shownText(display.buffer, display.codePage) };
    return this.read.text.includes(sought);
  }

  /** Waits until there is a screen to check: the host has answered, or the test has seen that it will not. */
  async settle(timeoutMs = this.timeoutMs): Promise<void> {
    if (!this.settled) await this.client.awaitKeyboard(timeoutMs);
  }

  /** Tries `check` once the host has answered, and again after each write, until it returns. Throws its last error. */
  async retry<T>(check: (view: View) => T | Promise<T>, timeoutMs = this.timeoutMs): Promise<T> {
    const { client } = this;
    const deadline = performance.now() + timeoutMs;
    await this.settle(timeoutMs);
    for (;;) {
      const tried = client.changes;
      try {
        return await check(this.view());
      } catch (error) {
        const left = deadline - performance.now();
        if (!mayCure(error) || left <= 0) throw error;
        if (!(await client.until(() => client.changes > tried && this.settled, left))) throw error;
      }
    }
  }

  /** Though the keyboard be locked. */
  async awaitText(sought: string | RegExp, timeoutMs = this.timeoutMs): Promise<void> {
    await this.client.expect(() => this.shows(sought), `show ${describeSought(sought)}`, timeoutMs);
    this.unsent.excuse();
  }

  async awaitDisconnection(timeoutMs = this.timeoutMs): Promise<void> {
    await this.client.awaitDisconnection(timeoutMs);
    this.endExpected = true;
  }

  /** A host that has not answered is given its time first. */
  async locked(): Promise<boolean> {
    await this.waitOut();
    return this.client.hostsTurn || this.client.display.keyboard.inhibits.shown !== undefined;
  }

  /** Waits for the operator's turn. Until the next `await`, the host cannot then change the screen. */
  async ready(timeoutMs = this.timeoutMs): Promise<void> {
    if (this.client.hostsTurn) await this.client.awaitKeyboard(timeoutMs);
    this.client.needConnection();
  }

  /** Masks `secret` from now on. */
  conceal(secret: string): void {
    this.redactor.add(secret);
    this.onTyped?.({ text: secret, pieces: [], shown: false, hidden: [secret] });
  }

  /** Call when `ready`, within `retry`. */
  moveCursor(address: number): void {
    const { client } = this;
    client.moveCursor(address);
    if (client.display.keyboard.inhibits.shown) this.lost('The cursor could not be moved');
    // The field that it was leaving is a trigger field, so the act starts again when the host has replied.
    else if (client.hostsTurn) throw new NotShown('The host has not replied to a trigger field.');
  }

  /** Call when `ready`. `into` names the place, for the transcript. */
  typeNow(text: string, into = ''): void {
    const { client } = this;
    const { display } = client;
    const secret = this.redactor.echoes(text).size > 0;
    let [count, refused] = [0, -1];
    this.stopwatch.stop();
    const typed = typeAndNote(display, text, (character) => {
      const at = display.buffer.cursor;
      client.strike({ character });
      if (display.keyboard.inhibits.shown) refused = refused < 0 ? count : refused;
      else if (!client.hostsTurn) this.unsent.add(at);
      count++;
    });
    // A field may take only part of a secret, too little to be known for it.
    const parts = this.redactor.has(text) ? typed.pieces : [];
    for (const each of [...typed.hidden, ...parts]) this.redactor.add(each);
    this.onTyped?.(typed);
    // Keystrokes that no field took may be a password meant for another screen.
    this.log(`types ${JSON.stringify(typed.shown && !secret ? text : '*'.repeat(text.length))}${into}`);
    if (refused < 0) return;
    const which = secret || typed.hidden.length > 0 ? '' : `, ${JSON.stringify([...text][refused])},`;
    this.lost(`Character ${refused + 1} of the text${which} was refused`);
  }

  /** Call when `ready`, or with a key that works while the keyboard is locked. */
  pressNow(name: KeyName): void {
    const { client, unsent } = this;
    const key = KEY[name];
    const { inhibits } = client.display.keyboard;
    if (inhibits.shown && !('whileInhibited' in key)) return this.lost(`${key.label} was lost`);
    if ('aid' in key && /^(enter|pf)/.test(name) && unsent.lostAt !== undefined) this.overwritten(unsent.lostAt);
    this.stopwatch.stop();
    // Clear wipes the screen as it calls the host.
    const before = name === 'clear' ? this.view() : undefined;
    const { calledHost, error } = client.strike({ key: name });
    unsent.edited();
    if (calledHost) {
      this.overdue = false;
      unsent.excuse();
      this.stopwatch.start(key.label, () => before ?? this.view());
    } else if (error && name !== 'reset') this.lost(`${key.label} was refused`);
  }

  /** It does not wait for the answer to the last key: whatever comes next does. */
  async press(keys: KeyName[], timeoutMs = this.timeoutMs): Promise<void> {
    for (const [index, key] of keys.entries()) {
      // Attn is for interrupting the host. The other keys that work while locked give it its time first.
      if (!('whileInhibited' in KEY[key])) await this.ready(timeoutMs);
      else if (key !== 'attn') await this.waitOut();
      this.client.needConnection();
      if (key !== keys[index - 1]) this.logPresses(keys.slice(index));
      this.pressNow(key);
    }
  }

  log(act: string): void {
    this.transcript?.add('operator', act);
  }

  /** The test has failed, so nothing more is waited for. */
  giveUp(): void {
    this.overdue = true;
  }

  close(): void {
    this.stopwatch.abandon();
    this.client.close();
  }

  private get settled(): boolean {
    return !this.client.hostsTurn || this.overdue || this.endExpected;
  }

  /** Like `settle`, but a host that keeps the keyboard locked is no failure. */
  private async waitOut(): Promise<void> {
    const { client } = this;
    if (this.settled || (await client.until(() => !client.hostsTurn, this.timeoutMs))) return;
    client.needConnection();
    this.overdue = true;
  }

  private lost(what: string): void {
    if (this.lockExpected()) return;
    const { keyboard, buffer } = this.client.display;
    const { name = '', label = 'the host' } = INHIBITS.find((each) => each.name === keyboard.inhibits.shown) ?? {};
    const where = describePosition(this.view().positionOf(buffer.cursor));
    const cause = CAUSES[name] ? `: ${CAUSES[name]}` : '';
    throw new LostKeystroke(`${what} at ${where}. The keyboard is locked (${label}${cause}), until Reset is pressed.`);
  }

  private overwritten(address: number): never {
    this.unsent.excuse();
    throw new LostKeystroke(
      `The host wrote over what was typed at ${describePosition(this.view().positionOf(address))}, before it was sent. ` +
        'It unlocked the keyboard early, so wait for text of its next screen before typing.',
    );
  }

  /** One entry for the run of like keys that `keys` begins with. */
  private logPresses(keys: KeyName[]): void {
    const other = keys.findIndex((name) => name !== keys[0]);
    const times = other < 0 ? keys.length : other;
    this.log(`presses ${KEY[keys[0]].label}${times > 1 ? ` ${times} times` : ''}`);
  }
}
