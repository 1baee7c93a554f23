// What an operator did on a live host, reduced to what each screen was left holding when the host was called.
import { View, type Field } from '../client/view.js';
import type { Address } from '../devices/3270/datastream/address.js';
import { ATTRIBUTE } from '../devices/3270/datastream/codes.js';
import { codeOf, isNull } from '../devices/3270/display/buffer.js';
import { afterEntry } from '../devices/3270/display/editing.js';
import { KEY, type KeyName } from '../devices/3270/display/keyboard.js';
import type { OperatorAction } from '../devices/3270/display/operator-action.js';
import { addressOf } from '../devices/3270/screen-image.js';
import { has } from '../devices/shared/tables.js';
import type { Replay } from '../net/tn3270/replay.js';
import type { DisplayEvent } from '../secrets/recording.js';

export type SessionEvent = DisplayEvent | { kind: 'note'; text: string };

export interface Entry {
  /** Absent on an unformatted screen, where the text was typed at `address`. */
  field?: Field;
  address: Address;
  text: string;
  numeric?: boolean;
}

/** One screen, and what the operator did on it. */
export interface Turn {
  /** Each screen that the host wrote since it was last called. The operator saw the last. */
  shown: View[];
  /** The screen when the host was last called. */
  before?: View;
  /** The host had unlocked the keyboard. */
  unlocked: boolean;
  entries: Entry[];
  /** Where Cursor Select or the pen was used, in order. */
  selections: Address[];
  /** Where the cursor was at the end, if the entries and selections would not leave it there. */
  cursor?: Address;
  /** Absent if a selection called the host, or the session ended first. */
  key?: KeyName;
  calledHost: boolean;
  notes: string[];
}

const EDITS: KeyName[] = ['erase-eof', 'delete', 'dup', 'field-mark'];

export function turnsOf(events: SessionEvent[], replay: Replay): Turn[] {
  return new TurnFinder(replay).run(events);
}

class TurnFinder {
  private readonly turns: Turn[] = [];
  private turn = newTurn();
  /** The positions at which the operator has changed something. */
  private readonly edited = new Set<Address>();

  constructor(private readonly replay: Replay) {}

  run(events: SessionEvent[]): Turn[] {
    for (const event of events) {
      if (event.kind === 'note') this.turn.notes.push(event.text);
      else if (event.kind === 'operator') this.operate(event.action);
      else this.hear(event);
    }
    // Typing that was never sent did nothing.
    this.turns.push({ ...this.turn, selections: [] });
    return this.turns;
  }

  private hear({ type, data }: Extract<DisplayEvent, { kind: 'host' }>): void {
    const { replay, turn } = this;
    const { reply } = replay.take(type, data);
    replay.sent.length = 0;
    if (reply || !type.endsWith('-data')) return;
    turn.shown.push(View.of(replay.display));
    turn.unlocked = !replay.display.keyboard.inhibits.has('system-lock');
  }

  private operate(action: OperatorAction): void {
    const { replay, turn } = this;
    const { display } = replay;
    const key = 'key' in action ? action.key : undefined;
    const [at, locked] = [display.buffer.cursor, display.keyboard.inhibits.shown !== undefined];
    const selects = key === 'cursor-select' || 'touch' in action;
    const calls = selects || (key !== undefined && 'aid' in KEY[key]);
    // Clear wipes the screen, so it is read first.
    const view = calls || key === 'erase-input' ? View.of(display) : undefined;
    const entries = calls && view ? this.entries(view) : [];
    replay.operate(action);
    const calledHost = replay.sent.splice(0).length > 0;
    if (locked && !calledHost) return;
    if (selects && (calledHost || View.of(display).text !== view?.text)) {
      turn.selections.push('touch' in action ? addressOf(action.touch, display.buffer.columns) : at);
    }
    if (!calledHost) {
      if (display.keyboard.inhibits.shown) return;
      if ('character' in action || (key && EDITS.includes(key))) this.edited.add(at);
      if (key === 'erase-input')
        for (const field of view?.fields ?? [])
          if (!field.protected && field.text.trim()) this.edited.add(field.address);
      return;
    }
    Object.assign(turn, { entries, calledHost, key: selects ? undefined : key });
    if (!selects && /^(enter|pf)/.test(key ?? '') && !this.leavesCursorAt(at)) turn.cursor = at;
    this.turns.push(turn);
    this.turn = newTurn(View.of(display));
    this.edited.clear();
  }

  private entries(view: View): Entry[] {
    const { buffer, codePage } = this.replay.display;
    const textAt = (positions: Address[]): string =>
      positions
        .map((at) => (isNull(buffer.cells[at]) ? '' : (codePage.character(codeOf(buffer.cells[at])) ?? '')))
        .join('')
        .trimEnd();
    const edited = [...this.edited].filter((at) => at < buffer.size).sort((a, b) => a - b);
    if (buffer.formatted) {
      const fields = new Set(edited.flatMap((at) => view.fieldAt(at) ?? []).filter((field) => !field.protected));
      return Array.from(fields, (field) => ({
        field,
        address: field.address,
        text: textAt(buffer.restOfField(field.address)),
        numeric: has(buffer.attributeOf(field.address), ATTRIBUTE.numeric),
      }));
    }
    const runs: Address[][] = [];
    for (const at of edited) {
      if (runs.at(-1)?.at(-1) === at - 1) runs[runs.length - 1].push(at);
      else runs.push([at]);
    }
    return runs.map((run) => ({ address: run[0], text: textAt(run) })).filter(({ text }) => text);
  }

  /** After typing, it is enough that the cursor is in the same field. */
  private leavesCursorAt(actual: Address): boolean {
    const { buffer } = this.replay.display;
    const { entries, selections, shown, before } = this.turn;
    const last = entries.at(-1);
    const screen = shown.at(-1) ?? before;
    if (selections.length > 0) return buffer.fieldOf(selections[selections.length - 1]) === buffer.fieldOf(actual);
    if (!last) return !screen || addressOf(screen.image.cursor, screen.columns) === actual;
    if (!last.field) return actual === last.address + last.text.length;
    buffer.cursor = buffer.step(last.address, last.text.length - 1);
    const left = last.text ? afterEntry(buffer) : last.address;
    buffer.cursor = actual;
    return buffer.fieldOf(left) === buffer.fieldOf(actual);
  }
}

function newTurn(before?: View): Turn {
  return { shown: [], before, unlocked: false, entries: [], selections: [], calledHost: false, notes: [] };
}
