import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Assembler } from '../../devices/3250/notation/assembler.js';
import { MODEL } from '../../devices/3270/datastream/models.js';
import { Dialect3270 } from '../../devices/3270/notation/dialect.js';
import { BscDialect } from '../../devices/rje/notation/dialect.js';
import { codePage } from '../../devices/shared/code-page.js';
import { toHex } from '../../devices/shared/hex.js';
import { parseBytes } from '../../devices/shared/notation/notation.js';
import { decode, type DecodeOptions } from './decode.js';
import { drawingSvg, drawingText } from './draw.js';
import { BIND, recordsOf, TN3270E, traceOf } from './fixture.js';
import { bare, listing } from './listing.js';
import { readTrace } from './trace.js';

const typed = (text: string, options: DecodeOptions = {}) => decode({ format: 'hex', text }, options);
const traced = (text: string) => decode({ name: 't.trc', format: 'trace', trace: readTrace(text, 't.trc') }, {});
const notation = ({ sections }: ReturnType<typeof decode>) => sections.map(({ lines }) => bare(lines)).filter(Boolean);
const likely = (...bytes: number[]) =>
  fc.array(fc.oneof(fc.constantFrom(...bytes), fc.nat(255)), { minLength: 1, maxLength: 40 });
const ORDERS = [
  0x00, 0x00, 0x01, 0x05, 0x06, 0x08, 0x11, 0x1d, 0x28, 0x29, 0x3c, 0x40, 0x5c, 0x61, 0x7b, 0x7d, 0x7f, 0x81, 0xe0,
];

