import { codePage, type CodePage, type CodePageName } from '../../shared/code-page.js';
import { toHex } from '../../shared/hex.js';
import { has } from '../../shared/tables.js';
import { AID, COMMAND, WCC, type Aid } from '../datastream/codes.js';
import {
  MODEL,
  sizesOf,
  TRAITS_OF,
  type Model,
  type ModelName,
  type Sizes,
  type Traits,
} from '../datastream/models.js';
import { commandReject, type Outcome } from '../datastream/rejection.js';
import {
  BASIC_RULES,
  commandUnder,
  controlUnitRules,
  EXTENDED_RULES,
  type ControlUnitName,
  type Rules,
} from '../datastream/rules.js';
import { SymbolStores } from '../datastream/symbol-stores.js';
import { writeStructuredField, type ReplyMode, type StructuredDevice } from '../datastream/write-structured-field.js';
import type { ScreenImage, Size } from '../screen-image.js';
import { Buffer3270 } from './buffer.js';
import { imageOf } from './image.js';
import { Keyboard } from './keyboard.js';
import { FIELD_MODE, readBuffer, readModified, readModifiedAll, type ReadOptions } from './reads.js';
import { writeOrders } from './writer.js';

export type { Outcome };

export interface DisplayOptions {
  model: ModelName;
  /** 037 unless given. */
  codePage?: CodePageName;
  /** The Numeric Lock feature, which is fitted unless this is false. */
  numericLock?: boolean;
  /** Takes the place of the model's alternate size. Check it first with `oversizeProblem`. */
  oversize?: Size;
  /** A period control unit, with no extended data stream and no alternate size. */
  controlUnit?: ControlUnitName;
}

/** `chained` is true only for a command that is chained from a read or a write (GA33-1575 pp. 2-5 to 2-10). */
export type Chaining = Omit<ReadOptions, 'mode'>;

const READS = { 'read-buffer': readBuffer, 'read-modified': readModified, 'read-modified-all': readModifiedAll };

/** A 3270 display station. It does no I/O: its attachment passes it records and takes its replies. */
export class Display {
  readonly model: Model;
  readonly codePage: CodePage;
  readonly rules: Rules;
  readonly keyboard: Keyboard;
  /** The sizes at power-on. The alternate one is the most that the screen can show. */
  readonly fitted: Sizes;
  /** The sizes in force, which a BIND may change. */
  sizes: Sizes;
  /** Which of them the screen has. */
  size: keyof Sizes = 'default';
  /** Replaced by an erase that changes its size. */
  buffer: Buffer3270;
  aid: Aid = AID.none;
  replyMode: ReplyMode = FIELD_MODE;
  /** The base colour switch of a 3279. False is its monochrome position. */
  baseColour = true;
  /** The case switch. False is mono case. */
  dualCase = true;
  /** How often the audible alarm has sounded. */
  alarms = 0;
  /** Called when the operator raises an attention. A line answers by sending `readModified()`. */
  onAttention?: () => void;
  private readonly extensions?: StructuredDevice;

  constructor({ model, controlUnit, oversize, ...options }: DisplayOptions) {
    this.model = MODEL[model];
    const { traits } = this.model;
    this.codePage = codePage(options.codePage);
    this.rules = controlUnit ? controlUnitRules(controlUnit, this.codePage) : traits ? EXTENDED_RULES : BASIC_RULES;
    this.keyboard = new Keyboard(this, options.numericLock ?? true);
    this.sizes = this.fitted = sizesOf(this.model, controlUnit ? this.model.default : oversize);
    this.buffer = new Buffer3270(this.sizes.default);
    this.extensions = traits && this.extend(TRAITS_OF[traits]);
  }

