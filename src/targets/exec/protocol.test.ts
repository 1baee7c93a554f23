import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../base/package.js';
import { CODE_PAGE_NAMES } from '../../devices/shared/code-page.js';
import { COLOURS } from '../../generated/3270/colours.js';
import { INHIBITS } from '../../generated/3270/inhibits.js';
import { KEYS } from '../../generated/3270/keys.js';
import { MODELS } from '../../generated/3270/models.js';
import { BuiltinTarget } from '../builtin/builtin.js';
import { decode, fromLine, LONGEST_LINE, OPERATIONS, parametersOf, toLine } from './protocol.js';
import { readResult } from './results.js';
import { serveAdapter } from './server.js';

const cursor = { row: 1, column: 1 };

describe('a line', () => {
  it('carries bytes as hex, and is ASCII', () => {
    const line = toLine({ id: 1, op: 'x', args: { a: Uint8Array.of(0xf5, 1), b: Buffer.of(0xc3), c: '¢\n' } });
    expect(line).toBe('{"id":1,"op":"x","args":{"a":"F501","b":"C3","c":"\\u00a2\\n"}}\n');
  });

  it('has bytes only where the schema says so', () => {
    expect(readResult('diskette.read', 'c1C2', [])).toEqual(Uint8Array.of(0xc1, 0xc2));
    expect(readResult('diskette.read', null, [])).toBeNull();
    expect(readResult('paper.read', { text: 'C1C2' }, [])).toEqual({ text: 'C1C2' });
  });

  it('may have null for an absent property', () => {
    const reply = fromLine('{"id":1,"error":null,"result":{"sense":null,"matrix":[null]}}', 'reply');
    expect(reply).toStrictEqual({ id: 1, result: { matrix: [null] } });
  });

  it.each([
    ['ready', 'each line must be one JSON object'],
    ['[]', 'reply must be object, not []'],
    ['null', 'reply must be object'],
    ['{"id":1}', 'reply must have "result"'],
    ['{"result":null}', 'reply must have "id"'],
    ['{"id":1,"result":1,"error":{"kind":"failed"}}', 'reply.result must be null'],
    ['{"id":1,"error":{"kind":"oops"}}', 'reply.error.kind must be one of unsupported, invalid, failed, not "oops"'],
  ])('is refused if it is %s', (line, message) => expect(() => fromLine(line, 'reply')).toThrow(message));

  it('is refused if it is too long or too deep', () => {
    expect(() => fromLine(' '.repeat(LONGEST_LINE + 1), 'reply')).toThrow('at most 8388608 characters');
    expect(() => fromLine('['.repeat(1e5) + ']'.repeat(1e5), 'reply')).toThrow('one JSON object');
  });
});

it.each([
  ['screen.read', { rows: [], cursor }, 'result.rows must not have fewer than 1 items'],
  ['screen.read', { rows: [''], cursor }, 'result.rows[0] must not have fewer than 1 characters'],
  ['screen.read', { rows: ['AB', 'C'], cursor }, 'as long as the first, 2, but row 2 is 1'],
  ['screen.read', { rows: ['A'.repeat(16385)], cursor }, 'at most 16384 positions'],
  ['screen.read', { rows: ['A'], cursor: { row: 0, column: 0 } }, 'result.cursor.row must be >= 1'],
  ['screen.read', { rows: ['A'], cursor: { row: 1, column: 2 } }, 'within the 1 rows and 1 columns'],
  ['screen.read', { rows: ['A'], cursor, looks: [] }, 'must cover 1 positions, not 0'],
  ['line.receive', ['F5C'], 'result[0] must be a string of hex pairs, not "F5C"'],
  ['line.receive', ['F5 C3 '], 'hex pairs'],
  ['line.receive', [[245]], 'hex pairs, not [245]'],
  ['line.receive', null, 'result must be array, not null'],
  ['keyboard.locked', 0, 'result must be boolean, not 0'],
  ['indicators.read', { sence: 'command-reject' }, 'may have only inhibit, insertMode, alarms, sense, not "sence"'],
  ['indicators.read', {}, 'must have "insertMode", since the adapter declares insert-indicator'],
  ['picture.read', { lines: [] }, 'result must have "points"'],
])('%s may not give a result such as case %#', (op, result, message) => {
  expect(() => readResult(op, result, ['insert-indicator'])).toThrow(message);
});

it("admits every name in the tables that the schema's lists repeat", () => {
  const admits = (check: () => unknown) => expect(check).not.toThrow();
  admits(() => decode('keyboard.press', { keys: KEYS.map(({ name }) => name) }, 'args'));
  for (const { name } of INHIBITS) admits(() => decode('indicators.read', { inhibit: name }, 'result'));
  for (const { name } of MODELS) admits(() => decode('model', name, 'model'));
  for (const { name } of COLOURS) admits(() => decode('colour', name, 'colour'));
  for (const name of CODE_PAGE_NAMES) admits(() => decode('codePage', name, 'page'));
});

it('documents every operation with its arguments', () => {
  const rows = readFileSync(join(PACKAGE_ROOT, 'docs', 'guides', 'adapters.md'), 'utf8').split('\n');
  for (const op of OPERATIONS) {
    const row = rows.find((each) => each.startsWith(`| \`${op}\``));
    expect(row, op).toBeDefined();
    for (const parameter of parametersOf(op)) expect(row).toContain(parameter);
  }
});

it('serves on after a bad request', async () => {
  const open = (setup: object) => JSON.stringify({ id: 3, op: 'open', args: { setup } });
  const lines = [
    'nonsense',
    'x'.repeat(LONGEST_LINE + 1),
    '{"id":1,"op":"constructor","args":{}}',
    '{"id":2,"op":"screen.read","args":{}}',
    open({ kind: 'teletype' }),
    open({ kind: 'display', model: '3290', numericLock: true }),
    open({ kind: 'adapter', ports: 8, devices: [] }),
    open({ kind: 'display', model: '3278-2', numericLock: true }),
    '{"id":4,"op":"line.send","args":{"record":"F"}}',
    '{"id":5,"op":"line.send","args":{"record":"F6"}}\r',
    '{"id":6,"op":"line.receive","args":{}}',
  ];
  const output = new PassThrough();
  const written = text(output);
  await serveAdapter(new BuiltinTarget(), Readable.from([lines.join('\n')], { objectMode: false }), output);
  output.end();
  const replies = (await written).trim().split('\n');
  const invalid = (id: number, words: string) => ({
    id,
    error: { kind: 'invalid', message: expect.stringContaining(words) },
  });
  expect(replies.map((line) => JSON.parse(line))).toEqual([
    invalid(0, 'one JSON object'),
    invalid(0, 'at most'),
    { id: 1, error: { kind: 'unsupported', missing: ['constructor'] } },
    invalid(2, 'Send "open" first'),
    { id: 3, error: { kind: 'unsupported', missing: ['teletype'] } },
    invalid(3, 'setup.model must be one of'),
    invalid(3, 'refuses this configuration'),
    { id: 3, result: null },
    invalid(4, 'hex pairs'),
    { id: 5, result: null },
    { id: 6, result: ['604040'] },
  ]);
});
