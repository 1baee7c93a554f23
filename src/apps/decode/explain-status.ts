import { InputError } from '../../base/input-error.js';
import { halfwordAt, toHex } from '../../devices/shared/hex.js';
import { GRAPHICS_SENSE } from '../../generated/3250/graphics-sense.js';
import { SENSE_BITS } from '../../generated/adapter/sense-bits.js';
import { CHANNEL_STATUS } from '../../generated/channel/channel-status.js';
import { UNIT_STATUS } from '../../generated/channel/unit-status.js';
import type { Line } from './listing.js';

/** `bytes` is a byte or a halfword of flags. */
function flags(what: string, bytes: Uint8Array, rows: readonly { name: string; bit: number }[]): Line {
  const value = bytes.length > 1 ? halfwordAt(bytes, 0) : bytes[0];
  const names = rows.filter(({ bit }) => value & bit).map(({ name }) => name);
  const others = rows.reduce((left, { bit }) => left & ~bit, value);
  const hex = others.toString(16).padStart(2 * bytes.length, '0');
  if (others) names.push(`(and bits ${hex.toUpperCase()}, which these devices do not set)`);
  return { bytes, notation: toHex(bytes), meaning: `${what}: ${names.join(' ') || 'no bit set'}` };
}

/** The status bytes of a channel status word. */
export function explainStatus(bytes: Uint8Array): Line[] {
  if (bytes.length > 2) {
    throw new InputError(`Status is the unit's byte and perhaps the channel's, not ${bytes.length} bytes.`);
  }
  const unit = flags('Unit status', bytes.subarray(0, 1), UNIT_STATUS);
  return bytes.length > 1 ? [unit, flags('Channel status', bytes.subarray(1), CHANNEL_STATUS)] : [unit];
}

export function explainSense(bytes: Uint8Array): Line[] {
  if (bytes.length === 1) return [flags('Sense of a device on the 4361 adapter', bytes, SENSE_BITS)];
  if (bytes.length !== 4) {
    throw new InputError(`Sense is 1 byte from the 4361 adapter, or 4 from a 3258, not ${bytes.length} bytes.`);
  }
  const address = bytes.subarray(2);
  return [
    flags('Sense of a 3258', bytes.subarray(0, 2), GRAPHICS_SENSE),
    { bytes: address, notation: toHex(address), meaning: 'The buffer address' },
  ];
}
