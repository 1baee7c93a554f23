import { codePage, type CodePage, type CodePageName } from '../../shared/code-page.js';
import { toHex } from '../../shared/hex.js';
import { has } from '../../shared/tables.js';
import { AID, COMMAND, WCC, type Aid, type Command } from '../datastream/codes.js';
import {
  MODEL,
  sizesOf,
  TRAITS_OF,
  type Model,
  type ModelName,
  type Sizes,
  type Traits,
} from '../datastream/models.js';
import { commandReject, type Outcome, type PassOver } from '../datastream/rejection.js';
import { RetryState } from '../datastream/retry.js';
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
import { FileTransfer } from '../transfer/file-transfer.js';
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
  /**
   * True unless given: the display of the older manuals. False follows GA23-0059, with its query replies, retry state
   * and field validation, and a keyboard restore that lifts an operator error.
   */
  period?: boolean;
  /** Goes on after an attribute or structured field that it does not know, which the manuals reject. False unless given. */
  forgiving?: boolean;
}

/** The options of a display that is to work with today's hosts. */
export const TODAYS_TERMINAL = { period: false, forgiving: true } as const;

/** `chained` is true only for a command that is chained from a read or a write (GA33-1575 pp. 2-5 to 2-10). */
export type Chaining = Omit<ReadOptions, 'mode' | 'triggerField'>;

const READS = { 'read-buffer': readBuffer, 'read-modified': readModified, 'read-modified-all': readModifiedAll };

/** A 3270 display station. It does no I/O: its attachment passes it records and takes its replies. */
export class Display {
  readonly model: Model;
  readonly codePage: CodePage;
  readonly rules: Rules;
  readonly keyboard: Keyboard;
  readonly period: boolean;
  readonly retry: RetryState;
  readonly fileTransfer: FileTransfer = new FileTransfer(this);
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
  /** How many write commands it has begun, those in structured fields among them. */
  writes = 0;
  /** Called when the operator raises an attention. A line answers by sending `readModified()`. */
  onAttention?: () => void;
  private readonly extensions?: StructuredDevice;
  private readonly passOver?: PassOver;
  /** What the command in hand has passed over. */
  private readonly passedOver = new Set<string>();
  /** The command in hand is the host's reply to a trigger field, and has not yet said yes or no. */
  private owesReply = false;

  constructor({ model, controlUnit, oversize, ...options }: DisplayOptions) {
    this.model = MODEL[model];
    const { traits } = this.model;
    this.codePage = codePage(options.codePage);
    this.rules = controlUnit ? controlUnitRules(controlUnit, this.codePage) : traits ? EXTENDED_RULES : BASIC_RULES;
    this.period = options.period ?? true;
    this.retry = new RetryState(this.period);
    if (options.forgiving) this.passOver = ({ cause }) => this.passedOver.add(cause);
    this.keyboard = new Keyboard(this, options.numericLock ?? true);
    this.sizes = this.fitted = sizesOf(this.model, controlUnit ? this.model.default : oversize);
    this.buffer = new Buffer3270(this.sizes.default);
    this.extensions = traits && this.extend(TRAITS_OF[traits]);
  }

  /** GA23-0059 p. 5-53: the operator may key, but cannot call the host until it has acknowledged a Read Partition. */
  get enterInhibited(): boolean {
    return this.retry.standing;
  }

  /** Executes one command: its code, then its data. */
  execute(record: Uint8Array, chaining: Chaining = {}): Outcome {
    if (record.length === 0) return {};
    const name = commandUnder(this.rules, record[0])?.name;
    if (!name) return { rejection: commandReject(`${toHex([record[0]])} is not a command`) };
    this.owesReply = this.keyboard.validation.trigger !== undefined;
    const outcome = this.fileTransfer.follow(name, this.perform(name, record, chaining));
    if (!outcome.rejection && !outcome.reply) {
      this.retry.acknowledgeQuery();
      this.replyToTrigger(false);
    }
    this.keyboard.resume();
    if (this.passedOver.size === 0) return outcome;
    const passedOver = [...this.passedOver];
    this.passedOver.clear();
    return { ...outcome, passedOver };
  }

  readModified(chaining: Chaining = {}): Uint8Array {
    const triggerField = this.keyboard.validation.trigger?.field;
    return readModified(this.buffer, this.aid, { ...chaining, mode: this.replyMode, triggerField });
  }

