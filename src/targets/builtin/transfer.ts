import { beginTransfer } from '../../client/transfer/run.js';
import type { Display } from '../../devices/3270/display/display.js';
import { ScratchFile } from '../scratch-file.js';
import type { Device } from '../target.js';

/** The transfers of a display on a line, with a real file. */
export function transferParts(display: Display): Pick<Device, 'transfer' | 'close'> {
  const file = new ScratchFile();
  const { fileTransfer } = display;
  return {
    transfer: {
      ...file.operations,
      start: async (order) => {
        beginTransfer(display, { ...order, localFile: file.path });
        display.keyboard.press('enter');
      },
      cancel: async () => fileTransfer.latest?.cancel(),
      result: async () => fileTransfer.latest?.result ?? {},
    },
    close: async () => {
      fileTransfer.running?.end(false, 'The display was switched off.');
      file.remove();
    },
  };
}
