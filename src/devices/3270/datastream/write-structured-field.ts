import { QUERY_CODES } from '../../../generated/3270/query-codes.js';
import { REPLY_MODES } from '../../../generated/3270/reply-modes.js';
import { STRUCTURED_FIELDS } from '../../../generated/3270/structured-fields.js';
import { toHex } from '../../shared/hex.js';
import { has } from '../../shared/tables.js';
import { checkAttribute, DEFAULT_VALUE } from './attributes.js';
import { PARAMETER, STRUCTURED_FIELD } from './codes.js';
import type { Sizes } from './models.js';
import { queryReply, type Description } from './query-reply.js';
import { operationCheck, type Outcome, type PassOver, type Rejection } from './rejection.js';
import { STILL_RETRYING, type RetryState } from './retry.js';
import { PARTITION_READS, PARTITION_WRITES, splitStructuredFields } from './structured-fields.js';

export interface ReplyMode {
  name: (typeof REPLY_MODES)[number]['name'];
  /** The codes of the attribute types that character mode sends. */
  types: readonly number[];
}

export type PartitionRead = (typeof PARTITION_READS)[number]['name'];

/** What structured fields do to a device. Its only partition is the implicit one. */
export interface StructuredDevice {
  retry: RetryState;
  passOver?: PassOver;
  /** A display's partner to IND$FILE. Its `execute` gives undefined for a field that is not valid. */
  fileTransfer?: { readonly bufferSize: number; execute(field: Uint8Array): Outcome | undefined };
  describe(): Description;
  /** Erase/Reset. */
  reset(size: keyof Sizes): void;
  /** Outbound 3270DS: a write command with its data, or Erase All Unprotected. An erase keeps the size. */
  writePartition(record: Uint8Array): Outcome;
  /** A device without these two, such as a printer, rejects the fields that need them. */
  readPartition?: (read: PartitionRead) => Uint8Array;
  setReplyMode?(mode: ReplyMode): void;
  /** Follows each field that was carried out, and drew no reply. */
  endField?(): void;
}

/** Executes the fields of a Write Structured Field command in turn, up to the first that is in error. */
export function writeStructuredField(record: Uint8Array, device: StructuredDevice): Outcome {
  const { fields, rejection } = splitStructuredFields(record);
  // GA23-0059 p. 3-24: whatever errors the fields hold.
  device.retry.acknowledgeQuery();
  for (const field of fields) {
    // GC27-6999 "Read Partition Query".
    if (field[2] === STRUCTURED_FIELD['read-partition'].code && (rejection || field !== fields.at(-1))) {
      return { rejection: operationCheck('Read Partition is not the last structured field') };
    }
    const outcome = execute(field, device) ?? refuse(field, device);
    if (outcome.rejection || outcome.reply) return outcome;
    device.endField?.();
  }
  return { rejection };
}

/** A forgiving device passes over the field by its length. */
function refuse(field: Uint8Array, { passOver }: StructuredDevice, rejection = notValid(field)): Outcome {
  passOver?.(rejection);
  return passOver ? {} : { rejection };
}

const notValid = (field: Uint8Array): Rejection =>
  operationCheck(`the structured field that starts ${toHex(field.subarray(0, 6))} is not valid`);

/** The size that a field selects, if it is a valid Erase/Reset. */
export function sizeSetBy(field: Uint8Array): keyof Sizes | undefined {
  if (field[2] !== STRUCTURED_FIELD['erase-reset'].code || field.length !== 4) return undefined;
  return [PARAMETER.default, PARAMETER.alternate].find((size) => has(field[3], size))?.name;
}

/** Undefined if the field is not valid. */
function execute(field: Uint8Array, device: StructuredDevice): Outcome | undefined {
  const implicit = field[3] === PARAMETER['implicit-partition'].value;
  switch (STRUCTURED_FIELDS.find(({ code }) => code === field[2])?.name) {
    case 'read-partition':
      // A forgiving device answers, since its host waits for a reply.
      if (device.retry.standing && !device.passOver) return { rejection: STILL_RETRYING };
      return implicit ? readPartition(field, device) : query(field, device);
    case 'reset-partition':
      if (!implicit || field.length !== 4 || !device.setReplyMode) return undefined;
      device.setReplyMode({ name: 'field', types: [] });
      return {};
    case 'erase-reset': {
      const size = sizeSetBy(field);
      if (size) device.reset(size);
      return size && {};
    }
    case 'set-reply-mode': {
      const mode = REPLY_MODES.find(({ code }) => code === field[4]);
      if (!implicit || !mode || !device.setReplyMode) return undefined;
      const types = mode.name === 'character' ? [...field.subarray(5)] : [];
      // GA23-0059 p. 5-69.
      const unknown = types.some((type) => checkAttribute('field', type, DEFAULT_VALUE));
      const outcome = unknown && !device.describe().period ? refuse(field, device) : {};
      if (!outcome.rejection) device.setReplyMode({ name: mode.name, types });
      return outcome;
    }
    case 'outbound-3270ds': {
      const writes = PARTITION_WRITES.some(({ remote }) => remote === field[4]);
      return implicit && writes ? device.writePartition(field.subarray(4)) : undefined;
    }
    case 'load-ps': {
      const rejection = device.describe().symbols.load(field);
      return rejection ? refuse(field, device, rejection) : {};
    }
    default:
      return has(field[2], PARAMETER['file-transfer']) ? device.fileTransfer?.execute(field) : undefined;
  }
}

function readPartition(field: Uint8Array, { readPartition, retry }: StructuredDevice): Outcome | undefined {
  const command = PARTITION_READS.find(({ remote }) => remote === field[4]);
  if (!command || field.length !== 5 || !readPartition) return undefined;
  return retry.begin({ query: false, read: () => readPartition(command.name) });
}

function query(field: Uint8Array, device: StructuredDevice): Outcome | undefined {
  const wanted = field[3] === PARAMETER['query-partition'].value && codesWanted(field);
  const describe = (): Description => ({ ...device.describe(), transferLimit: device.fileTransfer?.bufferSize });
  return wanted ? device.retry.begin({ query: true, read: () => queryReply(describe(), wanted) }) : undefined;
}

const ALL_CODES: number[] = QUERY_CODES.map(({ code }) => code);
/** GA23-0059 Table 6-1. */
const PLAIN_CODES: number[] = QUERY_CODES.flatMap((row) => ('listOnly' in row ? [] : [row.code]));

/** GA23-0059 p. 5-52. Undefined if the field is neither a Query nor a Query List. */
function codesWanted(field: Uint8Array): number[] | undefined {
  if (has(field[4], PARAMETER.query)) return field.length === 5 ? PLAIN_CODES : undefined;
  if (!has(field[4], PARAMETER['query-list']) || field.length < 6) return undefined;
  const listed = [...field.subarray(6)];
  if (has(field[5], PARAMETER.list)) return listed;
  if (has(field[5], PARAMETER.equivalent)) return [...PLAIN_CODES, ...listed];
  return has(field[5], PARAMETER.all) ? ALL_CODES : undefined;
}
