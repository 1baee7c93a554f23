import { expect, it } from 'vitest';
import { fromHex, toHex } from '../../devices/shared/hex.js';
import { TelnetParser } from './parser.js';

function parse(...chunks: Uint8Array[]) {
  const events: string[] = [];
  const parser = new TelnetParser({
    record: (data) => events.push(`record ${toHex(data)}`),
    negotiation: (verb, option) => events.push(`${verb} ${option}`),
    subnegotiation: (option, data) => events.push(`sb ${option} ${toHex(data)}`),
    overflow: (cause) => events.push(cause),
  });
  for (const chunk of chunks) parser.push(chunk);
  return events;
}

it('gives the same events wherever the stream is cut', () => {
  const stream = fromHex('FFFB18' + 'FFFA1800FFFF41FFF0' + '7DFFFFEF' + 'FFF1' + '40FFEF');
  for (let cut = 0; cut <= stream.length; cut++) {
    expect(parse(stream.subarray(0, cut), stream.subarray(cut))).toEqual([
      'will 24',
      'sb 24 00FF41',
      'record 7DFFEF40',
    ]);
  }
});

it('gives up on a record that never ends', () => {
  expect(parse(new Uint8Array(2 << 20), fromHex('FFEF'))).toEqual(['a record of over 1048576 bytes']);
});

it('takes a subnegotiation up to its limit, and gives up on a longer one', () => {
  const of = (length: number) => parse(fromHex('FFFA'), new Uint8Array(length), fromHex('FFF0'));
  expect(of(4096)).toEqual([`sb 0 ${'00'.repeat(4095)}`]);
  expect(of(4097)).toEqual(['a subnegotiation of over 4096 bytes']);
});
