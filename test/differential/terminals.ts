// The two terminals that are compared.
import type { Socket } from 'node:net';
import { DEFAULT_VALUE } from '../../src/devices/3270/datastream/attributes.js';
import { COMMAND, WCC } from '../../src/devices/3270/datastream/codes.js';
import { withExtended } from '../../src/devices/3270/display/cell.js';
import { Display } from '../../src/devices/3270/display/display.js';
import type { Keystroke } from '../../src/devices/3270/display/keyboard.js';
import { positionOf, type Position } from '../../src/devices/3270/screen-image.js';
import { Listener } from '../../src/net/listener.js';
import { Tn3270Host } from '../../src/net/tn3270/host.js';
import type { DisplaySetup } from '../../src/targets/families/display.js';
import { Program } from '../../src/targets/program.js';
import { argumentsFor } from '../../src/targets/s3270/display-options.js';
import { characterAction, keyAction } from '../../src/targets/s3270/keys.js';
import { SETTINGS } from '../../src/targets/s3270/s3270.js';
import { S3270Process } from '../../src/targets/s3270/script.js';
import { UNCLAIMED_TYPES } from './cases.js';

const TIMEOUT_MS = 30_000;
/** Brings back the default size and field mode, and resets the AID. */
const FRESH_START = Uint8Array.of(COMMAND['erase-write'].remote, WCC.reset.value | WCC.restore.value);

export interface Status {
  cursor: Position;
  locked: boolean;
}

export interface Terminal {
  /** Sends the records, and gives every reply since the last call. */
  exchange(records: Uint8Array[]): Promise<Uint8Array[]>;
  /** The status after each keystroke. */
  strike(strokes: Keystroke[]): Promise<Status[]>;
  /** The last look, after which the terminal is as at power-on. */
  finish(): Promise<Status & { rows: string[] }>;
}

export function strike({ keyboard }: Display, stroke: Keystroke): void {
  if ('key' in stroke) keyboard.press(stroke.key);
  else keyboard.type(stroke.character);
}

/** Gives the reply, if there is one. Then the core forgets the attributes that s3270 does not claim. */
export function execute(display: Display, record: Uint8Array): Uint8Array | undefined {
  const { reply } = display.execute(record);
  const { cells } = display.buffer;
  for (const { code } of UNCLAIMED_TYPES.filter((type) => record.includes(type.code))) {
    cells.forEach((cell, at) => cell && (cells[at] = withExtended(cell, code, DEFAULT_VALUE)));
  }
  return reply;
}

export function openCore(setup: DisplaySetup): Terminal {
  const display = new Display(setup);
  const replies: Uint8Array[] = [];
  display.onAttention = () => replies.push(display.readModified());
  const status = (): Status => ({
    cursor: positionOf(display.buffer.cursor, display.buffer.columns),
    locked: display.enterInhibited || display.keyboard.inhibits.shown !== undefined,
  });
  return {
    exchange: async (records) => [...replies.splice(0), ...records.flatMap((record) => execute(display, record) ?? [])],
    strike: async (strokes) =>
      strokes.map((stroke) => {
        strike(display, stroke);
        return status();
      }),
    finish: async () => ({ ...status(), rows: display.image().rows.map(inS3270Glyphs) }),
  };
}

/** One process and one connection serve every case of a setup, with the options of the `s3270` target. */
export class S3270 implements Terminal {
  private fresh = true;

  private constructor(
    private readonly script: S3270Process,
    private readonly socket: Socket,
    private readonly host: Tn3270Host,
  ) {}

  static async open(setup: DisplaySetup): Promise<S3270> {
    const script = new S3270Process(new Program('s3270', ['s3270', ...argumentsFor(setup)], TIMEOUT_MS));
    const listener = await Listener.open(TIMEOUT_MS);
    const greet = async (): Promise<S3270> => {
      const socket = await listener.accept();
      const host = new Tn3270Host(socket, TIMEOUT_MS);
      await host.negotiate();
      await host.send(FRESH_START);
      return new S3270(script, socket, host);
    };
    const connected = script.run(...SETTINGS, `Connect(${listener.address})`);
    return (await Promise.all([greet(), connected]).finally(() => listener.close()))[0];
  }

  exchange(records: Uint8Array[]): Promise<Uint8Array[]> {
    this.socket.cork();
    for (const record of this.fresh ? [FRESH_START, ...records] : records) this.host.connection.send(record);
    this.fresh = false;
    const replies = this.host.receive();
    this.socket.uncork();
    return replies;
  }

  strike(strokes: Keystroke[]): Promise<Status[]> {
    return this.script.attempt(
      strokes.map((stroke) => ('key' in stroke ? keyAction(stroke.key)! : characterAction(stroke.character))),
    );
  }

  async finish(): Promise<Status & { rows: string[] }> {
    const [screen] = await this.script.run('Ascii()', 'Reset()');
    this.fresh = true;
    return { ...screen, rows: screen.data };
  }

  async close(): Promise<void> {
    await this.script.program.stop();
    this.host.close();
  }
}

/** s3270 4.1 departs from IBM code page 310 in eight cells of the APL set. */
function inS3270Glyphs(row: string): string {
  const [ours, theirs] = ['║═ₙ⁽⁺⁻₂₃', '   ⁼+-ʂʃ'];
  return Array.from(row, (glyph) => theirs[ours.indexOf(glyph)] ?? glyph).join('');
}
