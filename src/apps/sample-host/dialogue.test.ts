import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Display } from '../../devices/3270/display/display.js';
import type { KEYS } from '../../generated/3270/keys.js';
import { Dialogue } from './dialogue.js';

type Key = (typeof KEYS)[number]['name'];

/** The reference display, wired straight to a session. */
class Operator {
  readonly display = new Display({ model: '3279-2' });
  readonly dialogue: Dialogue;
  connected = true;

  constructor(type = 'IBM-3279-2-E') {
    this.dialogue = new Dialogue(type);
    this.show(this.dialogue.draw());
  }

  /** Keys each text in the next input field, over what was there. */
  fill(...texts: string[]) {
    this.press('home');
    for (const text of texts) {
      const { cursor } = this.display.buffer;
      this.press('erase-eof');
      for (const character of text) this.display.keyboard.type(character);
      this.display.buffer.cursor = cursor;
      this.press('tab');
    }
    return this;
  }

  press(...keys: Key[]) {
    for (const key of keys) {
      let attention = false;
      this.display.onAttention = () => (attention = true);
      this.display.keyboard.press(key);
      if (attention) this.show(this.dialogue.reply(this.display.readModified()));
    }
    return this;
  }

  select(...words: string[]) {
    for (const word of words) {
      this.display.buffer.cursor = this.rows.join('').indexOf(word);
      this.press('cursor-select');
    }
    return this;
  }

  get rows() {
    return this.display.image().rows;
  }

  row(number: number) {
    return this.rows[number - 1].trim().replace(/ +/g, ' ');
  }

  private show(record?: Uint8Array) {
    if (record) expect(this.display.execute(record)).toEqual({});
    else this.connected = false;
  }
}

const signedOn = () => new Operator().fill('john smith', 'BOSTN', '963981', 'greenbar').press('enter');
const paying = (...texts: string[]) =>
  signedOn()
    .press('pf1')
    .fill(...texts)
    .press('enter');
const FOUR = ['B000312', 'B000964', 'B001800', 'B002015'];

describe('sign-on', () => {
  test.each([
    [[], 'ENTER YOUR NAME', 6, 8],
    [['JOHN SMITH', ' '], 'ENTER YOUR LOCATION', 6, 36],
    [['JOHN SMITH', 'BOSTN', '96398'], 'THE SERIAL NUMBER MUST HAVE 6 DIGITS', 7, 17],
    [['JOHN SMITH', 'BOSTN', '963982'], 'THAT SERIAL NUMBER IS NOT ON FILE FOR THAT NAME', 7, 17],
    [['JOHN SMITH', 'BOSTN', '963981'], 'ENTER YOUR PASSWORD', 8, 12],
    [['JOHN SMITH', 'BOSTN', '963981', 'GREEN'], 'THE PASSWORD IS WRONG', 8, 12],
  ])('%j gives %s', (texts, message, row, column) => {
    const operator = new Operator().fill(...texts).press('enter');
    expect([operator.row(23), operator.display.image().cursor, operator.display.alarms]).toEqual([
      message,
      { row, column },
      1,
    ]);
  });

  test('a wrong password is erased, and only it need be keyed again', () => {
    const operator = new Operator().fill('JOHN SMITH', 'BOSTN', '963981', 'MUCHTOOLONG').press('enter');
    for (const character of 'GREENBAR') operator.display.keyboard.type(character);
    expect(operator.row(8)).toBe('PASSWORD:');
    expect(operator.press('enter').row(2)).toBe('YOUR SIGN-ON HAS BEEN ACCEPTED. PLEASE');
  });

  test('the menu key does not get past it', () => {
    expect(new Operator().press('pf9').row(23)).toBe('THAT KEY DOES NOTHING HERE');
  });

  test('PF12 signs off, and then hangs up', () => {
    const operator = signedOn().press('pf12');
    expect([operator.row(2), operator.row(23), operator.connected]).toEqual([
      'SIGN-ON PROCEDURE',
      'YOU ARE SIGNED OFF',
      true,
    ]);
    expect(operator.press('pf12').connected).toBe(false);
  });

  test('a plain terminal gets no extended order, and a small one an explanation', () => {
    expect([...new Dialogue('IBM-3278-2').draw().subarray(0, 7)]).toEqual([0xf5, 0xc3, 0x11, 0xc1, 0x5a, 0x1d, 0x60]);
    expect(new Operator('IBM-3277-1').row(1)).toBe('THIS HOST NEEDS 24 ROWS OF 80 COLUMNS');
  });
});

test('personnel pages both ways, and Clear keeps the place', () => {
  const operator = signedOn().press('pf3', 'pa1', 'clear');
  expect(operator.row(6)).toBe('NAME: JOE AMES LOCATION: NYC');
  expect(operator.press('pf11', 'pf11').row(23)).toBe('THERE ARE NO MORE PAGES');
  expect(operator.press('pa2', 'pf10').row(2)).toBe('EMPLOYEE DATA PAGE 1 OF 3');
  expect(operator.press('pf9', 'pf2').row(23)).toBe('YOU ARE NOT AUTHORIZED FOR PAYROLL');
});

