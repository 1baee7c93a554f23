import { MANUAL_INPUTS } from '../../generated/3250/manual-inputs.js';
import type { SPECIAL_KEYS } from '../../generated/3250/special-keys.js';
import { STATUS } from '../shared/channel/status.js';
import { byName } from '../shared/tables.js';
import { CODE } from './codes.js';
import { hasFeature, type Configuration } from './configuration.js';
import type { DisplayUnit } from './display-unit.js';
import { fieldAt, nextField } from './fields.js';
import type { LightPen } from './light-pen.js';
import type { Registers } from './registers.js';
import type { StationStatus } from './station-status.js';

export type SpecialKey = (typeof SPECIAL_KEYS)[number]['name'] | 'backspace' | 'reset';
/** A special key, a character key by its code, or a function key by its number. */
export type GraphicsKey = { name: SpecialKey } | { name: 'character' | 'function'; code: number };

/** The 3251, as its keyboards work it. */
export interface KeyedStation {
  readonly configuration: Configuration;
  readonly registers: Registers;
  readonly pen: LightPen;
  readonly status: StationStatus;
  readonly unit: DisplayUnit;
  readonly served: boolean;
  readonly running: boolean;
}

const INPUT = byName(MANUAL_INPUTS);
const INTERRUPTING: GraphicsKey['name'][] = ['function', 'end', 'cancel', 'continuous-cancel'];

/** The two keyboards of a 3251, and its manual input register: GA33-3037 pp. 2-16 and 6-2. */
export class Keyboards {
  /** The alphanumeric keyboard takes nothing but RESET. */
  inhibited = false;
  /** Keystrokes that no poll has taken yet. */
  private waiting: GraphicsKey[] = [];
  private input: keyof typeof INPUT = 'empty';
  private functionKey = 0;

  constructor(private readonly station: KeyedStation) {}

  press(key: GraphicsKey): void {
    if (!this.station.configuration[key.name === 'function' ? 'functionKeyboard' : 'alphanumericKeyboard']) return;
    if (!this.station.unit.connected || !this.station.served) return;
    if (key.name === 'reset') this.inhibited = false;
    if (!this.refuses(key)) this.waiting.push(key);
    this.pollIfIdle();
  }

  /** As at power-on. */
  reset(): void {
    [this.inhibited, this.waiting, this.input] = [false, [], 'empty'];
  }

  /** At a GSRT. */
  poll(): void {
    for (const key of this.waiting.splice(0)) this.take(key);
  }

  /** With no program running, a model 1 keeps all but the interrupting keys for its next GSRT. */
  pollIfIdle(): void {
    if (this.station.running) return;
    const takesAll = hasFeature(this.station.configuration, 'idle-data-entry');
    for (const key of this.waiting.splice(0)) {
      if (takesAll || INTERRUPTING.includes(key.name)) this.take(key);
      else this.waiting.push(key);
    }
  }

  /** Figure 4-2. Reading empties the register. */
  readManualInput(): number[] {
    const bytes: number[] = [...INPUT[this.input].bytes];
    if (this.input === 'function') bytes[1] = this.functionKey;
    this.input = 'empty';
    return bytes;
  }

  private refuses({ name }: GraphicsKey): boolean {
    return this.inhibited && name !== 'function' && name !== 'reset';
  }

  private take(key: GraphicsKey): void {
    if (this.refuses(key)) return;
    switch (key.name) {
      case 'function':
        if (!this.station.pen.hold.closed && this.interrupt('function')) this.functionKey = key.code;
        break;
      case 'end':
        this.interrupt('end');
        break;
      case 'cancel':
        if (!hasFeature(this.station.configuration, 'guarded-cancel')) this.interrupt('cancel');
        break;
      case 'continuous-cancel':
        this.interrupt('cancel');
        break;
      case 'character':
        return this.moveCursor(1, key.code);
      case 'overstrike':
        return this.moveCursor(1, CODE.backspace.code);
      case 'null':
        return this.moveCursor(1, CODE.null.code);
      case 'advance':
        return this.moveCursor(1);
      case 'backspace':
        return this.moveCursor(-1);
      case 'jump':
        return this.jump();
      case 'reset':
        this.inhibited = false;
    }
  }

  /** False if the key is locked out. */
  private interrupt(input: keyof typeof INPUT): boolean {
    const { status, configuration } = this.station;
    const overrides =
      this.input === 'function' && input !== 'function' && hasFeature(configuration, 'end-overrides-function-key');
    if (status.pending.length > 0 || (this.input !== 'empty' && !overrides)) return false;
    this.input = input;
    status.raise(STATUS.attention, 0);
    return true;
  }

  /** Enters `code`, if given, and moves the cursor within its field. */
  private moveCursor(by: number, code?: number): void {
    const { registers } = this.station;
    const { buffer, cursor } = registers;
    if (cursor === undefined) return;
    const field = fieldAt(buffer, cursor);
    const position = field.indexOf(cursor);
    if (position < 0) return;
    if (code !== undefined) buffer.bytes[cursor] = code;
    registers.cursor = field[position + by] ?? cursor;
  }

  private jump(): void {
    const { registers } = this.station;
    const next = nextField(registers);
    if (next === undefined) this.inhibited = true;
    else if (registers.cursor !== undefined) registers.cursor = next;
  }
}
