import { messageOf } from '../../base/input-error.js';
import { PeerError } from '../../base/peer-error.js';
import type { DisplaySetup } from '../families/display.js';
import type { TargetRecord } from '../target.js';
import { StartError, Unsupported, type Device, type Setup, type Target, type TargetOptions } from '../target.js';
import { bounded } from './bounded.js';
import { Chromium } from './chromium.js';
import { readConfig, type LoadedConfig } from './config.js';
import { WebDisplay } from './display.js';
import { HostPort } from './host-port.js';
import { fill, valuesOf, type Values } from './placeholders.js';
import { NEW_PAGE_MS, Tab } from './tab.js';
import { WebServer } from './web-server.js';
import { resolve } from 'node:path';

/** A web terminal in Chromium. The server, the browser and the page are each replaced only when they are lost. */
export class BrowserTarget implements Target {
  private readonly config: LoadedConfig;
  private values: Values = {};
  private port?: HostPort;
  private server?: WebServer;
  private chromium?: Promise<Chromium>;
  private tab?: Tab;
  private stopped = false;

  constructor(
    file: string,
    private readonly options: TargetOptions,
  ) {
    this.config = readConfig(options.folder ? resolve(options.folder, file) : file);
  }

  /** Tries the whole config once, so that a mistake in it ends the run and does not fail every scenario. */
  async start(): Promise<TargetRecord> {
    const { name, version = 'unknown', url, models, capabilities, folder } = this.config;
    try {
      this.port = await HostPort.open();
      this.values = { ...this.port.address, folder, serverPort: await freePort() };
      const device = await this.open({ kind: 'display', model: models[0], numericLock: true });
      await Promise.all([device.screen?.read(), device.keyboard?.locked(), device.indicators?.read()]);
      await device.close();
      const options = [url, `Chromium ${(await this.chromium)?.version}`];
      return { name, version: String(version), options, capabilities };
    } catch (error) {
      throw error instanceof PeerError ? new StartError(`The target would not start. ${error.message}`) : error;
    }
  }

  async open(setup: Setup): Promise<Device> {
    const { config } = this;
    if (setup.kind !== 'display') throw new Unsupported([setup.kind]);
    if (!config.models.includes(setup.model)) throw new Unsupported([`model ${setup.model}`]);
    if (!setup.numericLock && config.capabilities.includes('numeric-lock') && !config.uses.has('numericLock')) {
      throw new Unsupported(['a way to turn numeric lock off']);
    }
    const inherited = this.tab !== undefined;
    try {
      return await this.connect(setup);
    } catch (error) {
      if (!inherited || !(error instanceof PeerError)) throw error;
      // What the last scenario did to the page or the server must not fail this one, so both start afresh.
      await this.server?.program.stop();
      return this.connect(setup);
    }
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.port?.close();
    const chromium = this.chromium?.catch(() => undefined);
    await Promise.all([this.server?.program.stop(), chromium?.then((each) => each?.close())]);
  }

  private async connect(setup: DisplaySetup): Promise<Device> {
    const [, chromium] = await Promise.all([this.ensureServer(setup), this.ensureChromium()]);
    const tab = await this.ensureTab(chromium);
    const { config } = this;
    const values = { ...this.values, ...valuesOf(setup) };
    const { timeoutMs } = this.options;
    // The last page goes first, lest it take the line again.
    if (!config.reuse) await tab.unload();
    const line = (this.port as HostPort).expect();
    await tab.load(fill(config.url, values));
    // An action may wait for the first screen, so the host answers meanwhile.
    const greeted = line.then(async (socket) => {
      const display = new WebDisplay(tab, socket, config, setup, values, timeoutMs);
      await display.greet();
      return display.device();
    });
    greeted.catch(() => {});
    try {
      for (const action of config.connect ?? []) await tab.perform(action, values);
      await bounded(line, timeoutMs, 'The terminal did not connect');
      return await greeted;
    } catch (error) {
      throw error instanceof PeerError ? tab.spoil(error) : error;
    }
  }

  private async ensureServer(setup: DisplaySetup): Promise<void> {
    const { server: settings, url } = this.config;
    this.server?.program.discardLines();
    if (!settings || (this.server && !this.server.program.watch.failed)) return;
    await this.server?.program.stop();
    this.refuseIfStopped();
    if (this.tab) this.tab.spoiled = true;
    this.server = new WebServer(settings, this.values, this.options.timeoutMs);
    try {
      const printed = await this.server.ready(fill(url, { ...this.values, ...valuesOf(setup) }));
      if (printed !== undefined) this.values.server = printed;
    } catch (error) {
      throw new StartError(`The target would not start. ${messageOf(error)}`);
    }
  }

  private async ensureChromium(): Promise<Chromium> {
    const last = await this.chromium;
    if (last?.alive) return last;
    this.refuseIfStopped();
    this.tab = undefined;
    return (this.chromium = Chromium.launch(this.config));
  }

  private async ensureTab(chromium: Chromium): Promise<Tab> {
    if (this.tab && !this.tab.spoiled) return this.tab;
    if (this.tab) await chromium.discard(this.tab.page);
    const page = await bounded(
      (await this.ensureChromium()).newPage(this.config.viewport),
      NEW_PAGE_MS,
      'Chromium did not open a page',
    );
    return (this.tab = new Tab(page, this.options.timeoutMs));
  }

  private refuseIfStopped(): void {
    if (this.stopped) throw new StartError('The target has been stopped.');
  }
}

async function freePort(): Promise<number> {
  const trial = await HostPort.open();
  const { port } = trial.address;
  trial.close();
  return port;
}
