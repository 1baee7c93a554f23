import { resolve } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { CHROMIUM_ADVICE, findChromium } from '../../base/chromium.js';
import { messageOf } from '../../base/input-error.js';
import { StartError } from '../target.js';
import { bounded } from './bounded.js';
import type { LoadedConfig } from './config.js';

const LAUNCH_MS = 60_000;
const CLOSE_MS = 5000;
const VIEWPORT = { width: 1280, height: 900 };

/** One headless Chromium. It is driven through a pipe, so it ends by itself if the harness is killed. */
export class Chromium {
  private constructor(
    private readonly browser: Browser,
    private readonly pid: number | undefined,
  ) {}

  static async launch({ chromium: named, folder }: LoadedConfig): Promise<Chromium> {
    const setting = named && (/[\\/]/.test(named) ? resolve(folder, named) : named);
    const executablePath = findChromium(setting ? { ...process.env, CHROMIUM: setting } : process.env);
    if (!executablePath) throw new StartError(setting ? `There is no Chromium at ${setting}.` : CHROMIUM_ADVICE);
    const { chromium } = await import('playwright-core');
    try {
      const browser = await chromium.launch({
        executablePath,
        args: ['--disable-gpu', '--disable-quic', '--disable-sync'],
        timeout: LAUNCH_MS,
        // The run winds itself up at a signal, and writes its report.
        handleSIGINT: false,
        handleSIGTERM: false,
        handleSIGHUP: false,
      });
      const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
      return new Chromium(browser, processInfo.find(({ type }) => type === 'browser')?.id);
    } catch (error) {
      throw new StartError(`${executablePath} would not start: ${messageOf(error).split('\n')[0]}`);
    }
  }

  get alive(): boolean {
    return this.browser.isConnected();
  }

  get version(): string {
    return this.browser.version();
  }

  /** With no cookies or storage from an earlier page. */
  newPage(viewport = VIEWPORT): Promise<Page> {
    return this.browser.newPage({ viewport });
  }

  /** A page that will not close takes the browser with it. */
  async discard(page: Page): Promise<void> {
    await bounded(page.close(), CLOSE_MS, 'The page did not close').catch(() => this.close());
  }

  async close(): Promise<void> {
    const closed = this.browser.close();
    try {
      await bounded(closed, CLOSE_MS, 'Chromium did not close');
    } catch {
      if (this.alive && this.pid) process.kill(this.pid, 'SIGKILL');
      await closed.catch(() => {});
    }
  }
}
