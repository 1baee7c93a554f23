import type { Hold } from '../../../devices/3250/light-pen.js';
import type { Picture } from '../../../devices/3250/picture.js';
import type { GraphicsEvent, Touch } from './graphics-events.js';
import { GraphicsRig } from './graphics-rig.js';
import { graphicsScenario } from './graphics-scenario.js';
import { History } from './history.js';
import { Log } from './log.js';

/** An event is idle if it left no trace but in the picture. */
type Remembered = GraphicsEvent & { idle?: boolean };

/** 3251s running one program, and a record of what has been done to it. */
export class GraphicsBench {
  readonly log = new Log();
  readonly rig: GraphicsRig;
  /** The last regeneration. It is the same object for as long as it looks the same. */
  picture: Picture;
  onChange?: () => void;
  private readonly history = new History<Remembered>();
  private drawn = '';

  /** Throws a NotationError. */
  constructor(
    readonly program: string,
    readonly numericKeypad = false,
  ) {
    this.rig = new GraphicsRig(program, { log: (entry) => this.log.add(entry) }, numericKeypad);
    this.picture = this.rig.station.picture();
    this.regenerate();
  }

  regenerate(): void {
    const { bytes } = this.rig.station.registers.buffer;
    const before = bytes.slice();
    // A key that repeats counts the regenerations, and a self-test ends at one.
    const { stations, channelControl } = this.rig.system;
    const { online } = channelControl.switches;
    const repeating = stations.some(({ keys }) => keys.repeating);
    const interrupted = this.rig.play({ kind: 'regenerate' });
    const changed = interrupted || online !== channelControl.switches.online;
    const idle = !changed && !repeating && before.every((byte, at) => byte === bytes[at]);
    if (idle) this.history.dropWhile((event) => event.kind === 'regenerate' && !!event.idle);
    this.history.add({ kind: 'regenerate', idle });
    const picture = this.rig.station.picture();
    const drawn = JSON.stringify(picture);
    if (drawn === this.drawn && !changed) return;
    [this.picture, this.drawn] = [picture, drawn];
    this.onChange?.();
  }

  holdPen(hold: Hold): void {
    const switched = hold.closed !== this.rig.station.pen.hold.closed;
    // Of a pen that wanders with no effect, only the last place matters.
    const idle = !switched && !hold.closed;
    if (idle && this.history.events.at(-1)?.idle) this.dropWandering();
    this.history.add({ kind: 'pen', hold, idle });
    this.rig.play({ kind: 'pen', hold });
    // A click can be shorter than a regeneration.
    if (switched) this.regenerate();
  }

  strike(event: Touch): void {
    // Of a control that is being turned, only where it stops matters.
    if (event.kind === 'brightness') this.history.dropWhile(({ kind }) => kind === 'brightness');
    this.history.add(event);
    const latches = event.kind !== 'type' && event.kind !== 'press';
    if (this.rig.play(event) || latches) this.onChange?.();
  }

  select(station: number): void {
    this.history.add({ kind: 'select', station });
    this.rig.play({ kind: 'select', station });
    this.regenerate();
    this.onChange?.();
  }

  scenario(): string {
    return graphicsScenario(this.program, this.history, this.numericKeypad);
  }

  /** Back to the last idle move of the pen, if nothing but idle regenerations have followed it. */
  private dropWandering(): void {
    const { events } = this.history;
    const last = events.findLastIndex((event) => event.kind === 'pen' || !event.idle);
    if (events[last]?.idle) this.history.dropWhile(() => events.length > last);
  }
}
