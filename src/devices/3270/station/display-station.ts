import { STATION_KEYS } from '../../../generated/station/station-keys.js';
import { STATION_LIMITS } from '../../../generated/station/station-limits.js';
import { byName } from '../../shared/tables.js';
import type { Display } from '../display/display.js';
import { KEY, type KeyName } from '../display/keyboard.js';
import type { AreaSymbol, CursorLook, ScreenImage } from '../screen-image.js';
import { areaOf, type PrinterStatus } from './area.js';
import { DeadKeys } from './dead-keys.js';
import { LAYOUT, Shifts, type KeyboardName, type ShiftKey } from './shifts.js';
import { Typamatic } from './typamatic.js';

export type ToggleKey = Extract<(typeof STATION_KEYS)[number], { kind: 'toggle' }>['name'];

export interface StationOptions {
  /** A typewriter keyboard unless given. Its row in the keyboards table names its capability. */
  keyboard?: KeyboardName;
  /** `optional-alarm`. The Audible Alarm feature, which is fitted unless this is false. */
  alarm?: boolean;
}

/** What a station learns from its control unit. A display on a line has none of it. */
export interface Attachment {
  /** The power is off, or the Normal/Test switch is at Test. */
  readonly cutOff?: boolean;
  /** A command is being executed. */
  readonly busy?: boolean;
  readonly testMode?: boolean;
  printerStatus?(): PrinterStatus | undefined;
}

const STATION_KEY = byName(STATION_KEYS);
const QUEUE_SIZE = byName(STATION_LIMITS)['queued-keystrokes'].value;

/**
 * A display as its operator meets it: the shifts, the cursor's look, the clicker and the operator information area.
 * Keystrokes go to the station, which passes them on. Its owner calls `poll` after each command.
 */
export class DisplayStation {
  readonly shifts: Shifts;
  readonly typamatic = new Typamatic((key) => this.press(key));
  private readonly deadKeys: DeadKeys;
  /** The keys that have been pressed an odd number of times. */
  private readonly toggled = new Set<ToggleKey>();
  private queue: (() => void)[] = [];

  constructor(
    readonly display: Display,
    private readonly options: StationOptions = {},
    private readonly attachment: Attachment = {},
  ) {
    this.shifts = new Shifts(LAYOUT[options.keyboard ?? 'typewriter']);
    this.deadKeys = new DeadKeys(display);
  }

  get alarms(): number {
    return this.options.alarm === false ? 0 : this.display.alarms;
  }

  /** GA33-1575 p. 3-11: an input-inhibited condition reverses the operator's choice. */
  get clicking(): boolean {
    return this.toggled.has('click') === this.locked;
  }

  /** This character, whatever shift it takes. */
  type(character: string): void {
    this.keystroke(() =>
      this.enter(this.shifts.layout.capitals ? this.display.codePage.capital(character) : character),
    );
  }

  /** The key that bears this character, in the shift that is in force. */
  strike(character: string): void {
    this.keystroke(() => this.enter(this.shifts.characterOf(character)));
  }

  /** A function on the front of a key needs no ALT: its name implies it. */
  press(name: KeyName): void {
    this.keystroke(() => {
      const key = KEY[name];
      const meant = this.shifts.alt ? 'withAlt' in key && key.withAlt : name;
      if (!meant) return;
      this.deadKeys.interrupt();
      this.display.keyboard.press(meant);
    });
  }

  toggle(key: ToggleKey): void {
    this.keystroke(() => {
      if (this.shifts.alt && !('front' in STATION_KEY[key])) return;
      if (!this.toggled.delete(key)) this.toggled.add(key);
    });
  }

  hold(key: ShiftKey): void {
    this.keystroke(() => this.shifts.hold(key));
  }

  release(key: ShiftKey): void {
    this.keystroke(() => this.shifts.release(key));
  }

  poll(): void {
    this.deadKeys.check();
    if (!this.attachment.busy) for (const action of this.queue.splice(0)) this.keystroke(action);
  }

  image(): ScreenImage {
    return { ...this.display.image(), cursorLook: this.cursorLook(), area: this.area() };
  }

  area(): AreaSymbol[] {
    const { attachment, shifts } = this;
    const { inhibits, insertMode, numericOnly } = this.display.keyboard;
    if (attachment.cutOff) return [];
    const shift = Object.fromEntries(shifts.layout.shifts[shifts.shift].shows.map((name) => [name, true]));
    return areaOf({
      lit: { online: true, test: attachment.testMode, num: numericOnly, insert: insertMode, ...shift },
      inhibit: inhibits.shown,
      accent: this.deadKeys.accent,
      printer: attachment.printerStatus?.(),
    });
  }

  private get locked(): boolean {
    return this.display.keyboard.inhibits.shown !== undefined;
  }

  /** p. 3-11: the cursor leaves the screen in IDENT mode. */
  private cursorLook(): CursorLook {
    const { attachment, toggled } = this;
    const hidden = attachment.cutOff || attachment.printerStatus?.()?.symbol === 'assign-printer';
    const shape = toggled.has('alt-cursr') ? 'rectangle' : 'underscore';
    return { shape: hidden ? 'hidden' : shape, blink: toggled.has('cursr-blink') };
  }

  /** Figure A-2, "What?": a write that the operator is not waiting for holds the keystrokes back. */
  private keystroke(action: () => void): void {
    if (this.attachment.cutOff) return;
    if (!this.attachment.busy || this.locked) {
      this.followField();
      action();
      this.followField();
    } else if (this.queue.push(action) > QUEUE_SIZE) {
      this.queue = [];
      this.display.keyboard.inhibits.raise('what');
    }
  }

  private followField(): void {
    const { numericShift } = this.shifts.layout;
    this.shifts.automatic = numericShift && this.display.keyboard.inNumericField ? numericShift : undefined;
  }

  /** p. 3-12, and GC27-6999 Figure 2-2: what the shifts do to numeric lock. */
  private enter(character: string): void {
    const { keyboard } = this.display;
    const { alt, shift, heldKey, layout } = this.shifts;
    if (alt || this.locked) return;
    if (shift === layout.dupOnlyShift && keyboard.numericOnly) return keyboard.inhibits.raise('numeric');
    const { numericLock } = keyboard;
    if (heldKey?.liftsNumericLock) keyboard.numericLock = false;
    (layout.deadKeys ? this.deadKeys : keyboard).type(character);
    keyboard.numericLock = numericLock;
  }
}
