import { CHANNEL_STATUS } from '../../../generated/channel/channel-status.js';
import { UNIT_STATUS } from '../../../generated/channel/unit-status.js';

type BitsByName<Row extends { name: string }> = Record<Row['name'], number>;

/** A table of single bits, as each name's value. */
export function bitsByName<Row extends { name: string; bit: number }>(rows: readonly Row[]): BitsByName<Row> {
  return Object.fromEntries(rows.map(({ name, bit }) => [name, bit])) as BitsByName<Row>;
}

export const STATUS = bitsByName(UNIT_STATUS);
export const CHANNEL = bitsByName(CHANNEL_STATUS);

/** An error that the channel itself detects. */
export type ChannelCheck = Exclude<keyof typeof CHANNEL, 'incorrect-length' | 'program-check'>;
