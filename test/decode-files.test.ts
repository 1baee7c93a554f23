// The dumps are what each tool printed. captures/two-sessions.pcapng is dumpcap's, of s3270 calling the sample host twice;
// the .trc beside it has the wire lines of s3270's own traces of those calls.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { asTrace } from '../src/apps/decode/as-trace.js';
import { decode } from '../src/apps/decode/decode.js';
import { inputIn } from '../src/apps/decode/input.js';
import { bare } from '../src/apps/decode/listing.js';
import { featureOf } from '../src/apps/record/feature.js';
import { ACK, FIN, ipPacket, pcapOf, SYN, type Packet } from './captures/packets.js';
import { Sandbox } from './support.js';

const hex = (text: string): Buffer => Buffer.from(text, 'hex');
const RECORD = hex('F5C311C15A1D60C8C5D3D3D66B40E6D6D9D3C4');
const WIRE = Buffer.concat([RECORD, hex('FFEF')]);
const HELLO = "EW WCC(restore,reset-mdt) SBA(2,11) SF(protected) 'HELLO, WORLD'";
const ROW = 'f5 c3 11 c1 5a 1d 60 c8 c5 d3 d3 d6 6b 40 e6 d6';
const SPLIT_ROW = ROW.replace('c8 ', 'c8  ');
const fixture = (name: string): Buffer => readFileSync(new URL(`captures/${name}`, import.meta.url));
const read = (file: string | Buffer) => inputIn(Buffer.from(file), 'f');
const padded = (start: string, column: number, text: string): string => `${start.padEnd(column)}${text}\n`;

function decoded(file: string | Buffer): string[] {
  const { sections } = decode(read(file), {});
  return sections.filter(({ lines }) => lines.length > 0).map(({ lines }) => bare(lines));
}

function bytesIn(dump: string): string {
  const input = read(dump);
  return input.format === 'binary'
    ? input.records.map((record) => Buffer.from(record).toString('hex')).join()
    : input.format;
}

const FROM_HOST: Packet = { ports: [23, 40000], sequence: 1, data: WIRE };
const FRAME = Buffer.concat([hex(`${'00'.repeat(12)}0800`), ipPacket(FROM_HOST)]).toString('hex');

const FILES: Record<string, string | Buffer> = {
  'od -Ax -tx1': `000000 ${ROW}\n000010 d9 d3 c4\n000013\n`,
  'od -Ax -tx1z': `000000 ${ROW}  >....Z.\`.....k@..<\n${padded('000010 d9 d3 c4', 56, '>...<')}000013\n`,
  'od -tx1': `0000000 ${ROW}\n0000020 d9 d3 c4\n0000023\n`,
  od: '0000000 141765 140421 016532 144140 151705 153323 040153 153346\n0000020 151731 000304\n0000023\n',
  hexdump: '0000000 c3f5 c111 1d5a c860 d3c5 d6d3 406b d6e6\n0000010 d3d9 00c4     \n0000013\n',
  'hexdump -C': `00000000  ${SPLIT_ROW}  |....Z.\`.....k@..|\n${padded('00000010  d9 d3 c4', 60, '|...|')}00000013\n`,
  xxd: `$ xxd r.bin\r\n00000000: f5c3 11c1 5a1d 60c8 c5d3 d3d6 6b40 e6d6  ....Z.\`.....k@..\r\n${padded('00000010: d9d3 c4', 51, '...')}`,
  Wireshark: `0000   ${ROW}\n0010   d9 d3 c4\n`,
  'Wireshark, with no-break spaces, in UTF-16': Buffer.from(
    `\uFEFF0000\xA0\xA0 ${ROW}\n0010\xA0\xA0 d9 d3 c4`,
    'utf16le',
  ),
  "Wireshark's dump of a whole frame": FRAME.match(/.{1,32}/g)!
    .map((row, index) => `00${index}0  ${row.replace(/../g, ' $&')}\n`)
    .join(''),
  'follow,tcp,hex': `\n${'='.repeat(67)}\nFollow: tcp,hex\nFilter: tcp.stream eq 0\nNode 0: 127.0.0.1:992\nNode 1: 127.0.0.1:80\n00000000  ${SPLIT_ROW}  ....Z.\`. ....k@..\n${padded('00000010  d9 d3 c4 ff ef', 60, '.....')}${'='.repeat(67)}\n`,
  'gzipped hex': gzipSync(RECORD.toString('hex')),
  'gzipped bytes': gzipSync(RECORD),
  'a gzipped capture': gzipSync(pcapOf([FROM_HOST])),
  'a VLAN': pcapOf([FROM_HOST], 1, `${'00'.repeat(12)} 8100 0005 0800`),
  "Linux's any": pcapOf([FROM_HOST], 113, `${'00'.repeat(14)} 86dd`, 6),
  "Linux's any, version 2": pcapOf([FROM_HOST], 276, `0800 ${'00'.repeat(18)}`),
  "Windows' loopback": pcapOf([FROM_HOST], 0, '02000000'),
};

test.each(Object.entries(FILES))('%s is decoded, and recorded', (_, file) => {
  expect(decoded(file)).toEqual([HELLO]);
  expect(featureOf(asTrace(read(file)), 'f', {}).feature).toContain(`the host sends "${HELLO}"`);
});

