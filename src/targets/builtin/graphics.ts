import { InputError } from '../../base/input-error.js';
import { ChannelControl } from '../../devices/3250/channel-control.js';
import { DisplayControl } from '../../devices/3250/display-control.js';
import type { GraphicsSetup } from '../families/graphics.js';
import type { Device, Openers } from '../target.js';
import { channelPart } from './channel.js';

export const GRAPHICS_OPENERS: Openers<GraphicsSetup> = { graphics: openGraphics };

function openGraphics(setup: GraphicsSetup): Device {
  const control = new DisplayControl(setup);
  const unit = new ChannelControl(control.stations);
  let [station] = control.stations;
  return {
    channel: channelPart(unit),
    picture: { read: async () => station.picture() },
    graphics: {
      select: async (number) => void (station = control.stations[number - 1]),
      regenerate: async (times) => {
        for (let turn = 0; turn < times; turn++) control.regenerate();
      },
      holdPen: async (hold) => station.pen.move(hold),
      releasePen: async () => station.pen.move({ ...station.pen.hold, closed: false }),
      press: async (key) => station.keyboards.press(key),
      lamps: async () => station.lamps,
      cause: async (fault) => void (unit.fault = fault),
    },
    keyboard: {
      type: async (text) => [...text].forEach((character) => station.type(character)),
      press: async (keys) => {
        for (const name of keys) {
          if (name !== 'backspace' && name !== 'reset') throw new InputError(`A 3251 has no ${name} key.`);
          station.keyboards.press({ name });
        }
      },
      locked: async () => station.keyboards.inhibited,
    },
    indicators: { read: async () => ({ alarms: station.alarms }) },
    close: async () => {},
  };
}
