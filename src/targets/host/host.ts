import type { Socket } from 'node:net';
import { InputError } from '../../base/input-error.js';
import { VERSION } from '../../base/package.js';
import { PeerError } from '../../base/peer-error.js';
import { clientOf, destinationOf, dialWithin, displayOf } from '../../client/connect.js';
import type { HostSettings } from '../../client/host-settings.js';
import { Session } from '../../client/session.js';
import type { DisplayOptions } from '../../devices/3270/display/display.js';
import type { Destination } from '../../net/dial.js';
import type { Typed } from '../../secrets/typing.js';
import type { ApplicationSetup } from '../families/application.js';
import {
  StartError,
  type Device,
  type LiveHost,
  type Setup,
  type Target,
  type TargetOptions,
  type TargetRecord,
} from '../target.js';
import { Desk } from './desk.js';
import { Film } from './film.js';

export const CAPABILITIES = [
  ...['live-host', 'display', 'keyboard', 'appearance', 'alarm', 'inhibit-reason', 'insert-indicator'],
  ...['model-1', 'model-3277', 'numeric-lock', 'extended-data-stream', 'code-pages', 'katakana', 'oversize'],
];

const CHECKS_LOCK = /\b(keyboard is locked|input is inhibited)\b/i;
const ENDS_LOCK = /\b(presses reset|connected to the application|keyboard is unlocked)\b/i;

/** Whether the steps that follow check for a locked keyboard before they get rid of it. */
function expectsLock(later: readonly string[]): boolean {
  // What a step types or looks for is none of its wording.
  const wordings = later.map((step) => step.replace(/"(?:\\.|[^"\\])*"/g, '""'));
  return CHECKS_LOCK.test(wordings.find((step) => CHECKS_LOCK.test(step) || ENDS_LOCK.test(step)) ?? '');
}

/** An application on a live host, seen through the reference terminal. Each scenario has connections of its own. */
export class HostTarget implements Target {
  private readonly typed: Typed[] = [];
  readonly live: LiveHost = {
    typed: this.typed,
    evidence: () => this.desk?.evidence() ?? { exchange: [] },
    forget: () => {
      this.desk = this.film = undefined;
      this.lockExpected = false;
    },
    beginStep: (steps, index) => {
      this.filming().beginStep(steps[index], this.desk?.current);
      this.lockExpected = expectsLock(steps.slice(index + 1));
    },
    footage: (failed) => this.film?.end(failed, this.desk?.current) ?? {},
  };
  private readonly settings: HostSettings;
  private readonly destination: Destination;
  private readonly stopping = new AbortController();
  /** The connection that showed the host to be there, which the first scenario takes. */
  private spare?: Socket;
  private desk?: Desk;
  private film?: Film;
  private lockExpected = false;

  constructor(
    private readonly place: string,
    private readonly options: TargetOptions,
  ) {
    this.settings = options.host ?? {};
    const destination = destinationOf(place, this.settings);
    if (!destination) {
      throw new InputError(`Write the target as host:HOST:PORT, with a port from 1 to 65535; not host:${place}.`);
    }
    this.destination = destination;
  }

  async start(): Promise<TargetRecord> {
    try {
      const socket = await this.connect();
      this.spare = socket.on('error', () => socket.destroy());
    } catch (error) {
      throw error instanceof PeerError ? new StartError(error.message) : error;
    }
    const { lu, model, codePage } = this.settings;
    const { tls } = this.destination;
    const options = [
      this.place,
      tls && (tls.verify === false ? 'TLS, not verified' : 'TLS'),
      lu && `LU ${lu}`,
      model && `model ${model}`,
      codePage && `code page ${codePage}`,
    ].flatMap((option) => option || []);
    return { name: 'host', version: VERSION, options, capabilities: CAPABILITIES };
  }

  async open(setup: Setup): Promise<Device> {
    const { modelFromSettings, terminalName, model, ...asked } = setup as ApplicationSetup;
    const desk = (this.desk = new Desk((options) => this.session(options)));
    await desk.connect(terminalName, modelFromSettings ? asked : { ...asked, model });
    return desk.device();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.spare?.destroy();
    this.desk?.hangUp();
  }

  private async session(asked: Partial<DisplayOptions>): Promise<Session> {
    const { spare, settings } = this;
    const display = displayOf(settings, asked);
    this.spare = undefined;
    const socket = spare && !spare.destroyed ? spare : await this.connect();
    const session = new Session(clientOf(display, socket, settings), this.options.timeoutMs, true);
    session.onTyped = (typed) => this.typed.push(typed);
    session.lockExpected = () => this.lockExpected;
    this.filming().follow(session);
    return session;
  }

  private filming(): Film {
    return (this.film ??= new Film(this.options.trace ?? 'failures'));
  }

  private connect(): Promise<Socket> {
    return dialWithin(this.destination, this.options.timeoutMs, this.stopping.signal);
  }
}
