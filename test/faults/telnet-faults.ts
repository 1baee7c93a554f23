const [CONNECTION, TERMINAL] = ['net/tn3270/terminal-connection.ts', 'net/tn3270/terminal.ts'];
const [PARSER, TEXT] = ['net/telnet/parser.ts', 'net/tn3270/text-screen.ts'];
const SESSION = 'awaitingWrite, this.awaitingTurn] = [';

const [LOGON, TURNS, TLS] = ['tn3270e-logon', 'tn3270e-contention', 'start-tls'];

/** The name, the feature that must catch it, the file, the good text and the bad. */
const EDITS = [
  ['SSCP-LU input is cut at the end of the screen', LOGON, TEXT, '!atEnd ||', 'true ||'],
  [
    'SSCP-LU input loses its start when the screen scrolls',
    LOGON,
    TEXT,
    'this.inputStart - buffer.columns',
    'this.inputStart',
  ],
  ['BIND frees the keyboard', LOGON, TERMINAL, `${SESSION}true`, `${SESSION}type === 'unbind'`],
  ["UNBIND ends an AID's lock", LOGON, 'net/tn3270/screen-modes.ts', 'keepsLock &&', 'false &&'],
  ['a BID gets no response', TURNS, TERMINAL, "this.connection.respond(message, 'device-end');", ''],
  ['a BID leaves the keyboard free', TURNS, TERMINAL, 'this.awaitingTurn = true;', ''],
  ['SEND-DATA is ignored', TURNS, TERMINAL, "!requests(message, 'send-data')", 'false'],
  ['KEYBOARD-RESTORE is ignored', TURNS, TERMINAL, "!requests(message, 'keyboard-restore')", 'true'],
  [
    'request flags count though they were not agreed',
    TURNS,
    TERMINAL,
    "this.connection.has('contention-resolution')",
    'true',
  ],
  [
    'a Data Mark discards the record so far',
    'at-any-time',
    PARSER,
    'else this.handler.command',
    "else if (name === 'dm') this.data.take(); else this.handler.command",
  ],
  ['START-TLS is refused', TLS, CONNECTION, 'identity.startTls !== false', 'false'],
  ["START-TLS does not verify the host's certificate", TLS, 'net/dial.ts', 'options.verify !== false', 'false'],
  ["START-TLS does not check the host's name", TLS, 'net/dial.ts', "options.acceptHostname === 'any'", 'true'],
];

export const TELNET_FAULTS = EDITS.map(([name, feature, file, good, bad]) => ({
  name,
  caughtIn: `telnet/${feature}`,
  file,
  good,
  bad,
}));