test.each([
  ['a * in octal', `0000000${' 40'.repeat(16)}\n*\n0000100 c1\n0000101\n`, `${'40'.repeat(64)}c1`],
  ['a * at the end', `00000000 ${' 40'.repeat(16)}  |${'@'.repeat(16)}|\n*\n00000030\n`, '40'.repeat(48)],
  ['text that looks like hex', padded('0000   61 62 20 63 64', 57, 'ab cd'), '6162206364'],
  ['the same from xxd', padded('00000000: 6162 6364', 51, 'abcd'), '61626364'],
  ['the same with its blanks collapsed', '0000 61 62 20 63 64 ab cd', '6162206364'],
  ['two dumps', '0000   f1 c2\n\n0000   f2\n', 'f1c2,f2'],
  ['plain hex that starts with zeros', '0000000000 F5 C3\n', 'hex'],
  ['plain hex in words', '0000 0000 00F5 C3C1\n0008 C1C1\n', 'hex'],
])('a dump is read rightly: %s', (_, dump, bytes) => expect(bytesIn(dump)).toBe(bytes));

test.each([
  [`0000   ${ROW}\n0020   d9\n`, 'f:2: The offset 0020 does not follow'],
  [` ${ROW}\n*\n d9\n`, 'f:2: No offset follows this *'],
  ['0000   f5 c3 1l c1\n', 'f:1: "1l c1" is neither bytes nor'],
  ['0000000 c111c3f5\n0000004\n', 'od -Ax -tx1'],
  [padded('00000000: c111c3f5 c8601d5a', 47, '....Z.`.'), 'Leave out the -e'],
  [`0000000${' 4040'.repeat(8)}\n*\n0000100\n`, 'could be octal or hex'],
  [`000000 ${ROW}\n*\n1000010\n`, 'over the limit of 16 MB'],
  [gzipSync(RECORD).subarray(0, -3), 'f: This gzip file is cut short.'],
  [gzipSync(Buffer.alloc((64 << 20) + 1), { level: 1 }), 'over the limit of 64 MB'],
  [pcapOf([FROM_HOST]).subarray(0, -1), 'f: The capture is cut short after 0 whole packets.'],
  [pcapOf([{ ...FROM_HOST, data: hex('1603010005') }]), '1 connection in TLS'],
  [pcapOf([FROM_HOST], 105), 'link type 105'],
  [Buffer.concat([pcapOf([]), Buffer.alloc(16 * 500_001)]), 'over the limit of 500,000 packets'],
  ['PK\x03\x04', 'This is a zip file'],
])('what cannot be read is refused with its cause (%#)', (file, cause) => expect(() => read(file)).toThrow(cause));

test("a real capture of two connections gives what the emulator's own traces do", () => {
  const records = decoded(fixture('two-sessions.pcapng'));
  expect(records).toEqual(decoded(fixture('two-sessions.trc')));
  expect(records.filter((record) => record.startsWith('AID'))).toEqual([
    "AID(enter) AT(6,18) SBA(6,8) 'JOHN SMITH'",
    "AID(enter) AT(6,12) SBA(6,8) 'MARY'",
  ]);
});

test('a pair of ports that is used again is a new connection, and other traffic is left out', () => {
  const call = (sequence: number): Packet[] => [
    { ports: [1025, 50000], sequence, flags: SYN },
    { ports: [50000, 1025], sequence, flags: SYN | ACK },
    { ports: [50000, 1025], sequence: sequence + 1, data: WIRE, flags: FIN | ACK },
  ];
  const web: Packet = {
    ports: [80, 1026],
    sequence: 1,
    data: Buffer.from('HTTP/1.1 200 OK\r\n\r\n\xFF\xEF.', 'latin1'),
  };
  const reads = [{ from: 'host', bytes: WIRE }];
  expect(asTrace(read(pcapOf([...call(7), web, ...call(7), ...call(900)])))).toMatchObject({
    connections: [reads, reads, reads],
    gaps: [],
    notes: ['Left out 1 connection with no Telnet or 3270 records.'],
  });
});

test.each([
  [{ sequence: 30, data: WIRE }, 'lacks 8 bytes that 127.0.0.1:23 sent before packet 2'],
  [{ sequence: 30, data: undefined, flags: FIN }, 'lacks 8 bytes'],
  [{ sequence: 22, data: RECORD }, 'cut short in the middle of a record'],
])('a capture that lacks something says so (%#)', (second, gap) => {
  expect(asTrace(read(pcapOf([FROM_HOST, { ...FROM_HOST, ...second }]))).gaps).toEqual([expect.stringContaining(gap)]);
});

test('the command lists what a cut capture has whole, and exits 2', async () => {
  const box = new Sandbox();
  box.write('cut.pcap', pcapOf([FROM_HOST, FROM_HOST]).subarray(0, -5));
  expect(await box.greenbar('decode', '--bare', 'cut.pcap')).toEqual({
    status: 2,
    stdout: `${HELLO}\n`,
    stderr: 'cut.pcap: The capture is cut short after 1 whole packet.\n',
  });
});
