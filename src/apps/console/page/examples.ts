export interface Example {
  name: string;
  text: string;
}

const COLOURS = ['blue', 'red', 'pink', 'green', 'turquoise', 'yellow', 'white'];
const HIGHLIGHTS = ['normal', 'reverse', 'underscore', 'blink'];

const swatches = COLOURS.map((colour, row) =>
  [
    `SBA(${4 + 2 * row},3) SA(colour=${colour})`,
    ...HIGHLIGHTS.map(
      (highlight) => `SA(highlight=${highlight}) ' ${colour.toUpperCase().padEnd(10)}' SA(highlight=normal) '   '`,
    ),
  ].join(' '),
);

/** Records to try on the 3270. */
export const EXAMPLES_3270: Example[] = [
  {
    name: 'Fields',
    text: `EW WCC(restore)
SBA(2,2) SF(protected,intensified) 'FIELDS'
SBA(4,2) SF(protected) 'NAME    ' SF() IC SBA(4,32) SF(skip)
SBA(5,2) SF(protected) 'NUMBER  ' SF(numeric) SBA(5,18) SF(skip)
SBA(6,2) SF(protected) 'PASSWORD' SF(hidden) SBA(6,24) SF(skip)`,
  },
  {
    name: 'Colours',
    text: [
      `EW WCC(restore) SBA(2,3) SF(protected,intensified) 'COLOURS AND HIGHLIGHTING' SF(protected)`,
      ...swatches,
    ].join('\n'),
  },
  {
    name: 'Symbols',
    text: `WSF LOADPS(61) 01 4A 41 02
0000 00 18 3C 7E FF FF 7E 3C 18 00*7
FFFF 80*11 FF 00*4
AAAA AA55*8
OUTBOUND(0) EW WCC(restore)
SBA(2,2) SF(protected) 'THREE PROGRAMMED SYMBOLS'
SA(symbols=4A)
SBA(4,3) SA(colour=red) 41*24
SBA(6,3) SA(colour=turquoise) 42*24
SBA(8,3) SA(colour=yellow) 43*24`,
  },
  {
    name: 'Pen',
    text: `EW WCC(restore)
SBA(2,2) SF(protected) 'TOUCH THESE WITH THE PEN'
SBA(4,2) SF(protected,detectable) '? PENICILLIN'
SBA(5,2) SF(protected,detectable) '? ASPIRIN'
SBA(7,2) SF(protected,intensified) '& SEND' SF(protected)`,
  },
  { name: 'Query', text: 'WSF QUERY' },
  { name: 'Read', text: 'RM' },
];
