import { CODE } from '../bsc/codes.js';
import type { Segment } from '../bsc/frame.js';
import { VALUE } from './codes.js';

/** `ended` is false for what stands between the last separator and the end of the block, which may be no record. */
export interface LineRecord {
  data: number[];
  ended: boolean;
}

/** The records of text that is not transparent, with blanks expanded. Either station takes the other's format too. */
export function splitRecords({ data, delimited }: Segment): LineRecord[] {
  const records: LineRecord[] = [];
  let record: number[] = [];
  let afterEm = false;
  const separate = (): void => {
    if (!afterEm) records.push({ data: record, ended: true });
    record = [];
  };
  for (let at = 0; at < data.length; at++) {
    const byte = data[at];
    if (byte === CODE.irs || byte === CODE.em) separate();
    else if (byte !== CODE.igs) record.push(byte);
    else for (let count = data[++at] & VALUE['most-compressed']; count > 0; count--) record.push(VALUE.blank);
    afterEm = byte === CODE.em;
  }
  if (delimited) separate();
  return [...records, { data: record, ended: false }];
}
