import { describe, expect, it } from 'vitest';
import { codePage } from '../../shared/code-page.js';
import { fromHex, toHex } from '../../shared/hex.js';
import { parseBytes } from '../../shared/notation/notation.js';
import { Assembler } from './assembler.js';
import { disassemble } from './disassembler.js';

const hexOf = (notation: string) => toHex(new Assembler(codePage()).assemble(notation).bytes);

describe('the assembler', () => {
  it.each([
    ['GEVM XY(200,200,blank) xy(512,216,UNBL)', '2A024320032008000360'],
    ['DXY(-27,18) DXY(-64,63,blank)', 'CB24817F'],
    ['GECP(L,R) GECF GECF(rotated,small)', '2A4D2A402A4A'],
    ['GSBL(blank) GSBL(bright)', '2A902A93'],
    ['GLAR(dotted) GLAR(7,steady,solid) GLAR(0123)', '2AD100902AD1088F2AD10123'],
    ["GMVD(0100) 'L1' GTRU 0002", '2AEC0100D3F12AFF0002'],
    ['ORG(0200) A: GTRU(b+2) B: ADDRESS(A-2) ORG(0208) NL BS', '2AFF020601FE00001516'],
  ])('assembles %s', (notation, hex) => expect(hexOf(notation)).toBe(hex));

  it.each([
    ['GTRU(LOPP) LOOP:', /no label "LOPP".*LOOP/],
    ['T: T:', /already a label "T"/],
    ['FACE: GSRT', /reads as an address/],
    ['GTRU(12)', /four hex digits/],
    ['GTRU(0,0)', /GTRU takes one operand/],
    ['GSRT ORG(0000)', /cannot go back from 0002/],
    ['ORG(8000)', /up to 7FFF/],
    ['XY(1024,0)', /from 0 to 1023/],
    ['DXY(0,64)', /from -64 to 63/],
    ['XY(1,1,blnk)', /Unknown beam "blnk"/],
    ['GECP(small,large)', /one size/],
    ['GSBL', /Unknown level/],
    ['GLAR(dotted,dashed)', /contradicts/],
    ['00*32769', /the buffer holds 32768/],
  ])('refuses %s', (notation, message) => expect(() => hexOf(notation)).toThrow(message));

  it('keeps labels for later texts', () => {
    const assembler = new Assembler(codePage());
    expect(assembler.assemble('ORG(0100) 0000 START: GSRT CURSOR:')).toMatchObject({ start: 0x102, cursor: 0x104 });
    expect(toHex(parseBytes('ADDRESS(CURSOR)', assembler))).toBe('0104');
  });
});

describe('the disassembler', () => {
  it('gives the address, bytes and text of each order and field', () => {
    const program = fromHex('2A822AD100902A0243200320032100002A45C2D6E7002A502A05CB242AEB0202040A2A');
    const listing = disassemble(program, codePage(), 0x200).map(
      ({ address, bytes, text }) => `${address.toString(16)} ${toHex(bytes)} ${text}`,
    );
    expect(listing).toEqual([
      '200 2A82 GSRT',
      '202 2AD10090 GLAR(dotted)',
      '206 2A02 GEVM',
      '208 43200320 XY(200,200,blank)',
      '20c 03210000 03 21 00 00',
      '210 2A45 GECP(large)',
      "212 C2D6E700 'BOX' NUL",
      '216 2A50 2A50',
      '218 2A05 GEVI2',
      '21a CB24 DXY(-27,18)',
      '21c 2AEB0202040A GMVA(0202,040A)',
      '222 2A 2A',
    ]);
  });
});
