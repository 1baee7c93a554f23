import { FOURTEEN_BIT_LIMIT } from '../devices/3270/datastream/address.js';
import { ATTRIBUTE_TYPE, DEFAULT_VALUE } from '../devices/3270/datastream/attributes.js';
import { COMMAND, commandOf, REPLY_MODE, STRUCTURED_FIELD } from '../devices/3270/datastream/codes.js';
import { readOrders } from '../devices/3270/datastream/orders.js';
import { splitStructuredFields } from '../devices/3270/datastream/structured-fields.js';
import { ORDERS } from '../generated/3270/orders.js';

const EXTENDED = 'extended-data-stream';
const WRITES: unknown[] = [COMMAND.write, COMMAND['erase-write'], COMMAND['erase-write-alternate']];
/** By the code of an attribute type. */
const FEATURE_OF = new Map<number, string>([
  [ATTRIBUTE_TYPE.highlight.code, 'highlighting'],
  [ATTRIBUTE_TYPE.colour.code, 'monochrome-colour'],
  [ATTRIBUTE_TYPE.background.code, 'background-colour'],
  [ATTRIBUTE_TYPE.transparency.code, 'transparency'],
  [ATTRIBUTE_TYPE.validation.code, 'field-validation'],
  [ATTRIBUTE_TYPE.outlining.code, 'field-outlining'],
]);

/** What a 3270 record from the host takes for granted in a terminal, whatever its scenario's tags say. */
export interface StreamNeeds {
  capabilities: Set<string>;
  /** The capabilities that the query replies claim. A colour model has no need of `monochrome-colour`. */
  features: Set<string>;
  /** The reply modes that go with its orders (GA23-0059 p. 6-89). */
  modesOfOrders: Set<string>;
  /** It may store what Read Buffer in field mode cannot tell: another symbol set, or a character with an order's code. */
  unreadable: boolean;
}

export function streamNeeds(record: Uint8Array): StreamNeeds {
  const needs: StreamNeeds = {
    capabilities: new Set(),
    features: new Set(),
    modesOfOrders: new Set(),
    unreadable: false,
  };
  const command = commandOf(record[0]);
  if (command === COMMAND['read-modified-all']) needs.capabilities.add(command.name);
  if (command !== COMMAND['write-structured-field']) {
    addWrite(needs, record);
    return needs;
  }
  needs.capabilities.add(EXTENDED);
  for (const field of splitStructuredFields(record).fields) {
    if (field[2] === STRUCTURED_FIELD['load-ps'].code) needs.capabilities.add('programmed-symbols');
    if (field[2] === STRUCTURED_FIELD['set-reply-mode'].code) {
      needs.features.add(field[4] === REPLY_MODE.character.code ? 'character-mode' : 'extended-field-mode');
    }
    if (field[2] === STRUCTURED_FIELD['outbound-3270ds'].code) addWrite(needs, field.subarray(4));
  }
  return needs;
}

function addWrite(needs: StreamNeeds, record: Uint8Array): void {
  if (!WRITES.includes(commandOf(record[0]))) return;
  const basic = (): void => {};
  const attribute = (type: number, value: number): void => {
    needs.capabilities.add(EXTENDED);
    const feature = FEATURE_OF.get(type);
    if (feature) needs.features.add(feature);
    needs.unreadable ||= type === ATTRIBUTE_TYPE.symbols.code && value !== DEFAULT_VALUE;
  };
  const pairs = (_: Uint8Array, from: number, to: number): void => {
    needs.capabilities.add(EXTENDED);
    needs.modesOfOrders.add('extended-field-mode');
    for (let at = from; at < to; at += 2) attribute(record[at], record[at + 1]);
  };
  readOrders(record, 2, FOURTEEN_BIT_LIMIT, {
    text: basic,
    startField: basic,
    setBufferAddress: basic,
    insertCursor: basic,
    programTab: basic,
    eraseUnprotectedToAddress: basic,
    repeatToAddress: (_, character, escaped) => {
      if (escaped) needs.capabilities.add('apl');
      else needs.unreadable ||= ORDERS.some(({ code }) => code === character);
    },
    graphicEscape: () => needs.capabilities.add('apl'),
    startFieldExtended: pairs,
    modifyField: pairs,
    setAttribute: (type, value) => {
      needs.modesOfOrders.add('character-mode');
      attribute(type, value);
    },
  });
}
