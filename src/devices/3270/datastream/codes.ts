import { AIDS } from '../../../generated/3270/aids.js';
import { ATTRIBUTE_BITS } from '../../../generated/3270/attribute-bits.js';
import { COMMANDS } from '../../../generated/3270/commands.js';
import { CONTROLS } from '../../../generated/3270/controls.js';
import { ORDERS } from '../../../generated/3270/orders.js';
import { PARAMETERS } from '../../../generated/3270/parameters.js';
import { QUERY_CODES } from '../../../generated/3270/query-codes.js';
import { REPLY_MODES } from '../../../generated/3270/reply-modes.js';
import { STRUCTURED_FIELDS } from '../../../generated/3270/structured-fields.js';
import { WCC_BITS } from '../../../generated/3270/wcc-bits.js';
import { byName } from '../../shared/tables.js';

export const AID = byName(AIDS);
export const ATTRIBUTE = byName(ATTRIBUTE_BITS);
export const COMMAND = byName(COMMANDS);
export const CONTROL = byName(CONTROLS);
export const ORDER = byName(ORDERS);
export const PARAMETER = byName(PARAMETERS);
export const QUERY_CODE = byName(QUERY_CODES);
export const REPLY_MODE = byName(REPLY_MODES);
export const STRUCTURED_FIELD = byName(STRUCTURED_FIELDS);
export const WCC = byName(WCC_BITS);

export type Aid = (typeof AIDS)[number];
export type Command = (typeof COMMANDS)[number];
export type Order = (typeof ORDERS)[number];

/** Hosts send either form of a command over TN3270. */
export function commandOf(code: number): Command | undefined {
  return COMMANDS.find(({ channel, remote }) => code === channel || code === remote);
}
