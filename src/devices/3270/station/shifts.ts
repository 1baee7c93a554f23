import { KEYBOARDS } from '../../../generated/station/keyboards.js';
import type { STATION_KEYS } from '../../../generated/station/station-keys.js';
import type { CodePageName } from '../../shared/code-page.js';
import { byName } from '../../shared/tables.js';
import type { SymbolName } from './area.js';

export type KeyboardName = (typeof KEYBOARDS)[number]['name'];
export type ShiftKey = Extract<(typeof STATION_KEYS)[number], { kind: 'shift' }>['name'];

/** A row of the keyboards table, whose schema describes the columns. A shift is an index of `shifts`. */
export interface Layout {
  readonly name: KeyboardName;
  readonly label: string;
  readonly needs?: string;
  readonly codePage?: CodePageName;
  readonly capitals?: boolean;
  readonly numericShift?: number;
  readonly dupOnlyShift?: number;
  readonly deadKeys?: boolean;
  readonly shiftKeys: readonly { name: ShiftKey; holds: number; latches?: number; liftsNumericLock?: boolean }[];
  readonly shifts: readonly { shows: readonly SymbolName[]; characters: string }[];
}

export const LAYOUT: Record<KeyboardName, Layout> = byName(KEYBOARDS);

/** Which character of a key top is in force. GA33-1575 pp. 3-9, 3-10 and D-1. */
export class Shifts {
  /** The shift that the cursor's field selected at the last keystroke. It lags behind the host (Figure A-2). */
  automatic?: number;
  private latched = 0;
  private readonly held = new Set<ShiftKey>();

  constructor(readonly layout: Layout) {}

  get alt(): boolean {
    return this.held.has('alt');
  }

  get heldKey(): Layout['shiftKeys'][number] | undefined {
    return this.layout.shiftKeys.find(({ name }) => this.held.has(name));
  }

  get shift(): number {
    return this.heldKey?.holds ?? this.automatic ?? this.latched;
  }

  hold(key: ShiftKey): void {
    this.held.add(key);
    this.latched = this.layout.shiftKeys.find(({ name }) => name === key)?.latches ?? this.latched;
  }

  release(key: ShiftKey): void {
    this.held.delete(key);
  }

  /** What the key that bears `character`, in any shift, gives now. There must be such a key. */
  characterOf(character: string): string {
    const { shifts } = this.layout;
    const [key] = shifts.map(({ characters }) => characters.indexOf(character)).filter((index) => index >= 0);
    return shifts[this.shift].characters[key];
  }
}
