import { CUSTOMERS, type Customer } from './data.js';
import { openInvoices, type Ledger } from './invoices.js';
import { dollars, sum } from './money.js';
import { EXIT_HELP, framed, input, labelled, output, title, type Screen } from './screen.js';

const DELAY_MS = 500;

const REQUEST = framed(EXIT_HELP, [
  title(2, 30, 'STATEMENT REQUEST'),
  ...labelled(5, 1, 'CUSTOMER:', { ...input('customer', 7), numeric: true }),
]);

const STATEMENT = framed(EXIT_HELP, [
  title(2, 30, 'STATEMENT READY'),
  ...['number', 'name', 'balance'].map((name, index) => output(name, 5 + index, 1)),
  ...labelled(9, 1, 'NOTE:', input('note', 30)),
]);

/** A slow transaction. Like many real ones, it unlocks the keyboard before its answer is ready. */
export function statementRequest(ledger: Ledger): Screen {
  return {
    panel: REQUEST,
    answer({ aid, values }) {
      if (aid !== 'enter') return undefined;
      const customer = CUSTOMERS.find(({ number }) => number === values.customer);
      if (!customer) return { error: 'THAT CUSTOMER IS NOT ON FILE', field: 'customer' };
      return {
        panel: REQUEST,
        content: { values: { customer: customer.number, message: 'PLEASE WAIT' } },
        answer: () => ({ error: 'PLEASE WAIT' }),
        next: { afterMs: DELAY_MS, screen: statement(ledger, customer) },
      };
    },
  };
}

function statement(ledger: Ledger, customer: Customer, note?: string): Screen {
  const balance = dollars(sum(openInvoices(ledger, customer).map(({ net }) => net)));
  const values = {
    number: `NUMBER    ${customer.number}`,
    name: `CUSTOMER  ${customer.name}`,
    balance: `BALANCE   ${balance}`,
    note,
    message: note && 'THE NOTE IS FILED',
  };
  return {
    panel: STATEMENT,
    content: { values },
    answer({ aid, values }) {
      if (aid !== 'enter') return undefined;
      return values.note ? statement(ledger, customer, values.note) : { error: 'ENTER A NOTE', field: 'note' };
    },
  };
}
