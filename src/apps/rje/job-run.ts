import { existsSync, statSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join, sep } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../base/read.js';
import type { WireName } from '../../devices/rje/bsc/codes.js';
import { Failure } from '../../devices/rje/bsc/failure.js';
import { countOf, type StationType } from '../../devices/rje/station/codes.js';
import { splitOption } from '../../devices/rje/station/diskette.js';
import { RjeStation, type ConsoleMessage } from '../../devices/rje/station/station.js';
import { runCall } from '../../net/bsc/call.js';
import type { Modem } from '../../net/bsc/modem.js';
import { HELP, perform, type Functions } from './console.js';
import { FolderDiskette } from './folder-diskette.js';

export interface Job {
  type: StationType;
  wire: WireName;
  dir: string;
  send: string[];
  commands?: string;
  /** STRICT=ON, unless the configuration file says otherwise. */
  strict?: boolean;
}

export interface Operator {
  say(text: string): void;
  print(bytes: Uint8Array): void;
  progress(records: { queued: number; acknowledged: number; received: number }): void;
}

/** A station on a folder and a socket, from loading to the last disconnection. */
export class JobRun {
  private readonly station: RjeStation;
  private readonly failure = new AbortController();
  private readonly functions: Functions;
  /** Lines from the console, which wait for a call. */
  private readonly typed: string[] = [];
  private readonly keyboard = new EventTarget();
  private socket?: Socket;
  private leaving = false;
  private refused = false;

  /** Checks every file that is to be sent, and throws an InputError if one is unfit. */
  constructor(
    { type, wire, dir, send, commands, strict = false }: Job,
    private readonly operator: Operator,
  ) {
    if (!existsSync(dir) || !statSync(dir).isDirectory()) throw new InputError(`There is no folder ${dir}.`);
    const diskette = new FolderDiskette(dir, (text) => operator.say(text));
    /** A name on the command line is a file of the diskette, or a path from here, or a path from the diskette. */
    const locate = (text: string): string => {
      const { name } = splitOption(text, ['T', 'NT']);
      if (diskette.file(name).size() !== undefined) return text;
      const folder = ['.', dir].find((each) => existsSync(join(each, name)));
      return folder === undefined ? text : `${folder}${sep}${text}`;
    };
    this.functions = {
      command: (text) => this.station.sendCommand(text),
      send: (file) => this.station.sendFile(locate(file)),
      run: (file) => this.station.runCommandFile(locate(file)),
      status: () => {
        const { outbox, inbox } = this.station;
        operator.say(
          `Sent ${outbox.tally.acknowledged} of ${countOf(outbox.tally.queued)}; received ${inbox.records}.`,
        );
      },
      disconnect: () => (this.leaving = true),
      help: () => operator.say(HELP),
    };
    try {
      this.station = new RjeStation({
        type,
        wire,
        diskette,
        defaults: { anyLineEnds: true, strict },
        transmit: (frame) => this.socket?.write(frame),
        print: operator.print,
        report: (message) => this.report(message),
      });
      this.station.connect();
      for (const name of send) this.functions.send(name);
      if (commands !== undefined) this.functions.run(commands);
    } catch (error) {
      throw error instanceof Failure ? new InputError(error.message) : error;
    }
  }

  /** Takes a line from the console. */
  enter(line: string): void {
    this.typed.push(line);
    this.keyboard.dispatchEvent(new Event('input'));
  }

  /**
   * True if every block, in both directions, was acknowledged, and every line from the console was carried out. The
   * first failure of a transfer ends the call.
   */
  async run(modem: Modem, interruption: AbortSignal): Promise<boolean> {
    const { station, operator } = this;
    const stop = new AbortController();
    // The station is in the middle of something when it reports a failure.
    this.failure.signal.addEventListener('abort', () => queueMicrotask(() => stop.abort()));
    interruption.addEventListener('abort', () => {
      operator.say(interruption.reason);
      stop.abort();
    });
    do {
      operator.say(`${modem.answers ? 'Listening on' : 'Connecting to'} ${modem.address}.`);
      try {
        this.socket = await modem.call(stop.signal);
      } catch (error) {
        if (!stop.signal.aborted) operator.say(`Cannot connect to ${modem.address}: ${causeOf(error)}.`);
        station.disconnect();
        return false;
      }
      operator.say('Connected.');
      if (modem.answers) {
        station.waitForCall();
        station.ring();
      }
      await runCall(station, this.socket, {
        signal: stop.signal,
        keyboard: this.keyboard,
        attend: () => this.attend(),
      });
    } while (station.dtr);
    for (const line of this.typed) if (line.trim()) this.refuse(`The call ended before this was done: ${line}`);
    return !this.failure.signal.aborted && !this.refused;
  }

  private attend(): void {
    const { station, typed } = this;
    while (station.link && typed.length > 0 && !this.leaving && !this.failure.signal.aborted) {
      try {
        perform(typed.shift() as string, this.functions);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        this.refuse(error.message);
      }
    }
    // A station that has something to send never leaves the line free.
    if (this.leaving && station.link?.free) station.disconnect();
    this.operator.progress({ ...station.outbox.tally, received: station.inbox.records });
  }

  private refuse(reason: string): void {
    this.operator.say(reason);
    this.refused = true;
  }

  private report({ text, failure }: ConsoleMessage): void {
    this.operator.say(text);
    if (failure) this.failure.abort();
  }
}
