import { DataTable, Then } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { parseQueryReplies, QueryReplyError, type QueryReplies } from '../src/devices/3270/inbound/query-replies.js';
import { expectText, Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { PLAYS_HOST } from './support/plays-host.js';
import { QUERY_FACTS } from './support/query-facts.js';
import { oneOf } from './support/settings.js';

const CODE = /\b[0-9A-F]{2}\b/i;

async function receiveReplies(world: World): Promise<QueryReplies> {
  world.part('line');
  if (world.inbox.length === 0) await world.collect();
  const record = world.inbox.shift();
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
