import { InputError } from '../../base/input-error.js';
import type { GraphicsStation } from '../../devices/3250/station.js';
import { GraphicsSystem } from '../../devices/3250/system.js';
import { SPECIAL_KEYS } from '../../generated/3250/special-keys.js';
import type { GraphicsSetup } from '../families/graphics.js';
import type { StationControls } from '../families/station.js';
import type { Device, Openers } from '../target.js';
import { channelPart } from './channel.js';
import { following } from './cluster.js';

export const GRAPHICS_OPENERS: Openers<GraphicsSetup> = { graphics: openGraphics };

const NAMED_KEYS = [...SPECIAL_KEYS.map(({ name }) => name), 'backspace', 'reset', 'continuous'];

function openGraphics(setup: GraphicsSetup): Device {
  const system = new GraphicsSystem(setup);
  const unit = system.channelControl;
  let [station] = system.stations;
  return {
    channel: channelPart(unit),
    picture: { read: async () => station.picture() },
    graphics: {
      select: async (number) => void (station = system.stations[number - 1]),
      regenerate: async (times) => {
        for (let turn = 0; turn < times; turn++) system.regenerate();
      },
      holdPen: async (hold) => station.pen.move(hold),
      releasePen: async () => station.pen.move({ ...station.pen.hold, closed: false }),
      press: async (key) => station.keys.press(key),
      lamps: async () => station.lamps,
      cause: async (fault) => {
        if (fault === 'self-test') unit.switches.faulty = true;
        else unit.fault = fault;
      },
      turn: async (name, on) => system.turn(station, name, on),
      brightness: async (percent) => void (station.unit.brightness = percent),
      online: async () => unit.switches.online,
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
    ...following(() => ({ displayControls: keyControls(station) })),
    indicators: { read: async () => ({ alarms: station.alarms }) },
    close: async () => {},
  };
}

function keyControls({ keys }: GraphicsStation): StationControls {
  const lacks = (what: string): never => {
    throw new InputError(`A 3251 has no ${what}.`);
  };
  return {
    shift: async (key, down) => (key === 'shift' || key === 'lock' ? keys.shift(key, down) : lacks(`${key} key`)),
    strike: async (text) => text.split('').forEach((character) => keys.strike(character)),
    hold: async (key, down) =>
      NAMED_KEYS.includes(key) || /^(keypad-\d|.)$/.test(key) ? keys.hold(key, down) : lacks(`${key} key`),
    toggle: async (key) => (key === 'click' ? void (keys.clicker = !keys.clicker) : lacks(`${key} key`)),
    dualCase: async () => lacks('case switch'),
    clicking: async () => keys.clicking,
  };
}
