import { Pager } from '../../panels/index.js';
import { EMPLOYEES, type Employee } from './data.js';
import type { Files } from './files.js';
import type { Ledger } from './invoices.js';
import { pageLabel, PAGING_HELP, PAGING_KEYS, turnPage } from './paging.js';
import { payment } from './payment.js';
import { EXIT_HELP, framed, labelled, output, text, title, type Screen } from './screen.js';
import { statementRequest } from './statement.js';
import { stock } from './stock.js';

/** GC27-6999 Figure 2-5, with two procedures added at its foot. */
const MENU = framed('PF12 SIGN OFF  PF6 FILE TRANSFER', [
  text(2, 2, 'YOUR SIGN-ON HAS BEEN ACCEPTED. PLEASE'),
  text(3, 2, 'CHOOSE ANY OF THESE PROCEDURES'),
  text(5, 6, 'ACCOUNTS RECEIVABLE   PF1'),
  text(6, 6, 'PAYROLL               PF2'),
  text(7, 6, 'PERSONNEL             PF3'),
  text(9, 2, 'PLEASE PRESS THE DESIRED PF KEY'),
  text(12, 6, 'STOCK LIST            PF4'),
  text(13, 6, 'STATEMENTS            PF5'),
]);

/** GC27-6999 Figure 2-43. */
const EMPLOYEE = framed(`${PAGING_HELP}  ${EXIT_HELP}`, [
  title(2, 11, 'EMPLOYEE DATA'),
  output('page', 2, 60),
  ...labelled(6, 1, 'NAME:', output('name', 6, 7)),
  ...labelled(6, 25, 'LOCATION:', output('location', 6, 35)),
  ...labelled(7, 1, 'SERIAL NUMBER:', output('serial', 7, 16)),
]);

export function menu(ledger: Ledger, files: Files): Screen {
  return {
    panel: MENU,
    answer({ aid }) {
      if (aid === 'pf1') return payment(ledger);
      if (aid === 'pf2') return { error: 'YOU ARE NOT AUTHORIZED FOR PAYROLL' };
      if (aid === 'pf4') return stock();
      if (aid === 'pf5') return statementRequest(ledger);
      if (aid === 'pf6') return files.prompt();
      return aid === 'pf3' ? employees(new Pager(EMPLOYEES, 1, PAGING_KEYS)) : undefined;
    },
  };
}

function employees(pager: Pager<Employee>): Screen {
  return {
    panel: EMPLOYEE,
    content: { values: { ...pager.items[0], page: pageLabel(pager) } },
    answer: ({ aid }) => turnPage(pager, aid, () => employees(pager)),
  };
}
