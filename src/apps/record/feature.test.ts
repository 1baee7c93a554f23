import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromHex, toHex } from '../../devices/shared/hex.js';
import { Replay } from '../../net/tn3270/replay.js';
import { recordsOf, TN3270E, traceOf } from '../decode/fixture.js';
import { readTrace } from '../decode/trace.js';
import { featureOf } from './feature.js';

const record = (trace: string, name?: string) => featureOf(readTrace(trace, 't.trc'), 't.trc', { name });
const FORM = "< EW WCC(restore) SF(protected) 'PIN' SF(hidden) IC SBA(1,20) SF() SBA(1,40) SF(protected)";
const SIGN_ON = "> AID(enter) AT(1,14) SBA(1,6) 'Zq7xKw9j'";

describe('a secret', () => {
  it.each([
    ['typed', [FORM, SIGN_ON]],
    ['echoed in capitals', [FORM, SIGN_ON, "< EW WCC() 'BAD: ZQ7XKW9J.'"]],
    ['echoed in part', [FORM, SIGN_ON, "< EW WCC() 'Zq7xKw'"]],
    ['echoed between orders', [FORM, SIGN_ON, "< EW WCC() SBA(3,5) 'Kw9j' SBA(3,1) 'Zq' SA(colour=red) '7x'"]],
    ['echoed over two records', [FORM, SIGN_ON, "< EW WCC() 'Zq7x' IC", "< W WCC() 'Kw9j'"]],
    ['echoed in a structured field', [FORM, SIGN_ON, "< WSF OUTBOUND EW WCC() 'Zq7x' SA(reset) 'Kw9j'"]],
    ['echoed in a record that is rejected', [FORM, SIGN_ON, "< WSF 0000 'Zq7xKw9j'"]],
    [
      'typed first in a field that shows',
      [FORM, "> AID(enter) AT(1,29) SBA(1,21) 'zq7xkw9j'", '< W WCC(restore)', SIGN_ON],
    ],
    ['typed on the screen before', [FORM, '< EW WCC(restore) SBA(1,5) SF()', SIGN_ON]],
    ['typed on a screen that is not in the trace', ["< W WCC(restore) SF(protected) 'A'", SIGN_ON]],
    [
      'read by Read Buffer',
      [
        FORM,
        '< RB',
        "> 60 AT(1,14) SF(protected) 'PIN' SF(hidden,mdt) 'Zq7xKw9j' 00*6 SF() 00*19 SF(protected) 00*1880",
      ],
    ],
    ['typed before the trace began', ['< W WCC(restore)', "> AID(enter) AT(1,9) SBA(1,1) 'Zq7xKw9j'"]],
    ['sent by the host', ["< EW WCC() SFE(hidden,mdt) 'Zq7xKw9j' SF()", '< RM', "> 60 AT(1,1) SBA(1,2) 'Zq7xKw9j'"]],
    ['sent before its attribute', ["< EW WCC() SBA(1,2) 'Zq7xKw9j' SF() SBA(1,1) SF(hidden)"]],
    ['sent and written over', ["< EW WCC() SF(hidden) SBA(1,2) 'Zq7xKw9j' SBA(1,2) '12345678'"]],
    ['sent in a field that wraps', ["< EW WCC() 'Kw9j' SF() SBA(24,76) SF(hidden) 'Zq7x'"]],
    ['shown by Modify Field', [FORM, SIGN_ON, '< W WCC() SBA(1,5) MF(unprotected)']],
  ])('%s is nowhere in the feature', (_, records) => {
    const { feature, notes } = record(recordsOf(...records));
    expect(feature + notes.join()).not.toMatch(/zq|7x|kw|9j|[EA]9 ?[9D]8|[D9]2 ?[AE]6/i);
  });

  it('typed in the SSCP-LU session is nowhere in the feature', () => {
    const reads = ["< 0700000000 'PIN' SF(hidden) IAC EOR", "> 0700000000 'Zq7xKw9j' IAC EOR"];
    expect(record(traceOf(...TN3270E, ...reads)).feature).toMatch(/^(?![^]*zq)[^]*types "\*{8}"/i);
  });

  it('that is short takes only whole words with it', () => {
    const { feature } = record(recordsOf(FORM, "> AID(enter) AT(1,8) SBA(1,6) 'NO'", "< EW WCC() 'NOT NO'"));
    expect(feature).toContain('row 1 is "NOT **"');
  });
});

it('works out keystrokes for whatever an operator can send', () => {
  // Protected text, fields that are empty, padded, numeric, wrapping and pen detectable; then a screen with no fields.
  const screen = fc.constantFrom(
    'F5C2C1C21D60C1C21D4013114050C31D506D6D6D6D1DE46FC11D401140E01DF0115D7D1D40C4',
    'F5C2C1C211C150C3C413',
  );
  const stroke = fc.oneof(
    fc.constantFrom(...'AB 1').map((character) => ({ character })),
    fc
      .constantFrom(
        'tab',
        'left',
        'down',
        'home',
        'erase-eof',
        'erase-input',
        'delete',
        'insert',
        'dup',
        'cursor-select',
        'reset',
      )
      .map((key) => ({ key })),
    fc.nat(100).map((moveTo) => ({ moveTo: { row: 1 + Math.floor(moveTo / 80), column: 1 + (moveTo % 80) } })),
  );
  const turn = fc.tuple(
    fc.array(stroke, { maxLength: 20, size: 'max' }),
    fc.constantFrom('enter', 'pf3', 'pa1', 'clear'),
  );
  const property = fc.property(screen, fc.array(turn, { minLength: 1, maxLength: 3 }), (hex, turns) => {
    const real = new Replay({ model: '3279-4', codePage: '037', numericLock: false });
    const records = [`<${hex}`];
    real.take('3270-data', fromHex(hex));
    for (const [strokes, key] of turns) {
      for (const each of [...strokes, { key: 'reset' }, { key }]) real.operate(each);
      records.push(...real.sent.splice(0).map((sent) => `>${toHex(sent)}`), '<F1C2');
      real.take('3270-data', fromHex('F1C2'));
    }
    expect(record(recordsOf(...records)).notes).toEqual([]);
  });
  fc.assert(property, { seed: 3270, numRuns: 40 });
}, 60_000);

it('says where it departs from the recording', () => {
  const records = ["< EW WCC() SA(99=01) 'A'", "> AID(card-reader) AT(1,1) '123'", '< RB'];
  const { feature, notes } = record(traceOf('< ASCII(password) 0D0A', '< IAC DO 19') + recordsOf(...records));
  expect(notes).toEqual([
    'NVT text is left out.',
    'Part of the next record is left out, since type 99 with value 01 is not a character attribute.',
    'A record from the terminal is left out, since no key sends it.',
    "The terminal's record is not in the recording, so only its first byte is checked.",
  ]);
  expect(feature).toContain(`the host sends "EW WCC() 'A'"`);
});

it('keeps a title to its line', () => {
  expect(record(recordsOf(FORM), 'A\nScenario: B').feature).toContain('Feature: A␊Scenario: B\n');
});

it('refuses a trace with no 3270 record', () => {
  expect(() => record(traceOf(...TN3270E))).toThrow('t.trc: The host sent no 3270 record');
});
