// The hooks that let the application steps run under a project's own cucumber-js, with whatever World it has.
import { After, Before, BeforeStep, setDefaultTimeout, Status, type IWorld } from '@cucumber/cucumber';
import { InputError } from '../../../base/input-error.js';
import { DEFAULT_TIMEOUT_SECONDS } from '../../../client/connect.js';
import { maskScreen } from '../../../client/masking.js';
import { millisecondsOf } from '../../../client/terminal.js';
import { screenText } from '../../../client/view.js';
import { Redactor } from '../../../secrets/redactor.js';
import { CAPABILITIES, HostTarget } from '../../../targets/host/host.js';
import type { Device, Setup } from '../../../targets/target.js';
import { readSettings, type Settings } from '../../suite/settings.js';
import { Mismatch } from '../mismatch.js';
import { World } from '../world.js';

/** What the steps ask of `this`. */
const LENT = ['need', 'open', 'part', 'operate', 'eventually'] as const;
/** Cucumber's own five seconds would cut a wait short, before it could say what the screen showed. */
const STEP_TIMEOUT_MS = 600_000;

/** One scenario's connections. It makes none until a step asks, so that other scenarios need no host. */
class Connections {
  readonly world: World;
  private target?: HostTarget;
  private settings?: Settings;
  private position?: [steps: string[], index: number];

  constructor(private readonly parameters: Settings = {}) {
    const open = (setup: Setup): Promise<Device> => this.host().open(setup);
    this.world = new World({ open, start: () => this.host().start(), stop: () => this.stop() }, new Set(CAPABILITIES));
  }

  beginStep(steps: string[], index: number): void {
    this.position = [steps, index];
    this.target?.live.beginStep(steps, index);
  }

  /** Cucumber shows only an error's message, so that gets the comparison and the screen, with secrets masked. */
  explain(error: unknown): unknown {
    if (!(error instanceof Error) || !this.target) return error;
    const { expected, actual } = (error instanceof Mismatch && error.comparison) || {};
    const compared = expected === undefined ? '' : `\n  expected "${expected}"\n  actual   "${actual}"`;
    return new Error(`${this.redactor().prose(error.message + compared)}\n\n${this.screen()}`.trimEnd());
  }

  screen(): string {
    const screen = this.target?.live.evidence().screen;
    return screen ? screenText(maskScreen(screen, this.redactor())) : '';
  }

  async stop(): Promise<void> {
    await this.target?.stop();
  }

  private redactor(): Redactor {
    const given = this.settings?.secrets?.flatMap((name) => process.env[name] || []) ?? [];
    return new Redactor([...given, ...(this.target?.live.typed.flatMap(({ hidden }) => hidden) ?? [])]);
  }

  private host(): HostTarget {
    if (this.target) return this.target;
    const settings = (this.settings = { ...readSettings(), ...this.parameters });
    const target = process.env.GREENBAR_TARGET || settings.target;
    if (!target?.startsWith('host:')) {
      throw new InputError(
        'Name the host as host:HOST:PORT: in "target" of greenbar.yaml, in "greenbar.target" of the world parameters, or in GREENBAR_TARGET.',
      );
    }
    const timeoutMs = millisecondsOf(settings.timeout ?? DEFAULT_TIMEOUT_SECONDS);
    this.target = new HostTarget(target.slice('host:'.length), { host: settings.host, timeoutMs, trace: 'off' });
    if (this.position) this.target.live.beginStep(...this.position);
    return this.target;
  }
}

const connections = new WeakMap<IWorld, Connections>();

setDefaultTimeout(STEP_TIMEOUT_MS);

Before({ name: 'Greenbar' }, function () {
  const taken = LENT.find((name) => name in this);
  if (taken) throw new InputError(`greenbar/steps needs the name "${taken}" on the World. Give yours another.`);
  const own = new Connections(this.parameters?.greenbar);
  const { world } = own;
  connections.set(this, own);
  const explained =
    <Args extends unknown[], T>(method: (...args: Args) => Promise<T>) =>
    (...args: Args): Promise<T> =>
      method.apply(world, args).catch((error) => Promise.reject(own.explain(error)));
  Object.assign(this, {
    need: world.need.bind(world),
    part: world.part.bind(world),
    open: explained(world.open),
    operate: explained(world.operate),
    eventually: explained(world.eventually),
  } satisfies Record<(typeof LENT)[number], unknown>);
  if ('terminal' in this) return;
  Object.defineProperty(this, 'terminal', {
    configurable: true,
    get: () => world.terminal,
    set: (value) => Object.defineProperty(this, 'terminal', { value, writable: true }),
  });
});

BeforeStep(function ({ pickle, pickleStep }) {
  const index = pickle.steps.findIndex(({ id }) => id === pickleStep.id);
  connections.get(this)?.beginStep(
    pickle.steps.map(({ text }) => text),
    index,
  );
});

After({ name: 'Greenbar' }, async function ({ result }) {
  const own = connections.get(this);
  const screen = result?.status === Status.FAILED && own?.screen();
  if (screen) this.attach?.(screen);
  try {
    await own?.world.close();
  } finally {
    await own?.stop();
  }
});