  /** Executes one command: its code, then its data. */
  execute(record: Uint8Array, chaining: Chaining = {}): Outcome {
    if (record.length === 0) return {};
    const name = commandUnder(this.rules, record[0])?.name;
    switch (name) {
      case 'write':
        return this.write(record, undefined, chaining.chained);
      case 'erase-write':
        return this.write(record, 'default');
      case 'erase-write-alternate':
        return this.write(record, 'alternate');
      case 'erase-all-unprotected':
        this.buffer.eraseInput();
        this.restoreKeyboard();
        return {};
      case 'write-structured-field':
        return writeStructuredField(record, this.extensions as StructuredDevice);
      case undefined:
        return { rejection: commandReject(`${toHex([record[0]])} is not a command`) };
      default:
        return { reply: READS[name](this.buffer, this.aid, { ...chaining, mode: this.replyMode }) };
    }
  }

  readModified(): Uint8Array {
    return readModified(this.buffer, this.aid, { mode: this.replyMode });
  }

  image(): ScreenImage {
    return imageOf(this.buffer, {
      codePage: this.codePage,
      colour: this.model.colour,
      monochrome: !this.baseColour,
      monoCase: !this.dualCase,
      symbols: this.extensions?.describe().symbols,
      blanked: this.keyboard.inhibits.has('security-key'),
    });
  }

  /** GA33-1575 p. 3-13: with the key off, the screen is blank and the keyboard dead. */
  turnSecurityKey(on: boolean): void {
    if (on) this.keyboard.inhibits.lift('security-key');
    else this.keyboard.inhibits.raise('security-key');
  }

  /** Takes the sizes of a BIND, or `fitted` after an UNBIND, and resets the screen to the new default. */
  setSizes(sizes: Sizes): void {
    this.sizes = sizes;
    this.reset('default');
  }

  /** Nulls in every position, and the cursor at 0. */
  erase(size: keyof Sizes): void {
    this.size = size;
    this.buffer = this.buffer.erased(this.sizes[size]);
  }

  /** Erases, and goes back to field mode. Loaded symbols stay. */
  reset(size: keyof Sizes): void {
    this.erase(size);
    this.replyMode = FIELD_MODE;
  }

  raiseAttention(aid: Aid): void {
    this.aid = aid;
    this.onAttention?.();
  }

  private extend(traits: Traits): StructuredDevice {
    const symbols = new SymbolStores(traits);
    const usable = this.fitted.alternate;
    return {
      describe: () => ({ traits, usable, bufferSize: usable.rows * usable.columns, sizes: this.sizes, symbols }),
      reset: (size) => this.reset(size),
      writePartition: (record) => {
        const erases =
          record[0] === COMMAND['erase-write'].remote || record[0] === COMMAND['erase-write-alternate'].remote;
        return erases ? this.write(record, this.size) : this.execute(record);
      },
      readPartition: (read) => ({ reply: READS[read](this.buffer, AID['read-partition'], { mode: this.replyMode }) }),
      setReplyMode: (mode) => (this.replyMode = mode),
    };
  }

  /** GA33-1575 p. 2-10: the MDTs are reset first; the WCC's other functions wait until all the data is written. */
  private write(record: Uint8Array, erase?: keyof Sizes, chained?: boolean): Outcome {
    // p. 2-11: with no WCC, not even the erase takes place.
    if (record.length < 2) return {};
    const wcc = record[1];
    if (erase && has(wcc, WCC.reset)) this.reset(erase);
    else if (erase) this.erase(erase);
    const { buffer } = this;
    if (!erase && has(wcc, WCC['reset-mdt'])) for (const field of buffer.fields()) buffer.setModified(field, false);
    const rejection = writeOrders(buffer, record, chained ? buffer.address : buffer.cursor, this.rules);
    if (rejection) return { rejection };
    if (has(wcc, WCC.alarm)) this.alarms++;
    if (has(wcc, WCC.restore)) this.restoreKeyboard();
    return {};
  }

  private restoreKeyboard(): void {
    this.keyboard.inhibits.liftBy('host');
    this.aid = AID.none;
  }
}
