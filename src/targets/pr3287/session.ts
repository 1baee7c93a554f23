import { basename } from 'node:path';
import { PeerError } from '../../base/peer-error.js';
import { withoutTrailingBlanks, type PaperImage } from '../../devices/3270/paper-image.js';
import { PRINTER_STATUS } from '../../generated/printer/printer-status.js';
import { Listener } from '../../net/listener.js';
import { Tn3270Host } from '../../net/tn3270/host.js';
import type { Line } from '../families/display.js';
import { Program } from '../program.js';
import { Spool } from './spool.js';

export type Protocol = 'TN3270' | 'TN3270E';

/** Without these, pr3287 prints in its `bracket` code page, turns FF and CR into other things, and ends a job at EM. */
export const OPTIONS = ['-codepage', 'cp037', '-ffthru', '-crthru', '-noemflush'];
/** pr3287 prints in the encoding of its locale. */
const ENV = { LC_ALL: 'C.UTF-8' };

/** One run of the program, the host that it connects to, and the file that it prints into. */
export class PrinterSession implements Line {
  private readonly spool = new Spool();
  private program?: Program;
  private listener?: Listener;
  private host!: Tn3270Host;
  private closed = false;

  constructor(
    private readonly timeoutMs: number,
    private readonly folder?: string,
  ) {}

  /** A program that refuses TN3270E gets TN3270. */
  get protocol(): Protocol {
    return this.host.connection.functions ? 'TN3270E' : 'TN3270';
  }

  async connect(command: string[], offered: Protocol): Promise<void> {
    const { spool, timeoutMs } = this;
    const listener = (this.listener = await Listener.open(timeoutMs));
    if (this.closed) throw new PeerError('The target has been stopped.');
    const words = [...command, ...OPTIONS, '-command', Spool.COMMAND, listener.address];
    const program = (this.program = new Program(
      basename(command[0]),
      words,
      timeoutMs,
      { ...ENV, ...spool.env },
      this.folder,
    ));
    // The program's own watch says why, if it ends without connecting.
    let accepted = false;
    const accepting = listener.accept().finally(() => {
      accepted = true;
      program.watch.changed();
    });
    const [socket] = await Promise.all([
      accepting,
      program.watch.until(() => accepted, `${program.name} did not connect`),
    ]);
    listener.close();
    this.host = new Tn3270Host(socket, timeoutMs, { tn3270e: offered === 'TN3270E', functions: ['data-stream-ctl'] });
    await this.host.negotiate();
  }

  send(record: Uint8Array): Promise<void> {
    return this.host.send(record);
  }

  /** The status message that answers each record over TN3270 belongs to the protocol, and is left out. */
  async receive(): Promise<Uint8Array[]> {
    const records = await this.host.receive();
    const isStatus = (record: Uint8Array): boolean =>
      PRINTER_STATUS[0].heading.every((code, at) => record[at] === code);
    return this.protocol === 'TN3270' ? records.filter((record) => !isStatus(record)) : records;
  }

  /** At the end of a job the program waits for its print command, so the file is whole when the barrier returns. */
  async readPaper(): Promise<PaperImage> {
    if (this.protocol === 'TN3270E') this.host.connection.sendMessage('print-eoj');
    else this.host.connection.sendCommand('ao');
    await this.host.barrier();
    return { text: withoutTrailingBlanks(await this.spool.read()) };
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.program?.stop();
    this.listener?.close();
    this.host?.close();
    this.spool.remove();
  }
}
