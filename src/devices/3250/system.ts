import type { SWITCHES } from '../../generated/3250/switches.js';
import { ChannelControl } from './channel-control.js';
import { stationsPer3255, type Configuration } from './configuration.js';
import { DisplayControl } from './display-control.js';
import type { GraphicsStation } from './station.js';

export type GraphicsSwitch = (typeof SWITCHES)[number]['name'];

/** A 3258 with its 3255s, which are filled with 3251s in the order of their addresses: GA33-3037 Figure 1-1. */
export class GraphicsSystem {
  readonly controls: DisplayControl[];
  /** From the lowest address. */
  readonly stations: GraphicsStation[];
  readonly channelControl: ChannelControl;

  constructor(configuration: Configuration) {
    const [all, each] = [configuration.stations, stationsPer3255(configuration)];
    this.controls = Array.from(
      { length: Math.ceil(all / each) },
      (_, index) => new DisplayControl({ ...configuration, stations: Math.min(each, all - index * each) }),
    );
    this.stations = this.controls.flatMap(({ stations }) => stations);
    this.channelControl = new ChannelControl(this.stations);
  }

  /** The 3255s run side by side, so none waits for another. */
  regenerate(): void {
    this.channelControl.switches.endSelfTest();
    for (const control of this.controls) control.regenerate();
  }

  /** A switch of this 3251, of its 3255, or of the 3258. */
  turn(station: GraphicsStation, name: GraphicsSwitch, on: boolean): void {
    switch (name) {
      case 'test':
        station.unit.testing = on;
        break;
      case '3251-power':
        station.unit.power = on;
        break;
      case '3255-power':
        this.controls.find(({ stations }) => stations.includes(station))?.turnPower(on);
        break;
      case '3258-power':
        if (!on) this.channelControl.reset();
        this.channelControl.switches.turn('power', on);
        break;
      case 'online':
        this.channelControl.switches.turn('online', on);
    }
  }
}
