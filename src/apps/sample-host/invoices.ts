import type { Answer, Content, Field } from '../../panels/index.js';
import type { Customer, Invoice } from './data.js';
import { centsOf, dollars, sum } from './money.js';
import { EXIT_HELP, framed, input, output, text, title, type Complaint, type Screen } from './screen.js';

/** The invoices that have been paid. */
export type Ledger = Set<Invoice>;

/** A check, on its way through panels 3 to 6. */
interface Posting {
  ledger: Ledger;
  customer: Customer;
  /** 0 if the operator only wants to look. */
  check: number;
  /** Where NEXT leads. */
  next: Screen;
  selected?: Invoice[];
  /** Once CALC has been chosen: what has been taken from the check, and whether the calculator is still in use. */
  calculator?: { entries: number[]; active: boolean };
  /** Once APPLY has been chosen: what the customer owed before. */
  owed?: number;
}

const LINES = Array.from({ length: 8 }, (_, index) => index);
const ACTIONS = { apply: 'pf5', calc: 'pf6', next: 'pf7' } as const;
const TOTALS = ['CHK AMT', 'TOT DUE', 'NEW BAL', 'SEL INV'];
const TAPE_LINES = 6;

/** A blank designator makes an attention field. */
function action(name: string, row: number, column: number): Field {
  return { ...text(row, column, ` ${name.toUpperCase()}`), name, display: 'detectable', colour: 'pink' };
}

/** GC27-6999 Figures 2-8 to 2-11. */
const INVOICES = framed(`PF5 APPLY  PF6 CALC  PF7 NEXT  ${EXIT_HELP}`, [
  { ...title(1, 30, 'ACCOUNTS RECEIVABLE'), name: 'title' },
  text(3, 1, 'CUST #   NAME'),
  text(3, 35, 'INVOICE #  DATE     (D)     GROSS        NET'),
  output('customer', 5, 1),
  ...TOTALS.map((name, index) => output(name, 7 + index, 1)),
  ...LINES.map((index) => output(`line${index}`, 5 + index, 35, 44)),
  text(14, 1, 'MANUAL'),
  action('apply', 14, 12),
  action('calc', 15, 1),
  action('next', 15, 12),
  { ...text(15, 30, ''), name: 'calculator' },
  ...LINES.slice(0, TAPE_LINES).map((index) => output(`tape${index}`, 16 + index, 30)),
  { ...input('entry', 10), row: 17, column: 60, numeric: true },
  output('balance', 16, 53),
  output('prompt', 17, 53),
  output('panel', 22, 1),
]);

export function openInvoices(ledger: Ledger, customer: Customer): Invoice[] {
  return customer.invoices.filter((invoice) => !ledger.has(invoice));
}

const netOf = (some: readonly Invoice[] = []): number => sum(some.map(({ net }) => net));
const column = (cents: number): string => dollars(cents).padStart(14);

export function invoices(posting: Posting): Screen {
  const open = openInvoices(posting.ledger, posting.customer);
  return {
    panel: INVOICES,
    content: contentOf(posting, open),
    answer(answer) {
      // A PA key sends no fields, so it says nothing of what is selected.
      if (!answer.cursor) return undefined;
      const selected = open.filter((_, index) => answer.modified.includes(`line${index}`));
      const outcome = act({ ...posting, selected }, answer);
      // An attention field stays modified after it is selected, and would be taken for the next choice.
      const attributes = { apply: {}, calc: {}, next: {} };
      return outcome && 'error' in outcome ? { ...outcome, content: { attributes } } : outcome;
    },
  };
}

function act(posting: Posting, { aid, modified, values }: Answer): Screen | Complaint | undefined {
  const chosen = (name: keyof typeof ACTIONS): boolean =>
    aid === ACTIONS[name] || (aid === 'selector-pen' && modified.includes(name));
  if (chosen('next')) return posting.next;
  if (chosen('apply') || chosen('calc')) {
    if (posting.owed !== undefined) return { error: 'THIS CHECK HAS BEEN APPLIED' };
    if (chosen('apply')) return apply(posting);
    return invoices({
      ...posting,
      calculator: { entries: posting.selected?.map(({ net }) => net) ?? [], active: true },
    });
  }
  if (!posting.calculator?.active) return undefined;
  const { entries } = posting.calculator;
  const calculated = (changed: number[], active = true): Screen =>
    invoices({ ...posting, calculator: { entries: changed, active } });
  if (aid === 'pf3') return calculated([]);
  if (aid === 'pf4') return calculated(entries, false);
  if (aid !== 'pf1' && aid !== 'pf2') return undefined;
  const amount = centsOf(values.entry ?? '');
  if (amount === undefined) return { error: 'ENTER AN AMOUNT, SUCH AS 182.50', field: 'entry' };
  if (entries.length >= LINES.length * 2) return { error: 'THE CALCULATOR IS FULL. PF3 CLEARS IT' };
  return calculated([...entries, aid === 'pf1' ? amount : -amount]);
}

function apply(posting: Posting): Screen | Complaint {
  const { ledger, customer, check, selected = [] } = posting;
  if (selected.length === 0) return { error: 'SELECT THE INVOICES THAT THE CHECK PAYS' };
  const total = netOf(selected);
  if (total !== check) return { error: `THE INVOICES COME TO ${dollars(total)} AND THE CHECK TO ${dollars(check)}` };
  const owed = netOf(openInvoices(ledger, customer));
  for (const invoice of selected) ledger.add(invoice);
  return invoices({ ...posting, selected: [], calculator: undefined, owed });
}

function contentOf({ customer, check, selected = [], calculator, owed }: Posting, open: Invoice[]): Content {
  const values: Content['values'] = { customer: `${customer.number}  ${customer.name}` };
  const attributes: Content['attributes'] = {};
  const totals = owed === undefined ? [check, netOf(open)] : [check, owed, owed - check, check];
  totals.forEach((cents, index) => (values[TOTALS[index]] = TOTALS[index] + column(cents)));
  open.forEach((invoice, index) => {
    const { number, date, gross, net } = invoice;
    const modified = selected.includes(invoice);
    const amounts = [gross, net].map((cents) => dollars(cents).padStart(11)).join('');
    values[`line${index}`] = `${modified ? '>' : '?'} ${number}  ${date}  ${net < gross ? '*' : ' '}${amounts}`;
    attributes[`line${index}`] = { display: 'detectable', modified };
  });
  if (calculator) {
    values.calculator = 'CALCULATOR  PF1= +  PF2= -  PF3= CLEAR  PF4= RET';
    values.balance = `LEFT ${dollars(check - sum(calculator.entries))}`;
    calculator.entries.slice(-TAPE_LINES).forEach((cents, index) => (values[`tape${index}`] = column(cents)));
  }
  values.panel = `PANEL ${owed !== undefined ? 6 : !calculator ? 3 : calculator.active ? 4 : 5}`;
  if (calculator?.active) {
    values.prompt = 'AMOUNT';
    attributes.title = { display: 'normal', colour: 'default' };
    attributes.calculator = { display: 'intensified', colour: 'yellow' };
  } else attributes.entry = { protected: true, highlight: 'default' };
  return { values, attributes, cursor: calculator?.active ? 'entry' : 'line0' };
}
