import { Pager } from '../../panels/index.js';
import { CUSTOMERS, customersLike, type Customer } from './data.js';
import { invoices, openInvoices, type Ledger } from './invoices.js';
import { centsOf, dollars } from './money.js';
import { pageLabel, PAGING_HELP, PAGING_KEYS, turnPage } from './paging.js';
import { EXIT_HELP, framed, input, labelled, output, text, title, type Complaint, type Screen } from './screen.js';

/** GC27-6999 Figure 2-6. */
const PAYMENT = framed(EXIT_HELP, [
  title(2, 30, 'ACCOUNTS RECEIVABLE'),
  ...labelled(5, 1, 'ENTER CUSTOMER #', { ...input('customer', 7), numeric: true }),
  ...labelled(5, 29, 'CHECK AMOUNT', { ...input('amount', 10), numeric: true }),
  ...labelled(5, 56, 'INVOICE #', input('invoice', 7)),
  ...labelled(7, 1, 'OR CUSTOMER NAME', input('name', 20)),
  text(22, 1, 'PANEL 1'),
]);

const PER_COLUMN = 4;
const ITEMS = Array.from({ length: 2 * PER_COLUMN }, (_, index) => index + 1);

/** GC27-6999 Figure 2-7. */
const MATCHES = framed(`PF1-8 CHOOSE  ${PAGING_HELP}  ${EXIT_HELP}`, [
  output('page', 1, 60),
  ...[1, 41].map((column) => title(2, column, 'ITEM  CUST #   NAME/ADDRESS')),
  text(3, 1, '*'.repeat(78)),
  ...ITEMS.flatMap((item) => {
    const [row, column] = [5 + 4 * ((item - 1) % PER_COLUMN), item > PER_COLUMN ? 41 : 1];
    return [output(`item${item}`, row, column), output(`city${item}`, row + 1, column + 15)];
  }),
  text(22, 1, 'PANEL 2'),
]);

export function payment(ledger: Ledger, message?: string): Screen {
  return {
    panel: PAYMENT,
    content: { values: { message } },
    answer: ({ aid, values }) => (aid === 'enter' ? enter(ledger, values) : undefined),
  };
}

function enter(ledger: Ledger, values: Partial<Record<string, string>>): Screen | Complaint {
  const check = values.amount ? centsOf(values.amount) : 0;
  if (check === undefined) return { error: 'ENTER THE AMOUNT IN DOLLARS AND CENTS, SUCH AS 182.50', field: 'amount' };
  const open = (customer: Customer): Screen => invoices({ ledger, customer, check, next: payment(ledger) });

  if (values.customer) {
    const number = values.customer.padStart(7, '0');
    const customer = CUSTOMERS.find((each) => each.number === number);
    if (!customer) return { error: 'THAT CUSTOMER IS NOT ON FILE', field: 'customer' };
    return values.invoice ? post(ledger, customer, values.invoice, check) : open(customer);
  }
  if (values.invoice) return { error: 'AN INVOICE NUMBER NEEDS A CUSTOMER NUMBER', field: 'customer' };
  if (!values.name) return { error: 'ENTER A CUSTOMER NUMBER OR NAME', field: 'customer' };
  const found = customersLike(values.name);
  if (found.length === 0) return { error: 'NO CUSTOMER HAS A NAME LIKE THAT', field: 'name' };
  return matches(new Pager(found, ITEMS.length, PAGING_KEYS), open);
}

function post(ledger: Ledger, customer: Customer, number: string, check: number): Screen | Complaint {
  const invoice = openInvoices(ledger, customer).find((each) => each.number === number);
  if (!invoice) return { error: 'THAT CUSTOMER HAS NO SUCH OPEN INVOICE', field: 'invoice' };
  if (check !== invoice.net) return { error: `THE CHECK MUST BE FOR ${dollars(invoice.net)}`, field: 'amount' };
  ledger.add(invoice);
  return payment(ledger, `${dollars(check)} POSTED TO INVOICE ${invoice.number}`);
}

function matches(pager: Pager<Customer>, open: (customer: Customer) => Screen): Screen {
  const lines = pager.items.flatMap(({ number, name, city }, index) => [
    [`item${index + 1}`, `${index + 1}     ${number}  ${name}`],
    [`city${index + 1}`, city],
  ]);
  return {
    panel: MATCHES,
    content: { values: { ...Object.fromEntries(lines), page: pageLabel(pager) } },
    answer({ aid }) {
      const chosen = pager.items.find((_, index) => aid === `pf${index + 1}`);
      return chosen ? open(chosen) : turnPage(pager, aid, () => matches(pager, open));
    },
  };
}
