// Turns a case into records and keystrokes, by playing it on the core and steering round the settled differences.
import { REPLY_MODE } from '../../src/devices/3270/datastream/codes.js';
import { readOrders } from '../../src/devices/3270/datastream/orders.js';
import { Buffer3270, KEPT_TYPES } from '../../src/devices/3270/display/buffer.js';
import { Display } from '../../src/devices/3270/display/display.js';
import type { Keystroke } from '../../src/devices/3270/display/keyboard.js';
import { Writer } from '../../src/devices/3270/display/writer.js';
import type { Case, Command, Write } from './cases.js';
import { encodeCommand, encodeOrder } from './encode.js';
import type { Rule, Written } from './rules/rule.js';
import { execute, strike } from './terminals.js';

export interface Turn {
  records: Uint8Array[];
  strokes: Keystroke[];
}

export interface Plan {
  turns: Turn[];
  /** The commands, orders and keystrokes of the case, before any rule. */
  actions: number;
  /** A rule for each time that it applied. */
  applied: Rule[];
}

/** Every case ends by reading the whole buffer with all its attributes. */
const LAST_COMMANDS: Command[] = [
  { name: 'set-reply-mode', mode: REPLY_MODE.character.code, types: KEPT_TYPES.map(({ code }) => code) },
  { name: 'read-buffer', form: 'remote' },
];

export function planOf({ setup, turns }: Case, rules: Rule[]): Plan {
  const planner = new Planner(new Display(setup), rules);
  for (const { commands, strokes } of turns) {
    for (const command of commands) planner.command(command);
    for (const stroke of strokes) planner.stroke(stroke);
  }
  for (const command of LAST_COMMANDS) planner.command(command);
  return planner;
}

class Planner implements Plan {
  readonly turns: Turn[] = [{ records: [], strokes: [] }];
  readonly applied: Rule[] = [];
  actions = 0;

  constructor(
    private readonly display: Display,
    private readonly rules: Rule[],
  ) {}

  command(command: Command): void {
    const { display } = this;
    this.steer(
      (rule) => rule.command?.(command, display),
      () => this.send(encodeCommand(command, 'orders' in command ? [command.wcc, ...this.orders(command)] : [])),
    );
  }

  stroke(stroke: Keystroke): void {
    const name = 'key' in stroke ? stroke.key : stroke.character;
    this.steer(
      (rule) => rule.stroke?.(name, this.display),
      () => this.press(stroke),
    );
  }

  private add(record: Uint8Array): void {
    if (this.turns.at(-1)!.strokes.length > 0) this.turns.push({ records: [], strokes: [] });
    this.turns.at(-1)!.records.push(record);
  }

  private send(record: Uint8Array): void {
    // A refusal is left for the comparison to find.
    execute(this.display, record);
    this.add(record);
  }

  private press(stroke: Keystroke): void {
    strike(this.display, stroke);
    this.turns.at(-1)!.strokes.push(stroke);
  }

  /** Tries the orders one by one on a copy of the buffer, so that each is judged by the state that it meets. */
  private orders({ name, form, orders }: Write): number[] {
    const { display } = this;
    const size =
      name === 'write' || form === 'structured' ? display.size : name === 'erase-write' ? 'default' : 'alternate';
    const buffer = new Buffer3270(display.sizes[size]);
    if (name === 'write') buffer.cells.set(display.buffer.cells);
    const writer = new Writer(buffer, name === 'write' ? display.buffer.cursor : 0, display.rules, () => {});
    const earlier: Written[] = [];
    const data: number[] = [];
    for (const order of orders) {
      const { address } = writer;
      const bytes = encodeOrder(order, buffer);
      if (bytes.length === 0) continue;
      this.steer(
        (rule) => rule.order?.(order, { display, buffer, address, earlier }),
        () => {
          const attribute = buffer.attributeOf(address);
          readOrders(Uint8Array.from(bytes), 0, buffer.size, writer);
          earlier.push({ ...order, address, attribute });
          data.push(...bytes);
        },
      );
    }
    return data;
  }

  private steer(applies: (rule: Rule) => boolean | undefined, act: () => void): void {
    this.actions++;
    let resetAfter = false;
    for (const rule of this.rules) {
      if (!applies(rule)) continue;
      this.applied.push(rule);
      if (!rule.reset) return;
      if (rule.reset === 'before') this.press({ key: 'reset' });
      else resetAfter = true;
    }
    act();
    if (resetAfter) this.press({ key: 'reset' });
  }
}
