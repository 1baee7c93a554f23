// The trace of the bytes on the wire, in x3270's format, and the trace of the screens.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { VERSION } from '../../base/package.js';
import type { Display } from '../../devices/3270/display/display.js';
import { toHex } from '../../devices/shared/hex.js';
import { OPTION } from '../../net/telnet/codes.js';
import { negotiation } from '../../net/telnet/encode.js';
import type { Destination } from '../../net/dial.js';
import type { Tn3270Terminal } from '../../net/tn3270/terminal.js';
import { sayFunctions } from '../../net/tn3270/tn3270e.js';
import { fail } from './fail.js';
import type { Settings } from './settings.js';
import { TraceFile } from './trace-file.js';

const BYTES_TO_A_LINE = 32;

interface Traced {
  terminal: Tn3270Terminal;
  destination: Destination;
}

/** Keeps the traces that the settings ask for. */
export class Traces {
  wire?: TraceFile;
  private screens?: TraceFile;
  private unnamed = 0;
  private lastScreen = '';
  /** The connection, while there is one. */
  private link?: Traced;

  constructor(private readonly warn: (message: string) => void) {}

  /** Starts or stops each. It fails, changing nothing, if a file cannot be written. */
  apply(settings: Settings): void {
    const { traceFile, traceFileSize, screenTraceFile } = settings;
    const mostBytes = sizeIn(traceFileSize);
    const wire =
      settings.trace && traceFile !== 'none'
        ? (this.wire ?? this.open(traceFile, 'x3trc', settings, mostBytes))
        : undefined;
    const screens = settings.screenTrace ? (this.screens ?? this.open(screenTraceFile, 'x3scr', settings)) : undefined;
    if (!wire) this.wire?.close();
    if (!screens) this.screens?.close();
    if (wire !== this.wire) wire?.write(this.heading());
    [this.wire, this.screens] = [wire, screens];
    this.tap();
  }

  /** Call before the host is first heard from. */
  follow(link: Traced): void {
    const { terminal } = link;
    this.link = link;
    this.wire?.write(connectionHeading(link));
    this.tap();
    terminal
      .on('change', () => this.screens && this.noteScreen(terminal.display))
      .on('close', (fault) => {
        this.link = undefined;
        this.wire?.write(stamped(`Disconnected.${fault ? ` ${fault.replace(/\p{Cc}/gu, ' ')}` : ''}`));
      });
  }

  private tap(): void {
    const { wire, link } = this;
    if (!link) return;
    link.terminal.connection.wire.tap =
      wire && ((from, bytes) => wire.write(wireLines(from, bytes), () => this.heading()));
  }

  /** `>>` before a name adds to the file. */
  private open(name: string, stem: string, { traceDir }: Settings, mostBytes?: number): TraceFile {
    if (name) return new TraceFile(name.replace(/^>>/, ''), name.startsWith('>>') ? 'a' : 'w', this.warn, mostBytes);
    const path = join(traceDir || tmpdir(), `${stem}.${process.pid}.${++this.unnamed}.txt`);
    this.warn(`Tracing to ${path}`);
    return new TraceFile(path, 'wx', this.warn, mostBytes);
  }

  private heading(): string {
    const started = `${stamped('Trace started')} Version: greenbar v${VERSION}\n`;
    if (!this.link) return started;
    const { functions } = this.link.terminal.connection;
    // Without these, a reader of a trace that starts late could not tell that records have headers.
    const agreed = functions && Buffer.concat([negotiation('do', OPTION.tn3270e.code), sayFunctions('is', functions)]);
    return started + connectionHeading(this.link) + (agreed ? ` TN3270E state:\n${wireLines('host', agreed)}` : '');
  }

  private noteScreen(display: Display): void {
    const { rows } = display.image();
    const screen = rows.join('\n');
    if (screen === this.lastScreen || !screen.trim()) return;
    this.lastScreen = screen;
    this.screens?.write(`${'='.repeat(display.buffer.columns)}\n${screen}\n`);
  }
}

function sizeIn(text: string): number | undefined {
  if (/^(0|none|)$/i.test(text)) return undefined;
  const [, digits, unit] = /^(\d+)([KM]?)$/i.exec(text) ?? fail(`traceFileSize is a size such as 10M, not "${text}".`);
  return Number(digits) * 1024 ** ['', 'K', 'M'].indexOf(unit.toUpperCase());
}

/** With the time in UTC, as 20260102.030405.678. */
function stamped(text: string): string {
  return `${new Date().toISOString().replace(/[-:Z]/g, '').replace('T', '.')} ${text}\n`;
}

function connectionHeading({ terminal: { display }, destination: { host, port } }: Traced): string {
  const { rows, columns } = display.fitted.alternate;
  const model = ` Model ${display.model.name}, ${rows} rows x ${columns} cols, code page ${display.codePage.name}\n`;
  return model + stamped(`Connected to ${host}, port ${port}.`);
}

function wireLines(from: 'host' | 'terminal', bytes: Uint8Array): string {
  let lines = stamped(`${from === 'host' ? 'Received' : 'Sent'} ${bytes.length} bytes`);
  for (let at = 0; at < bytes.length; at += BYTES_TO_A_LINE) {
    const hex = toHex(bytes.subarray(at, at + BYTES_TO_A_LINE)).toLowerCase();
    lines += `${from === 'host' ? '<' : '>'} 0x${at.toString(16).padEnd(3)} ${hex}\n`;
  }
  return lines;
}
