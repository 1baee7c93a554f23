import { DataTable, Then } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { ATTRIBUTE_TYPE, DEFAULT_VALUE } from '../src/devices/3270/datastream/attributes.js';
import { parseQueryReplies, QueryReplyError, type QueryReplies } from '../src/devices/3270/inbound/query-replies.js';
import { bufferContents } from '../src/devices/3270/inbound/record.js';
import { toHex } from '../src/devices/shared/hex.js';
import { byName } from '../src/devices/shared/tables.js';
import { HIGHLIGHTS } from '../src/generated/3270/highlights.js';
import { expectText, Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { defineChoice } from './support/choice.js';
import { expectRecord, nextRecord, sendRecord } from './support/line.js';
import { PLAYS_HOST } from './support/plays-host.js';
import { QUERY_FACTS } from './support/query-facts.js';
import { oneOf } from './support/settings.js';

const CODE = /\b[0-9A-F]{2}\b/i;

async function receiveReplies(world: World): Promise<QueryReplies> {
  const record = await nextRecord(world);
  if (!record) throw new Mismatch('The host received no record.');
  try {
    return parseQueryReplies(record);
  } catch (error) {
    if (error instanceof QueryReplyError) throw new Mismatch(`The record is not a query reply: ${error.message}.`);
    throw error;
  }
}

/**
 * The next record is a well-formed series of query replies, in any order, and the facts in the table hold of it. It may
 * say more.
 * @example Then the host receives query replies with:
 *   | usable area | 80x43 |
 *   | colour F2   | F2    |
 */
Then('the host receives query replies with:', PLAYS_HOST, async function (this: World, table: unknown) {
  if (!(table instanceof DataTable) || table.raw()[0].length !== 2 || table.raw().some(([, value]) => !value)) {
    throw new InputError('A table of two columns, fact and value, must follow this step.');
  }
  const checks = table
    .raw()
    .map(([name, value]) => ({ name, value, read: oneOf(name.replace(CODE, 'NN'), 'fact', QUERY_FACTS) }));
  const replies = await receiveReplies(this);
  for (const { name, value, read } of checks) {
    const fact = read(replies, parseInt(CODE.exec(name)?.[0] ?? '', 16)) ?? '(not reported)';
    const wanted = value.toUpperCase().split(/\s+/);
    const holds = Array.isArray(fact)
      ? wanted.every((each) => fact.includes(each))
      : wanted.join(' ') === fact.toUpperCase();
    if (!holds) expectText(`The query replies differ in "${name}".`, value, [fact].flat().join(' '));
  }
});

const LISTS = {
  Color: { type: ATTRIBUTE_TYPE.colour, pairs: 'colours' },
  Highlighting: { type: ATTRIBUTE_TYPE.highlight, pairs: 'highlights' },
  Transparency: { type: ATTRIBUTE_TYPE.transparency, pairs: 'transparencies' },
} as const;
defineChoice('listing-reply', new Map(Object.keys(LISTS).map((label) => [label, label])));

/**
 * Asks for every query reply. Then, for each value that this one lists, writes a field that has it and reads that back in
 * extended field mode. The reply is Color, Highlighting or Transparency.
 * @example Then a field keeps each value that the Color reply lists
 */
Then(
  'a field keeps each value that the {listing-reply} reply lists',
  PLAYS_HOST,
  async function (this: World, reply: keyof typeof LISTS) {
    const { type, pairs } = LISTS[reply];
    await sendRecord(this, 'WSF QUERYLIST(all)');
    const listed = (await receiveReplies(this))[pairs];
    if (!listed) throw new Mismatch(`The terminal sent no ${reply} reply.`);
    // Normal highlighting may come back as the default, which is a rule of its own.
    const normal = type === ATTRIBUTE_TYPE.highlight ? byName(HIGHLIGHTS).normal.code : DEFAULT_VALUE;
    const values = [...listed.keys()].filter((value) => value !== DEFAULT_VALUE && value !== normal);
    const fields = values.map((value) => `SFE(protected,${type.name}=${toHex([value])})`).join(' ');
    await sendRecord(this, `EW WCC() ${fields}`);
    await sendRecord(this, 'WSF REPLYMODE(extended-field)');
    await sendRecord(this, 'RB');
    await expectRecord(this, `?? ?? ?? ${fields} ...`);
  },
);

/**
 * Sends a query, and then counts the positions that Read Buffer sends after Erase/Write and after Erase/Write Alternate.
 * @example Then the buffer takes each size that the Implicit Partition reply gives
 */
Then('the buffer takes each size that the Implicit Partition reply gives', PLAYS_HOST, async function (this: World) {
  await sendRecord(this, 'WSF QUERY');
  const { sizes } = await receiveReplies(this);
  if (!sizes) throw new Mismatch('The terminal reported no sizes.');
  for (const [command, { rows, columns }] of Object.entries({ EW: sizes.default, EWA: sizes.alternate })) {
    await sendRecord(this, `${command} WCC()`);
    await sendRecord(this, 'RB');
    const reply = await nextRecord(this);
    const positions = reply ? bufferContents(reply).cells.length : 0;
    expectText(
      `After ${command} the buffer has another number of positions.`,
      String(rows * columns),
      String(positions),
    );
  }
});
