import { fieldsOf } from '../../client/view.js';
import type { Rejection } from '../../devices/3270/datastream/rejection.js';
import { Display } from '../../devices/3270/display/display.js';
import { addressOf } from '../../devices/3270/screen-image.js';
import { DisplayStation } from '../../devices/3270/station/display-station.js';
import type { DisplayParts, DisplaySetup } from '../families/display.js';
import type { Device, Openers } from '../target.js';
import { stationControls } from './station.js';
import { transferParts } from './transfer.js';

export const DISPLAY_OPENERS: Openers<DisplaySetup> = { display: openDisplay };

function openDisplay(setup: DisplaySetup): Device {
  const display = new Display(setup);
  const station = new DisplayStation(display, setup);
  const inbound: Uint8Array[] = [];
  let rejection: Rejection | undefined;
  display.onAttention = () => inbound.push(display.readModified());
  return {
    ...stationParts(display, () => rejection, station),
    fields: { read: async () => fieldsOf(display) },
    clock: { advance: async (milliseconds) => station.typamatic.advance(milliseconds) },
    line: {
      send: async (record) => {
        const outcome = display.execute(record);
        station.poll();
        rejection = outcome.rejection;
        if (outcome.reply) inbound.push(outcome.reply);
      },
      receive: async () => inbound.splice(0),
    },
    ...transferParts(display),
  };
}

/** What the operator sees and touches, however the display is attached. */
export function stationParts(
  display: Display,
  lastRejection: () => Rejection | undefined,
  station = new DisplayStation(display),
): Omit<DisplayParts, 'line'> {
  const { keyboard } = display;
  return {
    screen: { read: async () => station.image() },
    keyboard: {
      type: async (text) => [...text].forEach((character) => station.type(character)),
      press: async (keys) => keys.forEach((key) => station.press(key)),
      locked: async () => keyboard.inhibits.shown !== undefined,
    },
    indicators: {
      read: async () => ({
        inhibit: keyboard.inhibits.shown,
        insertMode: keyboard.insertMode,
        alarms: station.alarms,
        sense: lastRejection()?.sense,
      }),
    },
    keylock: { turn: async (on) => display.turnSecurityKey(on) },
    colourSwitch: { turn: async (on) => void (display.baseColour = on) },
    displayControls: stationControls(station),
    selectorPen: { touch: async (position) => keyboard.touch(addressOf(position, display.buffer.columns)) },
  };
}
