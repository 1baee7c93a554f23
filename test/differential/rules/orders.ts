// Program Tab and Erase Unprotected to Address.
import { ATTRIBUTE, CONTROL } from '../../../src/devices/3270/datastream/codes.js';
import { isAttribute } from '../../../src/devices/3270/display/buffer.js';
import { has } from '../../../src/devices/shared/tables.js';
import { CONTROLS } from '../../../src/generated/3270/controls.js';
import type { Order } from '../cases.js';
import { codesOf, type Rule, type Writing } from './rule.js';

const isTab = (order?: Order): boolean => order?.name === 'program-tab';
const startsField = (order?: Order): boolean => order?.name === 'start-field' || order?.name === 'start-field-extended';
const isControl = (code?: number): boolean => code !== CONTROL.nul.code && CONTROLS.some((each) => each.code === code);

/** Nothing but Program Tabs has come since the last character. */
const afterText = (earlier: Order[]): boolean =>
  ['text', 'graphic-escape'].includes(earlier.findLast((order) => !isTab(order))?.name ?? '');

/** s3270 notes the protection only after Graphic Escape, or an order that gives an address or starts a field. */
function protectionMayBeStale({ buffer, address, earlier }: Writing): boolean {
  const last = earlier.findLastIndex(
    (order) => 'place' in order || startsField(order) || order.name === 'graphic-escape',
  );
  const since = earlier.slice(last + 1);
  if (since.length === 0 || isAttribute(buffer.cells[address])) return false;
  const noted = startsField(earlier[last]) ? buffer.cells[earlier[last].address] : since[0].attribute;
  const changed = has(noted, ATTRIBUTE.protected) !== has(buffer.attributeOf(address), ATTRIBUTE.protected);
  return (
    changed || (startsField(earlier[last]) && !isAttribute(noted)) || since.some(({ name }) => name === 'modify-field')
  );
}

export const ORDER_RULES: Rule[] = [
  {
    name: 'PT from the start of the only input field',
    entry: 'display/program-tab#from-the-start-of-the-only-unprotected-field-the-search-leaves-address-0',
    order: (order, { buffer, address }) => isTab(order) && address > 0 && buffer.tabStop(address) === address,
  },
  {
    name: 'PT after a control character',
    entry: 'display/program-tab#nl-counts-as-text',
    order: (order, { earlier }) =>
      isTab(order) && earlier.at(-1)?.name === 'text' && isControl(codesOf(earlier.at(-1)).at(-1)),
  },
  {
    name: 'PT that clears from address 0, with no input field to find',
    entry: 'display/program-tab#after-text-the-field-is-cleared-from-address-0-with-no-unprotected-field',
    order: (order, { buffer, address, earlier }) =>
      isTab(order) && address === 0 && afterText(earlier) && buffer.tabStop(0) === 0,
  },
  {
    name: 'a second PT at address 0, after one that finished its field',
    entry: 'display/program-tab#a-second-order-clears-nothing-if-the-first-finished-its-field',
    order: (order, { buffer, address, earlier }) =>
      isTab(order) &&
      address === 0 &&
      afterText(earlier) &&
      isTab(earlier.at(-1)) &&
      buffer.cells.subarray(earlier.at(-1)!.address).some(isAttribute),
  },
  {
    name: 'a third PT, after one that cleared from address 0',
    entry: 'display/program-tab#a-third-order-clears-nothing',
    order: (order, { earlier }) =>
      isTab(order) &&
      afterText(earlier) &&
      isTab(earlier.at(-2)) &&
      isTab(earlier.at(-1)) &&
      earlier.at(-1)!.address === 0,
  },
  {
    name: 'EUA after text, PT or MF has changed the protection at the address',
    entry: 'display/erase-unprotected-to-address#the-order-clears-the-field-that-program-tab-has-reached',
    order: ({ name }, writing) => name === 'erase-unprotected-to-address' && protectionMayBeStale(writing),
  },
];
