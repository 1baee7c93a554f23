import { sixBitCode } from '../devices/3270/datastream/address.js';
import { COMMAND, WCC } from '../devices/3270/datastream/codes.js';

/** A TN3270 terminal stays locked until the host first writes. This leaves it as a 3270 is at power-on. */
export const FIRST_WRITE = Uint8Array.of(COMMAND['erase-write'].remote, sixBitCode(WCC.restore.value));
