import { OPTION, optionName, type OptionName, type Verb } from './codes.js';
import { negotiation } from './encode.js';

/** The options of one end of a connection, agreed without loops as RFC 854 requires. */
export class Side {
  readonly enabled = new Set<OptionName>();
  private readonly asked = new Set<OptionName>();
  private forgotten = new Set<OptionName>();

  constructor(
    private readonly yes: Verb,
    private readonly no: Verb,
    /** The options that may be enabled. */
    readonly willing: Set<OptionName>,
    private readonly write: (bytes: Uint8Array) => void,
  ) {}

  has(option: OptionName): boolean {
    return this.enabled.has(option);
  }

  ask(option: OptionName): void {
    if (this.has(option) || this.asked.has(option)) return;
    this.asked.add(option);
    this.write(negotiation(this.yes, OPTION[option].code));
  }

  withdraw(option: OptionName): void {
    if (this.enabled.delete(option)) this.write(negotiation(this.no, OPTION[option].code));
  }

  /** The other end may have started afresh, so its next request for each option is answered, even if it holds. */
  expectRepeats(): void {
    this.forgotten = new Set(this.enabled);
  }

  /** Only a request for a change is answered: an answer to ours is not, nor a request for what already holds. */
  hear(enable: boolean, code: number): void {
    const option = optionName(code);
    const isAnswer = option !== undefined && this.asked.delete(option);
    if (!enable) {
      if (option) this.withdraw(option);
    } else if (!option || !this.willing.has(option)) {
      this.write(negotiation(this.no, code));
    } else if (this.forgotten.delete(option) || !this.has(option)) {
      this.enabled.add(option);
      if (!isAnswer) this.write(negotiation(this.yes, code));
    }
  }
}

/** RFC 1576 section 3: each end must agree to both. */
export const RECORD_OPTIONS: OptionName[] = ['end-of-record', 'binary'];

export class Options {
  /** What this end does, which the other asks for with DO. */
  readonly ours: Side;
  readonly theirs: Side;

  constructor(ours: OptionName[], theirs: OptionName[], write: (bytes: Uint8Array) => void) {
    this.ours = new Side('will', 'wont', new Set(ours), write);
    this.theirs = new Side('do', 'dont', new Set(theirs), write);
  }

  hear(verb: Verb, code: number): void {
    const side = verb === 'do' || verb === 'dont' ? this.ours : this.theirs;
    side.hear(verb === 'do' || verb === 'will', code);
  }

  /** Binary records can flow both ways. */
  get records(): boolean {
    return RECORD_OPTIONS.every((option) => this.ours.has(option) && this.theirs.has(option));
  }
}
