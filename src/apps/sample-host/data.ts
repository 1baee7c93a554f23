/** The sample host's files. The names are GC27-6999's own, or invented. Amounts are in cents. */

export const PASSWORD = 'GREENBAR';

export interface Employee {
  name: string;
  location: string;
  serial: string;
}

export const EMPLOYEES: readonly Employee[] = [
  { name: 'JOHN SMITH', location: 'BOSTN', serial: '963981' },
  { name: 'JOE AMES', location: 'NYC', serial: '963982' },
  { name: 'JOHN B DOE', location: 'DENVR', serial: '963983' },
];

export interface Invoice {
  number: string;
  date: string;
  gross: number;
  /** Less than the gross if there is a discount. */
  net: number;
}

export interface Customer {
  number: string;
  name: string;
  city: string;
  invoices: readonly Invoice[];
}

function invoice(number: string, date: string, gross: number, net = gross): Invoice {
  return { number, date, gross, net };
}

function customer(number: string, name: string, city: string, ...invoices: Invoice[]): Customer {
  return { number, name, city, invoices };
}

export const CUSTOMERS: readonly Customer[] = [
  customer('0010341', 'CAPITAL AVIATION', 'RALEIGH, N.C.', invoice('A990114', '11/18/71', 2400_00)),
  customer(
    '0028472',
    'CAPITOL BAKERIES',
    'COLUMBIA, S.C.',
    invoice('A984632', '11/01/71', 182_50),
    invoice('B000312', '12/05/71', 778_00),
    invoice('B000418', '12/07/71', 98_50),
    invoice('B000964', '12/11/71', 1250_00),
    invoice('B001200', '12/21/71', 682_40),
    invoice('B001439', '12/25/71', 395_00),
    invoice('B001800', '01/11/72', 1029_75, 1009_15),
    invoice('B002015', '01/15/72', 982_50, 962_85),
  ),
  customer('0034020', 'CAPITOL COLA CORP', 'ATLANTA, GA.', invoice('B000207', '12/02/71', 315_20)),
  customer('0041938', 'CAPITAL DRUG CO.', 'RICHMOND, VA.', invoice('B001733', '01/09/72', 500_00, 490_00)),
  customer('0052693', 'CAPITOL ELECTRIC', 'MONTPELIER, VT.', invoice('B000655', '12/09/71', 64_75)),
  customer('0084362', 'CAPITOL FEATHER CO.', 'DENVER, COLO.', invoice('B001021', '12/14/71', 129_00)),
  customer('0048729', 'CAPITAL GLASS CO.', 'ALBANY, N.Y.', invoice('B001310', '12/22/71', 847_30)),
  customer('0038492', 'CAPITOL HOLDING CO.', 'AUSTIN, TEXAS'),
  customer('0061157', 'CAPITAL INKWELLS', 'SALEM, ORE.', invoice('B001502', '01/03/72', 41_10)),
  customer('0073306', 'CAPITOL KITE WORKS', 'TOPEKA, KANS.', invoice('B001966', '01/14/72', 256_00)),
  customer('0095518', 'FANFOLD PAPER MILLS', 'AUGUSTA, MAINE', invoice('B000880', '12/10/71', 1132_00)),
];

/** Those whose first word has the consonants of the given name's, so that CAPITOL also finds CAPITAL. */
export function customersLike(name: string): Customer[] {
  const sound = (text: string): string => text.split(' ')[0].replace(/(?!^)[AEIOU]/g, '');
  return CUSTOMERS.filter((each) => sound(each.name) === sound(name));
}
