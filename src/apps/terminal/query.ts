import { VERSION } from '../../base/package.js';
import { OPTION, type OptionName } from '../../net/telnet/codes.js';
import { identityOf } from '../../net/tn3270/identity.js';
import { candidates, taking } from './action.js';
import { fail } from './fail.js';
import type { Link, Script } from './script.js';

type Answer = (script: Script) => string;

/** An answer that is empty while there is no connection. */
const connected =
  (answer: (link: Link) => string | undefined): Answer =>
  ({ link }) =>
    (link && answer(link)) ?? '';

const ANSWERS: Record<string, Answer> = {
  BindPluName: connected(({ terminal }) => terminal.bind?.application),
  CodePage: ({ display: { codePage } }) =>
    `${codePage.name.replace(/^\d/, 'cp$&')} sbcs gcsgid ${codePage.characterSet} cpgid ${codePage.number}`,
  ConnectTime: connected(({ since }) => clock(Date.now() - since)),
  ConnectionState: connectionState,
  Cursor: (script) => cursorOf(script).join(' '),
  Cursor1: (script) => {
    const [row, column] = cursorOf(script);
    return `row ${row + 1} column ${column + 1} offset ${script.display.buffer.cursor}`;
  },
  Formatted: ({ display }) => (display.buffer.formatted ? 'formatted' : 'unformatted'),
  Host: connected(({ destination: { host, port } }) => `host ${host} ${port}`),
  LocalEncoding: () => 'UTF-8',
  LuName: connected(({ terminal }) => terminal.connection.luName),
  Model: ({ display }) => identityOf({ model: display.model, fitted: display.model }, {}).terminalType,
  ScreenCurSize: ({ display: { buffer } }) => `${buffer.size / buffer.columns} ${buffer.columns}`,
  ScreenMaxSize: ({ display: { fitted } }) => `${fitted.alternate.rows} ${fitted.alternate.columns}`,
  ScreenSizeCurrent: ({ display: { buffer } }) => `rows ${buffer.size / buffer.columns} columns ${buffer.columns}`,
  ScreenSizeMax: ({ display: { fitted } }) => `rows ${fitted.alternate.rows} columns ${fitted.alternate.columns}`,
  Ssl: connected(security),
  StatsRx: connected(({ terminal }) => traffic(terminal.connection.received)),
  StatsTx: connected(({ terminal }) => traffic(terminal.connection.sent)),
  TelnetHostOptions: connected(({ terminal }) => optionList(terminal.connection.options.theirs.enabled)),
  TelnetMyOptions: connected(({ terminal }) => optionList(terminal.connection.options.ours.enabled)),
  TerminalName: ({ display, link, settings }) =>
    identityOf(display, link?.options ?? { terminalType: settings.termName }).terminalType,
  Tls: connected(security),
  Tn3270eOptions: connected(({ terminal }) => terminal.connection.functions?.join(' ').toUpperCase()),
  TraceFile: ({ traces }) => traces.wire?.path ?? '',
  Version: () => `greenbar v${VERSION}`,
};

const KEYS = Object.keys(ANSWERS);

export const query = taking([0, 1], (script, args) => {
  if (args.length === 0) return KEYS.map((key) => `${key}: ${ANSWERS[key](script)}`.trimEnd());
  const keys = candidates(args[0], KEYS);
  if (keys.length !== 1) fail(`Query: ${keys.length > 1 ? 'Ambiguous' : 'Unknown'} parameter`);
  return [ANSWERS[keys[0]](script)];
});

function connectionState({ terminal }: Script): string {
  const enhanced = terminal?.connection.protocol === 'tn3270e';
  return {
    closed: 'not-connected',
    negotiating: 'telnet-pending',
    unbound: 'connected-unbound',
    '3270': enhanced ? 'connected-tn3270e' : 'connected-3270',
    'sscp-lu': 'connected-sscp',
    nvt: enhanced ? 'connected-e-nvt' : `connected-nvt${terminal?.characterMode ? '-charmode' : ''}`,
  }[terminal?.mode ?? 'closed'];
}

function cursorOf({ display: { buffer } }: Script): [row: number, column: number] {
  return [Math.floor(buffer.cursor / buffer.columns), buffer.cursor % buffer.columns];
}

function security({ destination, terminal }: Link): string {
  const tls = terminal.connection.secure && (destination.tls ?? destination.startTls);
  return tls ? `secure host-${tls.verify ? '' : 'un'}verified` : 'not secure';
}

function traffic({ records, bytes }: { records: number; bytes: number }): string {
  return `records ${records} bytes ${bytes}`;
}

function optionList(options: Set<OptionName>): string {
  const inOrder = [...options].sort((one, other) => OPTION[one].code - OPTION[other].code);
  return inOrder.join(' ').replaceAll('-', ' ').toUpperCase();
}

function clock(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
