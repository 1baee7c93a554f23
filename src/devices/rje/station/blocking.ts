import { CODE } from '../bsc/codes.js';
import type { Segment } from '../bsc/frame.js';
import { VALUE, type Model } from './codes.js';
import type { Configuration } from './configuration.js';

/** The content of one block. */
export interface Batch {
  segments: Segment[];
  records: number;
  /** It is the last of its file. */
  final: boolean;
}

/** Packs the records of one file into blocks. */
export function* batches(
  records: Iterable<number[]>,
  transparent: boolean,
  model: Model,
  { compression, multipleRecord }: Configuration,
): Generator<Batch> {
  const itb = model.separator === 'itb';
  // A transparent 3780 block has nothing to separate its records with.
  const most = itb ? (multipleRecord ? model.multipleRecords : model.records) : transparent ? 1 : Infinity;
  let held: number[][] = [];
  let length = 0;

  const batch = (final: boolean): Batch => ({
    segments:
      itb || transparent
        ? held.map((data, index) => ({ data, transparent, delimited: index < held.length - 1 }))
        : [
            {
              data: ([] as number[]).concat(...held.flatMap((data) => [data, [CODE.irs]])),
              transparent,
              delimited: false,
            },
          ],
    records: held.length,
    final,
  });

  for (const record of records) {
    const data = transparent ? record : itb ? ended(record) : compression ? compressed(filled(record)) : filled(record);
    if (held.length === most || length + data.length + 1 > model.blockBytes) {
      yield batch(false);
      [held, length] = [[], 0];
    }
    held.push(data);
    length += data.length + 1;
  }
  if (held.length > 0) yield batch(true);
}

/** RCSL 42-i2510 2.1.1: a 3780 fills a short record with blanks. */
export function filled(record: number[]): number[] {
  return record.concat(Array<number>(VALUE.card - record.length).fill(VALUE.blank));
}

/** RCSL 42-i2510 2.1.1: a 2780 ends a short record with EM, but an empty one is all blanks. */
function ended(record: number[]): number[] {
  return record.length > 0 && record.length < VALUE.card ? [...record, CODE.em] : filled(record);
}

function compressed(record: number[]): number[] {
  const bytes: number[] = [];
  for (let at = 0; at < record.length;) {
    let blanks = 0;
    while (record[at + blanks] === VALUE.blank && blanks < VALUE['most-compressed']) blanks++;
    if (blanks < VALUE['fewest-compressed']) {
      bytes.push(record[at++]);
    } else {
      bytes.push(CODE.igs, VALUE.blank + blanks);
      at += blanks;
    }
  }
  return bytes;
}
