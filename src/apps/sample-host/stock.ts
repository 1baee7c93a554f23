import { Pager, type PagingKeys } from '../../panels/index.js';
import { dollars, sum } from './money.js';
import { pageLabel, turnPage } from './paging.js';
import { EXIT_HELP, framed, output, text, title, type Screen } from './screen.js';

interface Item {
  number: string;
  name: string;
  quantity: number;
  /** Of one, in cents. */
  price: number;
}

const PARTS = ['BOLT', 'BRACKET', 'CLAMP', 'GASKET', 'HINGE', 'NUT', 'RIVET', 'SCREW', 'SPRING', 'WASHER'];
const METALS = ['BRASS', 'STEEL', 'ZINC'];

/** Thirty items, whose figures are made up but never change. */
const STOCK: Item[] = PARTS.flatMap((part) => METALS.map((metal) => `${part}, ${metal}`)).map((name, index) => ({
  number: `P${1001 + index}`,
  name,
  quantity: 4 * (((index * 7) % 31) + 1),
  price: 15 * (((index * 11) % 37) + 1),
}));

const LINES = Array.from({ length: 12 }, (_, index) => index);
const KEYS: PagingKeys = { pf8: 'forward', pf7: 'back' };

const LIST = framed(`PF7 BACK  PF8 FORWARD  ${EXIT_HELP}`, [
  title(1, 34, 'STOCK LIST'),
  output('page', 1, 60),
  { ...text(3, 1, line('PART', 'ITEM', 'QTY', 'PRICE', 'VALUE')), display: 'intensified' },
  ...LINES.map((index) => output(`line${index}`, 5 + index, 1)),
  output('total', 19, 1),
]);

function line(number: string, name: string, quantity: string, price: string, value: string): string {
  return number.padEnd(8) + name.padEnd(20) + quantity.padStart(6) + price.padStart(10) + value.padStart(12);
}

/** A paged list. Only its last page has the total. */
export function stock(pager = new Pager(STOCK, LINES.length, KEYS)): Screen {
  const values: Record<string, string> = { page: pageLabel(pager) };
  pager.items.forEach(({ number, name, quantity, price }, index) => {
    values[`line${index}`] = line(number, name, String(quantity), dollars(price), dollars(quantity * price));
  });
  if (pager.pageNumber === pager.pageCount) {
    values.total = line('TOTAL', '', '', '', dollars(sum(STOCK.map(({ quantity, price }) => quantity * price))));
  }
  return { panel: LIST, content: { values }, answer: ({ aid }) => turnPage(pager, aid, () => stock(pager)) };
}
