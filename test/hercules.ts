// Debian's Hercules as a host with no operating system: an IPL deck runs a list of channel programs, then stops.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { fromHex } from '../src/devices/shared/hex.js';
import { Watch } from '../src/net/watch.js';
import { Sandbox } from './support.js';

export interface Ccw {
  command: number;
  /** What is written, or where a read goes. CCWs that are given the same array share its storage. */
  data?: Uint8Array;
  /** Chains data to the next CCW. Otherwise it is chained as a command. All suppress incorrect length. */
  chainData?: boolean;
}

export interface Step {
  device: number;
  /** One Start I/O. With none, the step waits for an attention. */
  ccws?: Ccw[];
  /** It waits instead for the device end that says a terminal has connected and been sent Hercules's own screen. */
  untilReady?: boolean;
}

export interface StepResult {
  /** The unit status, such as 0x0C for channel end and device end. */
  status: number;
  /** What the last CCW that ran transferred, as its storage stood when the deck ended. */
  data: Uint8Array;
}

const CARD = 80;
const [READER, PUNCH] = [0x00c, 0x00d];
const [ORIGIN, LOADER] = [0x1000, 0x80000];
const [CHAIN_DATA, CHAIN_COMMAND, SUPPRESS_LENGTH] = [0x80, 0x40, 0x20];
const STEP_LENGTH = 96;

const hex = (value: number, bytes: number) => value.toString(16).padStart(bytes * 2, '0');
const bytesOf = (...words: string[]) => fromHex(words.join('').replaceAll(' ', ''));
const ccw = (command: number, address: number, flags: number, count: number) =>
  bytesOf(hex(command, 1), hex(address, 3), hex(flags | SUPPRESS_LENGTH, 1), '00', hex(count, 2));
const card = (...parts: Uint8Array[]) => Buffer.concat(parts, CARD);

/** System/370 code for one step, at `at`. Register 12 is its base, two bytes in. */
function stepCode({ device, ccws, untilReady }: Step, at: number, program: number, csw: number) {
  const unit = hex(device, 2);
  return bytesOf(
    '05C0', // BALR 12,0
    'D207 0078 C046', // MVC to the I/O new PSW
    ccws ? '4700 0000' : '47F0 C01C', // NOP, or B wait
    `9D00 ${unit} 4760 C00A`, // start: TIO until nothing is pending
    `D203 0048 C056 9C00 ${unit}`, // MVC to the channel address word; SIO
    '8200 C04E', // wait: LPSW
    'D501 003A C040 4770 C01C', // CLC the interrupting device; BNE wait
    `91${ccws || untilReady ? '06' : '80'} 0044 4780 C01C`, // TM the unit status; BZ wait
    '5810 C05A D207 1000 0040', // L 1,csw; MVC from the channel status word
    '47F0 C05E', // B to the next step
    `${unit} 00000000`,
    `00000000 ${hex(at + 0x22, 4)}`, // the PSW that resumes after the wait
    'FE020000 00000000', // the PSW that waits
    hex(program, 4) + hex(csw, 4),
  );
}

/** Storage from ORIGIN: the code, each step's channel status word, the data and the CCWs. At the end it is punched. */
class Storage {
  private readonly bytes = new Uint8Array(1 << 16);
  private readonly addresses = new Map<Uint8Array, number>();
  private readonly csws: number;
  private next: number;

  constructor(private readonly steps: Step[]) {
    const stop = ORIGIN + (steps.length + 1) * STEP_LENGTH;
    this.put(bytesOf('05C0 8200 C006 0000', '00020000 00000000'), stop);
    this.csws = stop + 16;
    this.next = this.csws + (steps.length + 1) * 8;
    steps.forEach((step, index) => this.addStep(step, index, this.place(this.program(step.ccws ?? []))));
    const count = Math.ceil((this.next - ORIGIN) / CARD);
    const punches = Array.from({ length: count }, (_, index) =>
      ccw(0x01, ORIGIN + index * CARD, index < count - 1 ? CHAIN_COMMAND : 0, CARD),
    );
    this.addStep({ device: PUNCH, ccws: [] }, steps.length, this.place(Buffer.concat(punches)));
  }

