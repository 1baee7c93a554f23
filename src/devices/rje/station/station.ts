import { WIRE, type WireName } from '../bsc/codes.js';
import { Link } from '../bsc/link.js';
import { STATION, type StationType } from './codes.js';
import { fileToSend, readCommandFile } from './command-file.js';
import { readConfiguration, type Configuration, type Parameters } from './configuration.js';
import { checkWhole, type Diskette } from './diskette.js';
import { Inbox } from './inbox.js';
import { Outbox } from './outbox.js';

export interface ConsoleMessage {
  text: string;
  /** Something was not transferred. */
  failure: boolean;
}

export interface StationOptions {
  type: StationType;
  wire: WireName;
  diskette: Diskette;
  /** For parameters that the configuration file does not set. */
  defaults?: Partial<Parameters>;
  /** Puts one frame on the line. It must not call the station back. */
  transmit(frame: Uint8Array): void;
  print(bytes: Uint8Array): void;
  report(message: ConsoleMessage): void;
}

/**
 * The 2780 or 3780 of RCSL 42-i2510. The constructor, which loads the emulator, and the functions that send throw a
 * Failure if a file is unfit. What goes wrong later is reported.
 */
export class RjeStation {
  /** Data Terminal Ready. */
  dtr = false;
  /** EXIT has left the emulator. */
  ended = false;
  readonly outbox: Outbox;
  readonly inbox: Inbox;
  /** The call, while DTR and DSR are on. It takes the bytes from the line and the passing of time. */
  link?: Link;
  private readonly configuration: Configuration;
  private dsr = false;
  private awaitingCall = false;
  private answered = false;

  constructor(private readonly options: StationOptions) {
    const { type, diskette, defaults, print } = options;
    this.configuration = readConfiguration(diskette.file(`C${type}.TXT`), defaults);
    this.outbox = new Outbox(STATION[type], this.configuration, (text) => this.say(text));
    this.inbox = new Inbox(this.configuration, diskette, print);
    const signon = diskette.file(`S${type}.TXT`);
    if (signon.size() !== undefined) this.outbox.add([{ file: signon, transparent: false }, 'EOT']);
    this.proceed();
  }

  /** The name may end in /T or /NT. */
  sendFile(name: string): void {
    this.outbox.add([fileToSend(name, this.options.diskette)]);
    this.proceed();
  }

  runCommandFile(name: string): void {
    const { diskette } = this.options;
    const file = diskette.file(name);
    const commands = readCommandFile(file, diskette);
    if (this.configuration.anyLineEnds) checkWhole(file);
    if (commands.length === 0) this.say(`${file.name} is empty.`);
    this.outbox.add(commands);
    this.proceed();
  }

  sendCommand(text: string): void {
    this.outbox.addCommand(text);
    this.proceed();
  }

  /** RCSL 42-i2510 7: connect line. */
  connect(): void {
    this.dtr = true;
    if (!this.dsr || this.link) return;
    this.link = this.openLink();
    this.proceed();
  }

  /** RCSL 42-i2510 7: disconnect line. */
  disconnect(): void {
    if (this.link) this.link.disconnect();
    else this.hangUp('There was no connection');
  }

  /** RCSL 42-i2510 7: wait connection. */
  waitForCall(): void {
    this.awaitingCall = true;
  }

  /** The modem's Calling Indicator comes on. */
  ring(): void {
    if (!this.awaitingCall) return;
    [this.awaitingCall, this.answered] = [false, true];
    this.connect();
  }

  dataSetReady(on: boolean): void {
    this.dsr = on;
    if (on && this.dtr) this.connect();
    if (on) return;
    if (this.link) this.hangUp('The line dropped');
    // Files that follow a DISC make a new call once the modem has cleared the old one.
    this.proceed();
  }

  /** Does the next thing in the outbox, if the line allows. */
  private proceed(): void {
    if (this.link && !this.link.free) return;
    if (this.outbox.waiting) return this.link ? this.link.bid() : this.connect();
    const { action } = this.outbox;
    if (action === undefined) return;
    // A call that is being made is disconnected once it is through.
    if (action === 'DISC') return this.dtr && !this.link ? undefined : this.disconnect();
    this.ended = action === 'EXIT';
    this.outbox.actionDone();
    this.proceed();
  }

  private openLink(): Link {
    const { type, wire, transmit } = this.options;
    return new Link(
      { ...this.configuration, wire: WIRE[wire], bufferBytes: STATION[type].bufferBytes, primary: !this.answered },
      {
        source: this.outbox,
        transmit,
        store: (block) => this.inbox.store(block),
        released: () => {
          this.summarise();
          this.proceed();
        },
        failed: (reason) => this.fail(reason),
        disconnected: (by) => this.hangUp(`The ${by} disconnected`),
      },
    );
  }

  private hangUp(cause: string): void {
    const incomplete = this.link?.incomplete;
    [this.link, this.dtr, this.answered] = [undefined, false, false];
    this.summarise();
    if (incomplete) this.fail(`${cause} in the middle of a file from the host.`);
    else if (this.outbox.endCall()) this.say(`${cause}.`);
    else this.fail(`${cause}.`);
    if (!this.outbox.waiting) this.proceed();
  }

  private summarise(): void {
    for (const text of this.inbox.finish()) this.say(text);
  }

  private fail(reason: string): void {
    for (const text of [reason, ...this.outbox.abandon()]) this.options.report({ text, failure: true });
  }

  private say(text: string): void {
    this.options.report({ text, failure: false });
  }
}
