// The bytes of the orders and commands of a case.
import { encodeAddress, type Address } from '../../src/devices/3270/datastream/address.js';
import {
  COMMAND,
  ORDER,
  PARAMETER,
  QUERY_CODE,
  REPLY_MODE,
  STRUCTURED_FIELD,
} from '../../src/devices/3270/datastream/codes.js';
import { structuredField } from '../../src/devices/3270/datastream/structured-fields.js';
import type { Buffer3270 } from '../../src/devices/3270/display/buffer.js';
import { halfword } from '../../src/devices/shared/hex.js';
import type { Command, Order, Place } from './cases.js';

const PARTITION = PARAMETER['implicit-partition'].value;
/** Neither a type of structured field nor a query reply. */
const UNKNOWN = 0x77;

export function addressOf({ rows = 0, field, positions }: Place, buffer: Buffer3270): Address {
  const fields = field === undefined ? [] : buffer.fields();
  const base = fields[(field ?? 0) % fields.length] ?? rows * buffer.columns;
  return buffer.step(base, positions);
}

/** MF comes with an SBA to its attribute. With no attribute it would be an error, so it has no bytes. */
export function encodeOrder(order: Order, buffer: Buffer3270): number[] {
  if (order.name === 'text') return order.codes;
  const { code } = ORDER[order.name];
  const address = (place: Place): number[] =>
    place.binary ? halfword(addressOf(place, buffer)) : encodeAddress(addressOf(place, buffer), buffer.size);
  switch (order.name) {
    case 'start-field':
      return [code, order.attribute];
    case 'start-field-extended':
      return [code, order.pairs.length, ...order.pairs.flat()];
    case 'modify-field': {
      if (!buffer.formatted) return [];
      const toField = [ORDER['set-buffer-address'].code, ...address({ field: order.field, positions: 0 })];
      return [...toField, code, order.pairs.length, ...order.pairs.flat()];
    }
    case 'set-attribute':
      return [code, ...order.pair];
    case 'graphic-escape':
      return [code, order.code];
    case 'set-buffer-address':
    case 'erase-unprotected-to-address':
      return [code, ...address(order.place)];
    case 'repeat-to-address':
      return [code, ...address(order.place), ...(order.escaped ? [ORDER['graphic-escape'].code] : []), order.code];
    default:
      return [code];
  }
}

/** `data` is the WCC and orders of a write. */
export function encodeCommand(command: Command, data: number[] = []): Uint8Array {
  const structured = (name: keyof typeof STRUCTURED_FIELD, ...bytes: number[]): Uint8Array =>
    Uint8Array.from([COMMAND['write-structured-field'].remote, ...structuredField(STRUCTURED_FIELD[name].code, bytes)]);
  switch (command.name) {
    case 'set-reply-mode': {
      const types = command.mode === REPLY_MODE.character.code ? command.types : [];
      return structured(command.name, PARTITION, command.mode, ...types);
    }
    case 'erase-reset':
      return structured(command.name, PARAMETER[command.size].value);
    case 'reset-partition':
      return structured(command.name, PARTITION);
    case 'unknown-field':
      return Uint8Array.from([COMMAND['write-structured-field'].remote, ...structuredField(UNKNOWN, [0])]);
    case 'query': {
      // The one reply that does not depend on the maker of the terminal.
      const { code } = QUERY_CODE['implicit-partition'];
      const codes = [...(command.unknown ? [UNKNOWN] : []), code, ...(command.repeated ? [code] : [])];
      const list = [PARAMETER['query-list'].value, PARAMETER.list.value, ...codes];
      return structured('read-partition', PARAMETER['query-partition'].value, ...list);
    }
    default: {
      const codes = COMMAND[command.name];
      if (command.form !== 'structured') return Uint8Array.of(codes[command.form], ...data);
      const carrier = command.name.startsWith('read') ? 'read-partition' : 'outbound-3270ds';
      return structured(carrier, PARTITION, codes.remote, ...data);
    }
  }
}
