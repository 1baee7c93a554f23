import type { Socket } from 'node:net';
import { PeerError } from '../../base/peer-error.js';
import { MODEL, sizesOf } from '../../devices/3270/datastream/models.js';
import { sizeOf, type Position } from '../../devices/3270/screen-image.js';
import { KEYS } from '../../generated/3270/keys.js';
import { Tn3270Host } from '../../net/tn3270/host.js';
import type { DisplaySetup } from '../families/display.js';
import { FIRST_WRITE } from '../first-write.js';
import { Unsupported, type Device } from '../target.js';
import type { Config } from './config.js';
import { keyMapOf } from './keys.js';
import { withValues, type Values } from './placeholders.js';
import { Readers } from './readers.js';
import type { Tab } from './tab.js';

/** A web terminal on a line to the harness's host, for one scenario. */
export class WebDisplay {
  private readonly host: Tn3270Host;
  private readonly readers: Readers;
  /** Since the connection was made: records from the host, records that it has taken, and keystrokes. */
  private readonly counts = { sent: 0, taken: 0, keys: 0 };

  constructor(
    private readonly tab: Tab,
    socket: Socket,
    private readonly config: Config,
    setup: DisplaySetup,
    private readonly values: Values,
    timeoutMs: number,
  ) {
    this.host = new Tn3270Host(socket, timeoutMs);
    this.readers = new Readers(tab, config.read, values, sizesOf(MODEL[setup.model], setup.oversize));
  }

  async greet(): Promise<void> {
    await this.onLine(this.host.negotiate());
    await this.send(FIRST_WRITE);
  }

  device(): Device {
    const { tab, readers } = this;
    const { keylock, colourSwitch, selectorPen } = this.config.controls ?? {};
    const switchAt = (selector: string): { turn(on: boolean): Promise<void> } => ({
      turn: (on) =>
        this.operate(() => tab.attempt(`let ${selector} be turned`, () => tab.page.setChecked(selector, on))),
    });
    return {
      line: { send: (record) => this.send(record), receive: () => this.receive() },
      screen: { read: () => readers.screen() },
      keyboard: {
        type: (text) => this.strike(Array.from(text, (character) => () => tab.type(character))),
        press: async (keys) => {
          const map = keyMapOf(this.config);
          const lacking = KEYS.find(({ name }) => keys.includes(name) && !map.has(name));
          if (lacking) throw new Unsupported([`the ${lacking.label} key`]);
          await this.strike(
            keys.flatMap((key) => map.get(key) ?? []).map((action) => () => tab.perform(action, this.values)),
          );
        },
        locked: () => readers.locked(),
      },
      indicators: { read: () => readers.indications() },
      camera: { screenshot: () => tab.screenshot() },
      ...(keylock && { keylock: switchAt(keylock) }),
      ...(colourSwitch && { colourSwitch: switchAt(colourSwitch) }),
      ...(selectorPen && { selectorPen: { touch: (at: Position) => this.operate(() => this.touch(selectorPen, at)) } }),
      close: async () => this.host.close(),
    };
  }

  private async send(record: Uint8Array): Promise<void> {
    this.host.connection.send(record);
    this.counts.sent++;
    await this.barrier();
    await this.settle();
  }

  private async receive(): Promise<Uint8Array[]> {
    await this.barrier();
    this.counts.taken += this.host.records.length;
    return this.host.records.splice(0);
  }

  private strike(strokes: (() => Promise<unknown>)[]): Promise<void> {
    return this.operate(async () => {
      const { focus } = this.config;
      for (const stroke of strokes) {
        // An on-screen key may have taken the focus.
        if (focus) await this.tab.attempt(`let ${focus} be focused`, () => this.tab.page.focus(focus));
        await stroke();
        this.counts.keys++;
      }
    });
  }

  private async touch(
    { grid, modifier }: NonNullable<NonNullable<Config['controls']>['selectorPen']>,
    at: Position,
  ): Promise<void> {
    const { rows, columns } = sizeOf(await this.readers.screen());
    await this.tab.attempt(`let ${grid} be clicked`, async () => {
      const element = this.tab.page.locator(grid);
      const { width = 0, height = 0 } = (await element.boundingBox()) ?? {};
      const position = { x: ((at.column - 0.5) * width) / columns, y: ((at.row - 0.5) * height) / rows };
      await element.click({ position, modifiers: modifier && [modifier] });
    });
  }

  private async operate(action: () => Promise<unknown>): Promise<void> {
    await action();
    await this.settle();
  }

  private async barrier(): Promise<void> {
    const { watch } = this.host;
    // With no timing mark to wait for, a lost line would otherwise pass for a silent terminal.
    if (this.config.caughtUp?.timingMark !== false) await this.onLine(this.host.barrier());
    else if (watch.failed) await this.onLine(watch.until(() => false, ''));
  }

  /** Returns once the page shows all that it has been sent. */
  private async settle(): Promise<void> {
    const { tab, counts, host } = this;
    const { frame = true, script } = this.config.caughtUp ?? {};
    if (script) {
      const holds = (): Promise<unknown> => {
        const values = {
          ...this.values,
          sent: counts.sent,
          keys: counts.keys,
          received: counts.taken + host.records.length,
        };
        return tab.evaluate('catch up', `${withValues(script, values)}.then(Boolean)`);
      };
      await tab.attempt('catch up', async () => {
        while (!(await holds()) && !tab.spoiled) await tab.nextFrame();
      });
    }
    if (frame) await tab.nextFrame();
  }

  private onLine(work: Promise<void>): Promise<void> {
    return work.catch((error: unknown) => Promise.reject(error instanceof PeerError ? this.tab.spoil(error) : error));
  }
}