describe('accounts receivable', () => {
  test.each([
    [[], 'ENTER A CUSTOMER NUMBER OR NAME'],
    [['1'], 'THAT CUSTOMER IS NOT ON FILE'],
    [['28472', '1.2.3'], 'ENTER THE AMOUNT IN DOLLARS AND CENTS, SUCH AS 182.50'],
    [['', '1', 'A984632'], 'AN INVOICE NUMBER NEEDS A CUSTOMER NUMBER'],
    [['28472', '182.5', 'A990114'], 'THAT CUSTOMER HAS NO SUCH OPEN INVOICE'],
    [['28472', '182', 'A984632'], 'THE CHECK MUST BE FOR $182.50'],
    [['28472', '182.5', 'A984632'], '$182.50 POSTED TO INVOICE A984632'],
    [['', '', '', 'ACME'], 'NO CUSTOMER HAS A NAME LIKE THAT'],
  ])('%j gives %s', (texts, message) => expect(paying(...texts).row(23)).toBe(message));

  test('an invoice is paid once, and only for that terminal', () => {
    const payment = ['28472', '182.50', 'A984632'];
    const operator = paying(...payment).fill(...payment);
    expect(operator.press('enter').row(23)).toBe('THAT CUSTOMER HAS NO SUCH OPEN INVOICE');
    expect(paying(...payment).row(23)).toBe('$182.50 POSTED TO INVOICE A984632');
  });

  test('a search has two pages, and a PF key chooses from the one showing', () => {
    const operator = paying('', '', '', 'CAPITOL');
    expect(operator.row(5)).toBe('1 0010341 CAPITAL AVIATION 5 0052693 CAPITOL ELECTRIC');
    expect(operator.press('pa1', 'pf3').row(23)).toBe('THAT KEY DOES NOTHING HERE');
    expect(operator.press('pf2').row(5)).toBe('0073306 CAPITOL KITE WORKS ? B001966 01/14/72 $256.00 $256.00');
  });

  test("the manual's check goes through panels 3 to 6", () => {
    const operator = paying('', '4000', '', 'CAPITOL').press('pf2');
    expect([operator.row(8), operator.row(22)]).toEqual([
      'TOT DUE $5,358.40 ? B000964 12/11/71 $1,250.00 $1,250.00',
      'PANEL 3',
    ]);
    operator.select(...FOUR, 'CALC');
    expect([operator.row(16), operator.row(22)]).toEqual(['$778.00 LEFT $0.00', 'PANEL 4']);
    expect(operator.press('pf4').row(22)).toBe('PANEL 5');
    operator.select('APPLY');
    expect([9, 10, 22].map((row) => operator.row(row))).toEqual(['NEW BAL $1,358.40', 'SEL INV $4,000.00', 'PANEL 6']);
    expect(operator.press('pf5').row(23)).toBe('THIS CHECK HAS BEEN APPLIED');
    expect(operator.select('NEXT').row(22)).toBe('PANEL 1');
  });

  test('a refused APPLY keeps the selection, and is not taken for the next choice', () => {
    const operator = paying('28472', '4000');
    expect(operator.select('APPLY').row(23)).toBe('SELECT THE INVOICES THAT THE CHECK PAYS');
    expect(operator.select('B000312', 'APPLY').row(23)).toBe('THE INVOICES COME TO $778.00 AND THE CHECK TO $4,000.00');
    expect(operator.select('CALC').row(16)).toBe('$778.00 LEFT $3,222.00');
  });

  test('the calculator adds, subtracts and clears', () => {
    const operator = paying('28472', '100').press('pf6');
    expect(operator.press('pf1').row(23)).toBe('ENTER AN AMOUNT, SUCH AS 182.50');
    expect(operator.fill('30').press('pf1').fill('.5').press('pf2').row(16)).toBe('$30.00 LEFT $70.50');
    expect(operator.press('pf3').row(16)).toBe('LEFT $100.00');
  });
});

test('any records, on any panel, get a reply that a display takes', () => {
  const starts = [() => new Operator(), signedOn, () => paying(), () => paying('28472', '9999999.99').press('pf6')];
  const aid = fc.constantFrom(0x7d, 0x7e, 0x6c, 0x6d, 0x7a, 0x7b, 0xf1, 0xf2, 0xf3, 0xf4, 0xf5, 0xf6, 0xf7, 0x88);
  // The input fields of sign-on, panel 1 and the calculator, and the first invoice.
  const address = fc.constantFrom(407, 435, 496, 571, 338, 362, 386, 498, 1340, 355);
  const data = fc.oneof(fc.array(fc.nat(255)), fc.array(fc.integer({ min: 0xf0, max: 0xf9 }), { maxLength: 7 }));
  const field = fc.tuple(address, data).map(([at, codes]) => [0x11, at >> 8, at & 0xff, ...codes]);
  const shaped = fc
    .tuple(aid, fc.array(field, { maxLength: 3 }))
    .map(([code, all]) => Uint8Array.of(code, 0, 0, ...all.flat()));
  const records = fc.array(fc.oneof(shaped, fc.uint8Array()), { maxLength: 20 });
  const property = fc.property(fc.constantFrom(...starts), records, (start, all) => {
    const { dialogue, display } = start();
    for (const record of all) expect(display.execute(dialogue.reply(record) ?? dialogue.draw())).toEqual({});
  });
  fc.assert(property, { seed: 3270 });
});
