import { QUANTITY } from './codes.js';
import { modelOf, type Configuration } from './configuration.js';
import { DisplayBuffer } from './display-buffer.js';
import { GraphicsStation } from './station.js';
import { ticks } from './timing.js';

const SECOND = ticks(1e6);
const TIME_OUT = ticks(QUANTITY['regeneration-microseconds']);

/** A 3255, which runs the programs of its stations in turn: GA33-3037 p. 2-2. */
export class DisplayControl {
  /** From the lowest address. */
  readonly stations: GraphicsStation[];

  constructor(configuration: Configuration) {
    const { stations, sharedBuffer } = configuration;
    const shared = new DisplayBuffer();
    const twoBuffers = modelOf(configuration).buffers > 1 && (stations > 2 || !sharedBuffer);
    this.stations = Array.from(
      { length: stations },
      (_, index) =>
        new GraphicsStation(twoBuffers && index === stations - 1 ? new DisplayBuffer() : shared, configuration),
    );
  }

  turnPower(on: boolean): void {
    for (const station of this.stations) {
      station.served = on;
      if (!on) station.forget();
    }
  }

  /** Gives each running program one regeneration, unless one of them never gives up the 3255. */
  regenerate(): void {
    const { stations } = this;
    const holder = stations.find(({ holdsControl }) => holdsControl);
    const refreshed: GraphicsStation[] = [];
    let elapsed = 0;
    for (const { frame, keys } of stations) {
      frame.clear();
      keys.tick();
    }
    for (const station of holder ? [holder] : stations.filter(({ running }) => running)) {
      const outcome = station.regenerate();
      if (outcome === 'endless') return;
      if (outcome === 'waiting') refreshed.push(station);
      elapsed += station.frame.ticks;
    }
    for (const { frame } of refreshed) frame.refreshRate = SECOND / Math.max(elapsed, TIME_OUT);
  }
}