  /** Each card of CCWs reads nine cards of storage, then the next card of CCWs. */
  deck() {
    const start = bytesOf('00000000', hex(ORIGIN, 4));
    const cards = [card(start, ccw(0x02, LOADER, CHAIN_COMMAND, CARD), ccw(0x08, LOADER, 0, 1))];
    for (let at = ORIGIN, loader = LOADER + CARD; at < this.next; at += 9 * CARD, loader += CARD) {
      const starts = Array.from({ length: 9 }, (_, index) => at + index * CARD);
      const last = at + 9 * CARD < this.next ? ccw(0x02, loader, CHAIN_COMMAND, CARD) : ccw(0x03, 0, 0, 1);
      cards.push(card(...starts.map((each) => ccw(0x02, each, CHAIN_COMMAND, CARD)), last));
      cards.push(...starts.map((each) => card(this.bytes.subarray(each - ORIGIN))));
    }
    return Buffer.concat(cards);
  }

  results(punched: Buffer): StepResult[] {
    return this.steps.map(({ ccws }, index) => {
      const csw = punched.subarray(this.csws - ORIGIN + index * 8);
      if (!ccws) return { status: csw[4], data: new Uint8Array() };
      const last = punched.subarray(csw.readUIntBE(1, 3) - 8 - ORIGIN);
      const from = last.readUIntBE(1, 3) - ORIGIN;
      const length = last.readUInt16BE(6) - csw.readUInt16BE(6);
      return { status: csw[4], data: Uint8Array.from(punched.subarray(from, from + length)) };
    });
  }

  private addStep(step: Step, index: number, program: number) {
    const at = ORIGIN + index * STEP_LENGTH;
    this.put(stepCode(step, at, program, this.csws + index * 8), at);
  }

  private program(ccws: Ccw[]) {
    const words = ccws.map(({ command, data = new Uint8Array(1), chainData }, index) => {
      if (!this.addresses.has(data)) this.addresses.set(data, this.place(data));
      const chain = chainData ? CHAIN_DATA : CHAIN_COMMAND;
      return ccw(command, this.addresses.get(data)!, index < ccws.length - 1 ? chain : 0, data.length);
    });
    return Buffer.concat(words);
  }

  private place(bytes: Uint8Array) {
    const at = this.next;
    this.put(bytes, at);
    this.next += Math.ceil(bytes.length / 8) * 8;
    return at;
  }

  private put(bytes: Uint8Array, at: number) {
    this.bytes.set(bytes, at - ORIGIN);
  }
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts Hercules, which is killed when the test ends. `devices` are lines of its configuration, such as `00C0 3270`. */
export async function startHercules(devices: string[], steps: Step[]) {
  const box = new Sandbox();
  const storage = new Storage(steps);
  const consolePort = await freePort();
  const machine = ['ARCHMODE S/370', 'MAINSIZE 2', 'NUMCPU 1', `CNSLPORT 127.0.0.1:${consolePort}`];
  const units = [`${hex(READER, 2)} 3505 ipl.deck ebcdic eof`, `${hex(PUNCH, 2)} 3525 storage.deck ebcdic`];
  box.write('machine.cnf', [...machine, ...units, ...devices, ''].join('\n'));
  box.write('ipl.deck', storage.deck());
  box.write('ipl.rc', `ipl ${hex(READER, 2)}\n`);
  const child = spawn('hercules', ['-d', '-f', 'machine.cnf'], {
    cwd: box.folder,
    env: { ...process.env, HERCULES_RC: 'ipl.rc' },
  });
  // It can outlive SIGTERM.
  onTestFinished(() => void child.kill('SIGKILL'));

  let log = '';
  const watch = new Watch(20_000);
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('latin1').on('data', (text) => {
      log += text;
      watch.changed();
    });
  }
  child.on('error', (error) => watch.fail(error)).on('close', () => watch.fail(new Error('Hercules ended.')));

  /** Waits for a line of Hercules's log. */
  const logged = (pattern: RegExp) =>
    watch
      .until(() => pattern.test(log), `Hercules did not log ${pattern}`)
      .catch((error: Error) => Promise.reject(new Error(`${error.message}\n${log.slice(0, 10_000)}`)));

  return {
    logged,
    /** Where a 3270 connects, once Hercules is listening. The IPL must be over, since it clears what is pending. */
    consoleAddress: async () => {
      await Promise.all([logged(/Waiting for console connection/), logged(/EOF reached on SCRIPT file/)]);
      return `127.0.0.1:${consolePort}`;
    },
    /** Waits for the last step to end. */
    results: () => logged(/Disabled wait state/).then(() => storage.results(readFileSync(box.path('storage.deck')))),
  };
}
