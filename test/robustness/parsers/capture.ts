import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { asTrace } from '../../../src/apps/decode/as-trace.js';
import { inputIn } from '../../../src/apps/decode/input.js';
import { InputError } from '../../../src/base/input-error.js';
import { ACK, pcapOf, SYN, type Packet } from '../../captures/packets.js';
import { check, checkSame, resultOr } from '../checks.js';
import { cut, cuts } from '../generators.js';

const WIRE = Buffer.from('F5C311C15A1D60C8C5D3D3D66B40E6D6D9D3C4FFEF', 'hex');
const PACKETS: Packet[] = [{ ports: [23, 1025], sequence: 1, data: WIRE }];
const FILES = [
  readFileSync(new URL('../../captures/two-sessions.pcapng', import.meta.url)).subarray(0, 900),
  pcapOf(PACKETS, 1, `${'00'.repeat(12)}810000050800`),
  pcapOf(PACKETS, 101, '', 6),
  gzipSync(pcapOf(PACKETS)),
];

const place = fc.noBias(fc.nat(1 << 16));
const changes = fc.array(fc.tuple(place, fc.oneof(fc.constantFrom(0, 1, 3, 6, 12, 0xff), fc.nat(255))), {
  maxLength: 4,
});

/** A capture with some bytes changed, and perhaps its end lost. */
export const capture = fc.property(
  fc.nat(FILES.length - 1),
  changes,
  fc.option(place, { freq: 2 }),
  (index, changed, end) => {
    const file = Buffer.from(FILES[index]);
    for (const [at, byte] of changed) file[at % file.length] = byte;
    const read = resultOr(InputError, () =>
      inputIn(file.subarray(0, end === null ? undefined : end % file.length), 'f'),
    );
    if (read instanceof InputError) check(read.message.startsWith('f'), 'the error names the file');
  },
);

/** A stream is sent twice, cut differently, and its segments come in any order. Its numbers may wrap. */
export const reassembly = fc.property(
  cuts,
  cuts,
  fc.infiniteStream(fc.nat()),
  fc.integer({ min: -30, max: 5 }),
  (one, other, order, first) => {
    const segments = [one, other].flatMap((bits) => {
      let at = 0;
      return cut<Uint8Array>(WIRE, bits).map((data): Packet => ({
        ports: [4000, 1025],
        sequence: first + (at += data.length) - data.length,
        data,
      }));
    });
    const handshake: Packet[] = other % 2 ? [{ ports: [4000, 1025], sequence: first - 1, flags: SYN | ACK }] : [];
    const shuffled = [...handshake, ...segments]
      .map((packet) => ({ packet, rank: order.next().value as number }))
      .sort((a, b) => a.rank - b.rank);
    const { connections, gaps } = asTrace(inputIn(pcapOf(shuffled.map(({ packet }) => packet)), 'f'));
    const hosts = connections.flat().filter(({ from }) => from === 'host');
    checkSame(Buffer.concat(hosts.map(({ bytes }) => bytes)), WIRE, "the host's stream is whole");
    checkSame(gaps ?? [], [], 'nothing is missing');
  },
);
