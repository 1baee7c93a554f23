import { stripVTControlCharacters } from 'node:util';
import type { CDPSession, Page } from 'playwright-core';
import { messageOf } from '../../base/input-error.js';
import { PeerError } from '../../base/peer-error.js';
import type { Action } from './action.js';
import { bounded } from './bounded.js';
import { fill, withValues, type Values } from './placeholders.js';

/** A task queued from a frame's callback runs after every other callback of that frame. */
const NEXT_FRAME = 'new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))';
/** A browser's first page is slow to come, which says nothing of the terminal. */
export const NEW_PAGE_MS = 60_000;
const NAVIGATED = /context was destroyed|target navigated|Cannot find (default execution )?context/;

/** The terminal's page. Each call ends in bounded time, and fails only with a PeerError. */
export class Tab {
  /** Something has gone wrong, so the next scenario needs a new page. */
  spoiled = false;
  /** The address that was last asked for. */
  private url?: string;
  private lastError?: string;
  private crashed = false;
  private timeoutMs: number;
  /** Why the page's scripts can no longer be waited for. */
  private hang?: PeerError;
  private session?: Promise<CDPSession>;

  constructor(
    readonly page: Page,
    private readonly usualMs: number,
  ) {
    this.timeoutMs = Math.max(usualMs, NEW_PAGE_MS);
    page.setDefaultTimeout(0);
    page.on('pageerror', (error) => (this.lastError = error.message)).on('crash', () => (this.crashed = true));
  }

  async unload(): Promise<void> {
    if (this.url) await this.attempt('unload', () => this.page.goto('about:blank'));
    this.url = undefined;
  }

  /** Does nothing if the page is there already. */
  async load(url: string): Promise<void> {
    this.lastError = undefined;
    if (url === this.url) return;
    await this.attempt(`load ${url}`, async () => {
      const response = await this.page.goto(url);
      if (response && !response.ok()) throw new Error(`its server answered with status ${response.status()}`);
    });
    this.url = url;
    this.timeoutMs = this.usualMs;
  }

  perform(action: Action, values: Values): Promise<unknown> {
    const { page } = this;
    const [verb, operand] = Object.entries(action).find(([key]) => key !== 'with') as [string, string];
    const subject = verb === 'script' ? operand : fill(operand, values);
    const text = 'with' in action ? fill(String(action.with), values) : '';
    return this.attempt(`finish "${verb}: ${subject}"`, () => {
      if ('click' in action) return page.click(subject);
      if ('fill' in action) return page.fill(subject, text);
      if ('select' in action) return page.selectOption(subject, text);
      if ('press' in action) return page.keyboard.press(subject);
      if ('waitFor' in action) return page.locator(subject).first().waitFor();
      return this.run(`${withValues(subject, values)}.then(() => {})`);
    });
  }

  /** Playwright would insert a character that a US keyboard lacks with no key events. */
  type(character: string): Promise<void> {
    return this.attempt(`take the key ${JSON.stringify(character)}`, async () => {
      if (/^[ -~]$/.test(character)) return this.page.keyboard.type(character);
      const session = await this.protocol();
      await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key: character, text: character });
      await session.send('Input.dispatchKeyEvent', { type: 'keyUp', key: character });
    });
  }

  /** A page that loads another in its place, as a form does, is asked again. */
  evaluate(purpose: string, expression: string): Promise<unknown> {
    const ask = (): Promise<unknown> =>
      this.run(expression).catch(async (error: unknown) => {
        if (!NAVIGATED.test(messageOf(error)) || this.spoiled) throw error;
        await this.page.waitForLoadState();
        return ask();
      });
    return this.attempt(purpose, ask, true);
  }

  nextFrame(): Promise<unknown> {
    return this.evaluate('draw a frame', NEXT_FRAME);
  }

  async screenshot(): Promise<string> {
    return (await this.attempt('give a screenshot', () => this.page.screenshot())).toString('base64');
  }

  /** `purpose` completes "The page did not …". Work that is `immediate` runs out of time only if the page has hung. */
  async attempt<T>(purpose: string, work: () => Promise<T>, immediate = false): Promise<T> {
    if (this.hang) throw this.hang;
    try {
      return await bounded(work(), this.timeoutMs, `The page did not ${purpose}`);
    } catch (error) {
      if (error instanceof PeerError && immediate) this.hang = error;
      if (error instanceof PeerError) throw this.spoil(error);
      const cause = stripVTControlCharacters(messageOf(error))
        .split('\n')[0]
        .replace(/^\w+\.\w+: (Error: )?/, '');
      throw this.spoil(new PeerError(`The page did not ${purpose}: ${cause.replace(/\.$/, '')}.`));
    }
  }

  private protocol(): Promise<CDPSession> {
    return (this.session ??= this.page.context().newCDPSession(this.page));
  }

  /** Playwright's own `evaluate` costs much more, and a run makes thousands of calls. */
  private async run(expression: string): Promise<unknown> {
    const request = { expression, awaitPromise: true, returnByValue: true, userGesture: true };
    const { result, exceptionDetails } = await (await this.protocol()).send('Runtime.evaluate', request);
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value;
  }

  /** Gives `error` with what the page knows of its cause. */
  spoil(error: PeerError): PeerError {
    this.spoiled = true;
    const cause = this.crashed ? 'The page crashed.' : this.lastError && `The page's last error was: ${this.lastError}`;
    return cause && !error.message.includes(cause) ? new PeerError(`${error.message} ${cause}`) : error;
  }
}
