import { REPLY_MODES } from '../../../generated/3270/reply-modes.js';
import { STRUCTURED_FIELDS } from '../../../generated/3270/structured-fields.js';
import { toHex } from '../../shared/hex.js';
import { has } from '../../shared/tables.js';
import { PARAMETER, STRUCTURED_FIELD } from './codes.js';
import type { Sizes } from './models.js';
import { queryReply, type Description } from './query-reply.js';
import { operationCheck, type Outcome } from './rejection.js';
import { PARTITION_READS, PARTITION_WRITES, splitStructuredFields } from './structured-fields.js';

export interface ReplyMode {
  name: (typeof REPLY_MODES)[number]['name'];
  /** The codes of the attribute types that character mode sends. */
  types: readonly number[];
}

export type PartitionRead = (typeof PARTITION_READS)[number]['name'];

/** What structured fields do to a device. Its only partition is the implicit one. */
export interface StructuredDevice {
  describe(): Description;
  /** Erase/Reset. */
  reset(size: keyof Sizes): void;
  /** Outbound 3270DS: a write command with its data, or Erase All Unprotected. An erase keeps the size. */
  writePartition(record: Uint8Array): Outcome;
  /** A device without these two, such as a printer, rejects the fields that need them. */
  readPartition?(read: PartitionRead): Outcome;
  setReplyMode?(mode: ReplyMode): void;
}

/** Executes the fields of a Write Structured Field command in turn, up to the first that is in error. */
export function writeStructuredField(record: Uint8Array, device: StructuredDevice): Outcome {
  const { fields, rejection } = splitStructuredFields(record);
  for (const field of fields) {
    // GC27-6999 "Read Partition Query".
    if (field[2] === STRUCTURED_FIELD['read-partition'].code && (rejection || field !== fields.at(-1))) {
      return { rejection: operationCheck('Read Partition is not the last structured field') };
    }
    const outcome = execute(field, device) ?? {
      rejection: operationCheck(`the structured field that starts ${toHex(field.subarray(0, 6))} is not valid`),
    };
    if (outcome.rejection || outcome.reply) return outcome;
  }
  return { rejection };
}

/** The size that a field selects, if it is a valid Erase/Reset. */
export function sizeSetBy(field: Uint8Array): keyof Sizes | undefined {
  if (field[2] !== STRUCTURED_FIELD['erase-reset'].code || field.length !== 4) return undefined;
  return [PARAMETER.default, PARAMETER.alternate].find((size) => has(field[3], size))?.name;
}

/** Undefined if the field is not valid. */
function execute(field: Uint8Array, device: StructuredDevice): Outcome | undefined {
  const implicit = field[3] === PARAMETER['implicit-partition'].value;
  switch (STRUCTURED_FIELDS.find(({ code }) => code === field[2])?.name) {
    case 'read-partition': {
      if (field[3] === PARAMETER['query-partition'].value) return query(field, device.describe());
      const read = PARTITION_READS.find(({ remote }) => remote === field[4]);
      return implicit && read && field.length === 5 ? device.readPartition?.(read.name) : undefined;
    }
    case 'erase-reset': {
      const size = sizeSetBy(field);
      if (size) device.reset(size);
      return size && {};
    }
    case 'set-reply-mode': {
      const mode = REPLY_MODES.find(({ code }) => code === field[4]);
      if (!implicit || !mode || !device.setReplyMode) return undefined;
      device.setReplyMode({ name: mode.name, types: mode.name === 'character' ? [...field.subarray(5)] : [] });
      return {};
    }
    case 'outbound-3270ds': {
      const writes = PARTITION_WRITES.some(({ remote }) => remote === field[4]);
      return implicit && writes ? device.writePartition(field.subarray(4)) : undefined;
    }
    case 'load-ps':
      return { rejection: device.describe().symbols.load(field) };
    default:
      return undefined;
  }
}

/** A plain query draws every reply that these devices have, so an equivalent list is the same as all. */
function query(field: Uint8Array, description: Description): Outcome | undefined {
  if (has(field[4], PARAMETER.query)) return field.length === 5 ? { reply: queryReply(description) } : undefined;
  if (!has(field[4], PARAMETER['query-list']) || field.length < 6) return undefined;
  if (has(field[5], PARAMETER.list)) return { reply: queryReply(description, field.subarray(6)) };
  const everything = has(field[5], PARAMETER.equivalent) || has(field[5], PARAMETER.all);
  return everything ? { reply: queryReply(description) } : undefined;
}