describe('a listing', () => {
  const records = {
    3270: fc
      .tuple(
        fc.constantFrom([0xf5], [0x7e], [0x05], [0x7d], [0xf3], [0xf3, 0, 0], [0x88, 0, 0], [0x6f]),
        likely(...ORDERS),
      )
      .map((parts) => parts.flat()),
    3250: likely(0x2a, 0x2a, 0x02, 0x05, 0x40, 0xd1, 0xff),
    bsc: likely(0x32, 0x32, 0x02, 0x10, 0x03, 0x1f, 0x2d),
  };
  const vocabularies = {
    3270: new Dialect3270(MODEL['3278-2'], codePage()).sent,
    3250: new Assembler(codePage()),
    bsc: new BscDialect('line', codePage()).sent,
  };

  it.each(['3270', '3250', 'bsc'] as const)(
    'of any %s bytes reads back, as it is or joined into a string',
    (device) => {
      const property = fc.property(records[device], (bytes) => {
        const text = listing(typed(toHex(bytes), { device }).sections);
        expect(text).not.toMatch(/["\\]|[^\P{Cc}\n]/u);
        for (const form of [text, text.replaceAll('\n', ' ')]) {
          expect([...parseBytes(form, vocabularies[device])]).toEqual(bytes);
        }
      });
      fc.assert(property, { seed: 3270, numRuns: 300 });
    },
  );

  it.each<[string, DecodeOptions, string]>([
    ['F5C3 11C15A', {}, 'Set Buffer Address: row 2, column 11 (address 90)'],
    ['F140 110050', {}, 'row 2, column 1 (14-bit address 80)'],
    ['7E40 11C2C4', { model: '3278-5' }, 'SBA(2,1)'],
    ['F140 1D4D', {}, 'Start Field: unprotected, non-display, modified'],
    ['F140 3C40', {}, 'Repeat to Address, cut short'],
    ['F140 115F40', {}, 'an operation check: SBA gives address 1984; the last is 1919'],
    ['F140 4A', { codePage: 'cp273' }, "'Ä'"],
    ['F3 0005 01FF02', {}, 'Read Partition: Query'],
    ['F3 4040', {}, 'Attention identifier: PF3'],
    ['F1 4040', {}, 'give --from terminal'],
    ['F1 4040', { from: 'terminal' }, 'Attention identifier: PF1'],
    ['88 0009 8187 0200F0F1F1', {}, 'Highlighting: normal, blink'],
    ['88 0006 8181 0100', {}, 'Malformed: the length of reply 81'],
    ['F5C3 C1 FFFF FFEF', { telnet: true }, "'A' FF "],
    ['2A82 2A02 4320 0320', {}, 'Move the blanked beam: to X 200, Y 200'],
    ['2A82 2A81', { origin: 0x200 }, '0202  2A81          End order sequence'],
    ['T: GSRT GTRU(T)', {}, 'GTRU(0000)'],
    ['3232 02 C1 03 0000', {}, 'The block check, which should be'],
    ['1070', {}, 'Even acknowledgement'],
    ['0E40', { device: 'status' }, 'channel-end device-end unit-check'],
    ['41', { device: 'sense' }, 'intervention-required operation-check'],
    ['0080000C', { device: 'sense' }, 'light-pen-detect'],
  ])('of %s with %j says %s', (text, options, words) =>
    expect(listing(typed(text, options).sections)).toContain(words),
  );
});

it.each([
  'F5C3',
  'f5 c3',
  '0xF5, 0xC3',
  "X'F5C3'",
  'X‘F5C3’',
  '“F5C3”',
  '\\xf5\\xc3',
  'f5:c3',
  "F5 # it's\nC3 /* 00 */",
])('reads hex typed as %j', (text) => expect(notation(typed(text))).toEqual(['EW WCC(restore,reset-mdt)']));

it('takes a blank line for the end of a record, and places a mistake', () => {
  expect(notation(typed('F1\n40\n\n6D\n'))).toEqual(['W WCC()', 'AID(clear)']);
  expect(() => decode({ name: 'a.hex', format: 'hex', text: 'F140\n\nF1 4' }, {})).toThrow(/^a.hex:3:4: .*odd number/);
});

describe('a trace', () => {
  it('gives the same records however the reads are cut', () => {
    const wire = 'FFFD19 FFFB19 F540C1FFFFC2FFEF F140FFEF'.replaceAll(' ', '').match(/../g)!;
    expect(notation(traced(traceOf(...wire.map((byte) => `< ${byte}`))))).toEqual(["EW WCC() 'A' FF 'B'", 'W WCC()']);
  });

  it('has its negotiation, BIND, SSCP-LU and NVT explained, with no control character', () => {
    const others = ["< 0700000000 'HI' NL IAC EOR", '< 0500000000 1B5B324A 2A2F 22 IAC EOR', '> 0200010007 02 IAC EOR'];
    const text = listing(traced(traceOf(...TN3270E, BIND, ...others, '< 0000020007 F5')).sections);
    expect(text).toContain('Line 2, host: TN3270E DEVICE-TYPE IS IBM-3278-4-E CONNECT LU01');
    expect(text).toContain('application DEMO, default size 24 rows of 80, alternate size 32 rows of 80');
    expect(text).toContain("'␛[2J* /''");
    expect(text).toContain('sequence number 7, operation-check');
    expect(text).toContain('an unfinished record, 0000020007F5');
    expect(toHex(parseBytes(text, new Dialect3270(MODEL['3278-2'], codePage()).sent))).toBe('C8C915');
  });

  it('gives the model and code page', () => {
    const heading = ' Model 3278-5-E, 27 rows x 132 cols, monochrome display, code page german\n Host codepage: 273\n';
    expect(notation(traced(heading + recordsOf('< 7E40 11C2C4 4A')))).toEqual(["EWA WCC() SBA(2,1) 'Ä'"]);
  });

  it.each([
    ['< 0x0   f5c3\n< 0x20  c1\n', 't.trc:2: The offset is 0x20, where 0x2 was due'],
    ['comment\n< 0x0   f5c\n', 't.trc:2: A wire line has'],
    ['Trace started\n', 'no wire lines'],
  ])('%j is refused', (text, message) => expect(() => traced(text)).toThrow(message));

  it('of any bytes is decoded', () => {
    const read = fc.tuple(
      fc.constantFrom('<', '>'),
      likely(0xff, 0xff, 0xef, 0xfa, 0xf0, 0xfd, 0x28, 0x18, 0xf5, 0x7d, ...ORDERS),
    );
    const property = fc.property(fc.array(read, { minLength: 1 }), (reads) => {
      const text = listing(traced(traceOf(...reads.map(([from, bytes]) => from + toHex(bytes)))).sections);
      expect(text).not.toMatch(/[^\P{Cc}\n]/u);
    });
    fc.assert(property, { seed: 3270, numRuns: 200 });
  });
});

describe('a drawing', () => {
  it('of the screen has what the operator typed, and no hidden text', () => {
    const trace = recordsOf(
      "< EW WCC(restore) SF() SBA(1,9) SF(hidden) 'PIN' SF(protected) '<B>'",
      "> 7D AT(1,4) SBA(1,2) 'JO'",
    );
    const drawing = traced(trace).draw!();
    expect(drawingText(drawing)).toContain(`# | JO${' '.repeat(10)}<B>  `);
    expect(drawingSvg(drawing)).toMatch(/^<svg xmlns=[^]*&lt;B/);
  });

  it('of the paper has its lines', () => {
    const drawing = typed("EW WCC(print) 'ONE' NL 'TWO' EM", { device: '3287' }).draw!();
    expect(drawingText(drawing)).toBe('# |ONE\n# |TWO\n');
    expect(drawingSvg(drawing)).toMatch(/^<svg [^>]*xmlns=[^]*TWO[^]*<\/svg>\n$/);
  });

  it('of a 3250 program has its first regeneration', () => {
    const drawing = typed("ORG(0100) T: GSRT GEVM XY(0,0,blank) XY(140,0) XY(504,512,blank) GECF 'HI' GTRU(T)").draw!();
    expect(drawingText(drawing)).toMatch(/ HI [^]*\|-{11} [^]*1 line, 0 points, 2 characters/);
  });
});
