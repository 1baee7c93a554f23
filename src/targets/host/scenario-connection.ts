import type { Client } from '../../client/client.js';
import { Exchange } from '../../client/exchange.js';
import { RecordPrinter } from '../../client/record-printer.js';
import { KEY, type KeyName } from '../../devices/3270/display/keyboard.js';
import { typeAndNote, type Typed } from '../../secrets/typing.js';
import type { Evidence } from '../target.js';

/** One scenario's use of a client: each step waits its turn, and what passes is kept for a failure's report. */
export class ScenarioConnection {
  private readonly exchange = new Exchange(Infinity);
  /** This turn of the host's has been waited out already. */
  private overdue = false;
  private endExpected = false;

  constructor(
    readonly client: Client,
    private readonly timeoutMs: number,
  ) {
    const printer = new RecordPrinter(client.display);
    client.terminal.on('record', (from, data) => {
      const record = Uint8Array.from(data);
      this.exchange.add(from, printer.follow(from, record), record);
    });
  }

  async awaitDisconnection(): Promise<void> {
    await this.client.awaitDisconnection(this.timeoutMs);
    this.endExpected = true;
  }

  /** Waits until there is a screen to check: the host has answered, or the scenario has seen that it will not. */
  async settle(): Promise<void> {
    if (!this.overdue && !this.endExpected) await this.client.awaitKeyboard(this.timeoutMs);
  }

  async locked(): Promise<boolean> {
    await this.waitOut();
    return this.client.hostsTurn || this.client.display.keyboard.inhibits.shown !== undefined;
  }

  async type(text: string): Promise<Typed> {
    const { client } = this;
    await client.awaitKeyboard(this.timeoutMs);
    client.needConnection();
    const typed = typeAndNote(client.display, text, (character) => client.strike({ character }));
    // Keystrokes that no field took may be a password meant for another screen.
    this.exchange.add('operator', `types ${JSON.stringify(typed.shown ? text : '*'.repeat(text.length))}`);
    return typed;
  }

  async press(keys: KeyName[]): Promise<void> {
    const { client } = this;
    for (const [index, key] of keys.entries()) {
      // Attn is for interrupting the host. The other keys that work while locked give it its time first.
      if (!('whileInhibited' in KEY[key])) await client.awaitKeyboard(this.timeoutMs);
      else if (key !== 'attn') await this.waitOut();
      client.needConnection();
      if (key !== keys[index - 1]) this.logPresses(keys.slice(index));
      if (client.strike({ key }).calledHost) this.overdue = false;
    }
  }

  /** It does not wait, and nor does a later `finish`. */
  evidence(): Evidence {
    const { display, terminal } = this.client;
    this.overdue = true;
    return { exchange: this.exchange.entries(), screen: display.image(), keyboardLocked: terminal.locked };
  }

  /** The scenario's last AID has its answer too, so that a host that drops on it does not go unseen. */
  finish(): Promise<void> {
    return this.settle().finally(() => this.client.close());
  }

  /** Like `settle`, but a host that keeps the keyboard locked is no failure. */
  private async waitOut(): Promise<void> {
    const { client } = this;
    if (this.overdue || this.endExpected || (await client.until(() => !client.hostsTurn, this.timeoutMs))) return;
    client.needConnection();
    this.overdue = true;
  }

  /** One entry for the run of like keys that `keys` begins with. */
  private logPresses(keys: KeyName[]): void {
    const other = keys.findIndex((name) => name !== keys[0]);
    const times = other < 0 ? keys.length : other;
    this.exchange.add('operator', `presses ${KEY[keys[0]].label}${times > 1 ? ` ${times} times` : ''}`);
  }
}
