import { suggest } from '../base/suggest.js';
import { positionOf, type Position } from '../devices/3270/screen-image.js';
import { basicOf, type Attributes, type ExtendedAttributes } from './attributes.js';
import { decodeText, PanelError, type Format } from './format.js';
import { decodeInbound, type AidName } from './inbound.js';
import { checkRoom, layOut, type Field, type Slot } from './layout.js';
import { fit } from './mapping.js';
import { eraseCommand, Outbound, type Wcc } from './outbound.js';

/** What differs from one showing of a panel to the next. */
export interface Content<Name extends string = string> extends Wcc {
  /** Text in place of a field's own. An empty one erases the field. */
  values?: Partial<Record<Name, string>>;
  /** Laid over a field's own attributes. */
  attributes?: Partial<Record<Name, Attributes & ExtendedAttributes>>;
  /** A field, or any position. */
  cursor?: Name | Position;
  /** False leaves out the extended attributes, for a terminal that has none. */
  extended?: boolean;
}

/** The operator's answer to a panel. */
export interface Answer<Name extends string = string> {
  aid: AidName;
  /** Absent after Clear and the PA keys. */
  cursor?: Position;
  /** The named fields that were keyed in or selected, in the order sent. */
  modified: Name[];
  /** Their text, which a selector attention does not send. */
  values: Partial<Record<Name, string>>;
}

/** A screen of fields. It keeps no state, so one panel serves any number of terminals. */
export class Panel<const Name extends string = string> {
  private readonly slots: Slot<Name>[];

  constructor(
    readonly format: Format,
    fields: readonly Field<Name>[],
  ) {
    this.slots = layOut(fields, format);
  }

  /**
   * The whole panel: an Erase/Write at 12x40 and 24x80, and an Erase/Write Alternate at other sizes.
   * The cursor starts in the first unprotected field unless it is placed.
   */
  write(content: Content<NoInfer<Name>> = {}): Uint8Array {
    const out = new Outbound(eraseCommand(this.format), this.format, content);
    const values = this.bySlot(content.values);
    const changes = this.bySlot(content.attributes);
    const first = this.slots.find((slot) => slot.room > 0 && !{ ...slot.field, ...changes.get(slot) }.protected);
    const { cursor } = content;
    const home = typeof cursor === 'string' ? this.slot(cursor) : !cursor && first;
    for (const slot of this.slots) {
      this.startField(out, slot, changes.get(slot), content);
      if (slot === home) out.insertCursor();
      const value = values.get(slot);
      checkRoom(slot, value?.length ?? 0);
      out.text(value ?? slot.field.text ?? '');
      if (value === undefined) for (const more of slot.field.continued ?? []) out.at(more).text(more.text);
    }
    if (typeof cursor === 'object') out.at(cursor).insertCursor();
    return out.bytes();
  }

  /** A Write that changes only what is given, on a screen that shows this panel (GC27-6999 Modifying Existing Panels). */
  update(content: Content<NoInfer<Name>>): Uint8Array {
    const out = new Outbound('write', this.format, content);
    const changes = [...this.bySlot(content.attributes)];
    const setAttributes = (hidden: boolean): void => {
      for (const [slot, change] of changes) {
        if (((change.display ?? slot.field.display) === 'hidden') === hidden)
          this.startField(out, slot, change, content);
      }
    };
    // A display may show a write as it goes, so a field is hidden before it is filled, and filled before it is shown.
    setAttributes(true);
    for (const [slot, value] of this.bySlot(content.values)) {
      checkRoom(slot, value.length);
      out.at(this.positionIn(slot)).text(value);
      if (value.length < slot.room) out.repeatTo(this.positionIn(slot, slot.room));
    }
    setAttributes(false);
    const { cursor } = content;
    if (cursor !== undefined) out.at(typeof cursor === 'string' ? this.positionOf(cursor) : cursor).insertCursor();
    return out.bytes();
  }

  /** Decodes an inbound record, and fits each named field as it asks. Other fields are ignored. */
  read(record: Uint8Array): Answer<Name> {
    const { aid, cursor, fields } = decodeInbound(record, this.format);
    const values = new Map<Name, string>();
    for (const { address, data } of fields) {
      const slot = this.slots.find(({ start }) => start === address);
      if (slot?.field.name === undefined) continue;
      values.set(slot.field.name, decodeText(fit(data, slot.room, slot.field, this.format), this.format));
    }
    const texts = Object.fromEntries(aid === 'selector-pen' ? [] : values) as Answer<Name>['values'];
    return { aid, cursor, modified: [...values.keys()], values: texts };
  }

  /** Where a field's first character is. */
  positionOf(name: Name): Position {
    return this.positionIn(this.slot(name));
  }

  private positionIn({ start }: Slot<Name>, offset = 0): Position {
    const { rows, columns } = this.format;
    return positionOf((start + offset) % (rows * columns), columns);
  }

  private startField(out: Outbound, { field }: Slot<Name>, change: Attributes | undefined, content: Content): void {
    const attributes = { ...field, ...change };
    out.at(field).startField(content.extended === false ? basicOf(attributes) : attributes);
  }

  private slot(name: string): Slot<Name> {
    const slot = this.slots.find(({ field }) => field.name === name);
    if (slot) return slot;
    const names = this.slots.flatMap(({ field }) => field.name ?? []);
    throw new PanelError(`The panel has no field "${name}".${suggest(name, names)}`);
  }

  private bySlot<T>(byName: Partial<Record<string, T>> = {}): Map<Slot<Name>, T> {
    return new Map(
      Object.entries(byName).flatMap(([name, each]) => (each === undefined ? [] : [[this.slot(name), each]])),
    );
  }
}
