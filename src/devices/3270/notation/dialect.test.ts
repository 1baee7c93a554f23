import { describe, expect, it } from 'vitest';
import { codePage } from '../../shared/code-page.js';
import { fromHex, toHex } from '../../shared/hex.js';
import { parseBytes } from '../../shared/notation/notation.js';
import { MODEL } from '../datastream/models.js';
import { Dialect3270 } from './dialect.js';

const model5 = () => new Dialect3270(MODEL['3278-5'], codePage());
const hexOf = (notation: string, dialect = model5()) => toHex(parseBytes(notation, dialect.sent));

describe('the 3270 byte notation', () => {
  it.each([
    ["f5c3 0x11, X'C1 5A'", 'F5C311C15A'],
    ["EW WCC(restore) SBA(2,11) SF(protected) 'A''S'", 'F5C211C15A1D60C17DE2'],
    ['SF(skip, intensified) SF SBA(90) AID(PF12)', '1DF81D11C15A7C'],
    ["FF 00*3 'AB'*2 01*0", 'FF000000C1C2C1C2'],
    ['SFE(colour=red,protected,intensified,41=F4) MF() SA(reset) GE', '290342F2C0E841F42C0028000008'],
    ['WSF QUERY QUERYLIST(list,colour,A6) READPARTITION(RB)', 'F3000501FF02000801FF030086A600050100F2'],
    ['WSF REPLYMODE(character,colour) LOADPS(31) REPLY(null,4)', 'F3000609000242001F06000481FF'],
    ['WSF ERASERESET(alternate) OUTBOUND EW WCC() SBA(2,1)', 'F30004038000004000F54011C2C4'],
    ['EWA WCC() SBA(2,1)', '7E4011C2C4'],
  ])('reads %s', (notation, hex) => expect(hexOf(notation)).toBe(hex));

  it.each([
    ['F5C', 'odd number of hex digits'],
    ['SAB(1,1)', 'neither hex nor a mnemonic'],
    ['SBA(1,81)', 'column must be a number from 1 to 80'],
    ['SF(protcted)', 'Did you mean "protected"?'],
    ['SA(colour=rde)', 'Unknown colour value "rde"'],
    ['SA(red)', 'TYPE=VALUE'],
    ['SF(hidden,intensified)', 'contradicts'],
    ["'ABC", 'no closing quote'],
    ["'€'", 'Code page 037 has no "€"'],
    ['??', 'only in what is expected'],
    ['00*99999999', 'That is over'],
  ])('refuses %s', (notation, message) => expect(() => hexOf(notation)).toThrow(message));

  it('keeps the alternate width until Erase/Write, and does not take PF5 for one', () => {
    const dialect = model5();
    dialect.outbound(fromHex('7E40'));
    expect(toHex(parseBytes('F5 AT(2,1)', dialect.received))).toBe('F5C2C4');
    dialect.outbound(fromHex('F540'));
    expect(hexOf('W WCC() SBA(2,1)', dialect)).toBe('F14011C150');
  });

  it('prints a record later as it would have at the time', () => {
    const dialect = model5();
    // X'C2C4' is address 132: row 2 column 1 at the alternate size, and row 2 column 53 at the default one.
    const prints = [
      dialect.follow('outbound', fromHex('F14011C2C4')),
      dialect.follow('outbound', fromHex('F300040380')),
      dialect.follow('inbound', fromHex('7DC2C4')),
      dialect.follow('inbound', fromHex('6D')),
    ];
    expect(hexOf('W WCC() SBA(2,53)', dialect)).toBe('F14011C2C4');
    expect(prints.reverse().map((print) => print())).toEqual([
      'AID(clear)',
      'AID(enter) AT(2,1)',
      'WSF ERASERESET(alternate)',
      'W WCC() SBA(2,53)',
    ]);
  });

  it('follows the size through 50,000 structured fields', () => {
    const pair = 'ERASERESET(alternate) OUTBOUND(9) W WCC() SBA(2,1) ERASERESET(default) OUTBOUND(9) W WCC() SBA(2,1) ';
    const hex = '00040380' + '00094000F14011C2C4' + '00040300' + '00094000F14011C150';
    expect(hexOf(`WSF ${pair.repeat(12_500)}`) === `F3${hex.repeat(12_500)}`).toBe(true);
  });

  it('prints records in the words of the manual', () => {
    expect(model5().outbound(fromHex('F5C311C15A1D60C1C23C404000' + '1140'))).toBe(
      "EW WCC(restore,reset-mdt) SBA(2,11) SF(protected) 'AB' RA(1,1) NUL 1140",
    );
    expect(model5().inbound(fromHex('7D40C31140C1C1'))).toBe("AID(enter) AT(1,4) SBA(1,2) 'A'");
  });

  it.each([
    'EW WCC() SFE(unprotected,colour=red) MF(field=20) SA(symbols=apl) SA(reset) RA(1,5) GE A2 GE C5',
    'WSF ERASERESET(alternate) OUTBOUND(9) EW WCC() SBA(1,132) REPLYMODE(character,highlight) QUERYLIST(all)',
    'WSF LOADPS(7) 014AC102 00047B00 QUERY 00',
  ])('prints %s as it was written', (notation) => expect(model5().outbound(fromHex(hexOf(notation)))).toBe(notation));

  it('prints the local code of Write Structured Field in hex, since WSF is the remote one', () => {
    expect(model5().outbound(fromHex('11000501FF02'))).toBe('11 QUERY');
  });
});
