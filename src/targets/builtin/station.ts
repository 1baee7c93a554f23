import { InputError } from '../../base/input-error.js';
import { KEY, type KeyName } from '../../devices/3270/display/keyboard.js';
import type { DisplayStation } from '../../devices/3270/station/display-station.js';
import type { DisplayPort } from '../../devices/4361/display-port.js';
import type { DisplayPrinterAdapter } from '../../devices/4361/display-printer-adapter.js';
import type { Service, StationControls } from '../families/station.js';

export function stationControls(station: DisplayStation): StationControls {
  const { label, shifts, shiftKeys } = station.shifts.layout;
  return {
    shift: async (key, down) => {
      const names = [...shiftKeys.map(({ name }) => name), 'alt'];
      if (!names.includes(key))
        throw new InputError(`A ${label} keyboard has no ${key} key. Its shift keys are ${names.join(', ')}.`);
      return down ? station.hold(key) : station.release(key);
    },
    strike: async (text) => {
      const stray = [...text].find((each) => !shifts.some(({ characters }) => characters.includes(each)));
      if (stray) throw new InputError(`No key of the ${label} keyboard bears ${JSON.stringify(stray)}.`);
      for (const character of text) station.strike(character);
    },
    hold: async (key, down) => {
      if (!Object.hasOwn(KEY, key)) throw new InputError(`A 3270 display has no ${key} key.`);
      station.typamatic.hold(key as KeyName, down);
    },
    toggle: async (key) => station.toggle(key),
    dualCase: async (on) => void (station.display.dualCase = on),
    clicking: async () => station.clicking,
  };
}

export function servicePart(adapter: DisplayPrinterAdapter, display: () => DisplayPort): Service {
  return {
    testSwitch: async (on) => display().turn('normal', !on),
    request: async (test, port) => {
      const { station, testMode } = display();
      if (!testMode) throw new InputError('A test can be requested only in test mode. Press Test first.');
      station.press('clear');
      for (const character of `${port ?? ''}/${test}`) station.type(character);
      station.press('enter');
    },
    manOp: async (on) => {
      adapter.manOp = on;
      adapter.convergence.advance(0);
    },
    convergenceTime: async (milliseconds) => void (adapter.convergence.duration = milliseconds),
    endConvergence: async () => adapter.tests.endConvergence(),
    consoleMessage: async () => {
      const { converging } = adapter.tests;
      return converging ? `CONVERGENCE ON PORT ${converging.number}` : '';
    },
    fail: async (check) => display().inhibits.raise(check),
  };
}