  image(): ScreenImage {
    return imageOf(this.buffer, {
      codePage: this.codePage,
      colour: this.model.colour,
      monochrome: !this.baseColour,
      monoCase: !this.dualCase,
      symbols: this.symbols,
      showsSub: !this.period,
      blanked: this.keyboard.inhibits.has('security-key'),
    });
  }

  /** Undefined on a display without the extended data stream. */
  get symbols(): SymbolStores | undefined {
    return this.extensions?.describe().symbols;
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

  /** Erases, and goes back to field mode and the normal read state. Loaded symbols stay. */
  reset(size: keyof Sizes): void {
    this.eraseReset(size);
    this.keyboard.forget();
  }

  raiseAttention(aid: Aid): void {
    this.aid = aid;
    this.onAttention?.();
  }

  private perform(name: Command['name'], record: Uint8Array, chaining: Chaining = {}): Outcome {
    switch (name) {
      case 'write':
        return this.write(record, undefined, chaining.chained);
      case 'erase-write':
        return this.write(record, 'default');
      case 'erase-write-alternate':
        return this.write(record, 'alternate');
      case 'erase-all-unprotected':
        this.buffer.eraseInput();
        this.keyboard.validation.unprime();
        this.restoreKeyboard();
        return {};
      case 'write-structured-field':
        return writeStructuredField(record, this.extensions as StructuredDevice);
      case 'read-modified':
        return { reply: this.retry.repeat() ?? this.readModified(chaining) };
      default:
        return { reply: READS[name](this.buffer, this.aid, { ...chaining, mode: this.replyMode }) };
    }
  }

  private extend(traits: Traits): StructuredDevice {
    const symbols = new SymbolStores(traits);
    const { codePage, period, retry, passOver } = this;
    const usable = this.fitted.alternate;
    const bufferSize = usable.rows * usable.columns;
    return {
      retry,
      passOver,
      fileTransfer: this.fileTransfer,
      describe: () => ({ traits, usable, bufferSize, sizes: this.sizes, symbols, codePage, period }),
      reset: (size) => this.eraseReset(size),
      writePartition: (record) => {
        if (record[0] === COMMAND['erase-all-unprotected'].remote) return this.perform('erase-all-unprotected', record);
        return this.write(record, record[0] === COMMAND.write.remote ? undefined : this.size);
      },
      readPartition: (read) => READS[read](this.buffer, AID['read-partition'], { mode: this.replyMode }),
      setReplyMode: (mode) => (this.replyMode = mode),
      // GA23-0059 p. 4-27: only the first structured field is the reply.
      endField: () => this.replyToTrigger(false),
    };
  }

  private eraseReset(size: keyof Sizes): void {
    this.erase(size);
    this.replyMode = FIELD_MODE;
    this.retry.acknowledge();
  }

  /** GA33-1575 p. 2-10: the MDTs are reset first; the WCC's other functions wait until all the data is written. */
  private write(record: Uint8Array, erase?: keyof Sizes, chained?: boolean): Outcome {
    // p. 2-11: with no WCC, not even the erase takes place.
    if (record.length < 2) return {};
    const wcc = record[1];
    this.writes++;
    if (erase) this.erase(erase);
    if (erase && has(wcc, WCC.reset)) this.replyMode = FIELD_MODE;
    const { buffer } = this;
    this.keyboard.validation.unprime();
    if (!erase && has(wcc, WCC['reset-mdt'])) for (const field of buffer.fields()) buffer.setModified(field, false);
    const rejection = writeOrders(buffer, record, chained ? buffer.address : buffer.cursor, this.rules, this.passOver);
    if (rejection) return { rejection };
    if (has(wcc, WCC.alarm)) this.alarms++;
    if (has(wcc, WCC.restore)) this.restoreKeyboard();
    // GA23-0059 p. 3-25.
    if (has(wcc, WCC.reset)) this.retry.acknowledge();
    this.replyToTrigger(!erase && has(wcc, WCC.restore));
    return {};
  }

  private restoreKeyboard(): void {
    this.keyboard.inhibits.liftBy('host');
    // GA23-0059 pp. 3-4 and 7-11: an operator error locks the keyboard, and restore unlocks it.
    if (!this.period) this.keyboard.inhibits.liftBy('later-host');
    this.aid = AID.none;
    this.retry.acknowledge();
  }

  private replyToTrigger(affirmative: boolean): void {
    if (!this.owesReply) return;
    this.owesReply = false;
    this.keyboard.validation.hostReplied(affirmative);
  }
}
