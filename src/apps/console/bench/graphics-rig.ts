import { ChannelControl } from '../../../devices/3250/channel-control.js';
import { codePageOf, DEFAULT_CHARACTER_SET } from '../../../devices/3250/character-set.js';
import { bytesOf, QUANTITY } from '../../../devices/3250/codes.js';
import { coordinateIn } from '../../../devices/3250/data-fields.js';
import { DisplayControl } from '../../../devices/3250/display-control.js';
import type { GraphicsKey } from '../../../devices/3250/keyboards.js';
import type { Hold } from '../../../devices/3250/light-pen.js';
import { Assembler, printWord } from '../../../devices/3250/notation/assembler.js';
import { loadAndStart } from '../../../devices/3250/notation/channel-programs.js';
import { disassemble } from '../../../devices/3250/notation/disassembler.js';
import { SENSE } from '../../../devices/3250/station-status.js';
import type { GraphicsStation } from '../../../devices/3250/station.js';
import { Channel } from '../../../devices/shared/channel/channel.js';
import { STATUS } from '../../../devices/shared/channel/status.js';
import { halfwordAt, toHex } from '../../../devices/shared/hex.js';
import { NotationError } from '../../../devices/shared/notation/notation.js';
import { byName } from '../../../devices/shared/tables.js';
import { GRAPHICS_COMMANDS } from '../../../generated/3250/graphics-commands.js';
import { MANUAL_INPUTS } from '../../../generated/3250/manual-inputs.js';
import { USUAL_FITTINGS } from '../../../targets/families/graphics.js';
import type { LogEntry } from './log.js';

export const CONTROL_UNIT_MODEL = 1;
export const CODE_PAGE = codePageOf(DEFAULT_CHARACTER_SET);

const COMMAND = byName(GRAPHICS_COMMANDS);
const WORD_PAIR = 4;

export type GraphicsEvent =
  | { kind: 'regenerate' }
  | { kind: 'pen'; hold: Hold }
  | { kind: 'type'; text: string }
  | { kind: 'press'; key: GraphicsKey };

/** Is told what passes on the channel. */
export interface Onlooker {
  log?(entry: Omit<LogEntry, 'id'>): void;
  signal?(status: number): void;
  /** `data` went out, or `read` came in. */
  command?(code: number, data: Uint8Array, read?: Uint8Array): void;
}

function namesOf(value: number, bits: Record<string, number>): string {
  return Object.keys(bits)
    .filter((name) => value & bits[name])
    .join(' ');
}

/**
 * A 3251 on a channel, with a small host program. That loads one buffer program, turns a function key's lamp on or off
 * when the key is pressed, and after a light-pen detect reads where it was and starts the program again.
 */
export class GraphicsRig {
  readonly station: GraphicsStation;
  private readonly channel: Channel;
  private readonly control = new DisplayControl({
    model: CONTROL_UNIT_MODEL,
    ...USUAL_FITTINGS,
  });
  private readonly start: number;

  /** Throws a NotationError. */
  constructor(
    notation: string,
    private readonly onlooker: Onlooker,
  ) {
    const program = new Assembler(CODE_PAGE).assemble(notation);
    if (program.bytes.length === 0) throw new NotationError('The program has no bytes.');
    [this.station] = this.control.stations;
    this.start = program.start;
    this.channel = new Channel(new ChannelControl(this.control.stations));
    this.channel.start(loadAndStart(program), 'device-end');
    const listing = disassemble(program.bytes, CODE_PAGE, program.origin).map(({ text }) => text);
    onlooker.log?.({
      from: 'host',
      text: `ORG(${printWord(program.origin)}) ${listing.join(' ')}`,
      hex: toHex(program.bytes, ' '),
    });
    this.logStatus(this.channel.result.statuses.reduce((all, status) => all | status, 0));
  }

  /** True if the 3251 interrupted the host. */
  play(event: GraphicsEvent): boolean {
    const { station } = this;
    if (event.kind === 'regenerate') this.control.regenerate();
    else if (event.kind === 'pen') station.pen.move(event.hold);
    else if (event.kind === 'type') station.type(event.text);
    else station.keyboards.press(event.key);
    // A key and a detect can come in one regeneration, and the 3251 is busy until both are accepted.
    const statuses: number[] = [];
    for (let signal; (signal = this.channel.accept());) {
      statuses.push(signal.status);
      this.onlooker.signal?.(signal.status);
      this.logStatus(signal.status);
    }
    if (statuses.some((status) => status & STATUS['unit-check'])) this.serveCheck();
    if (statuses.includes(STATUS.attention)) this.serveKey();
    return statuses.length > 0;
  }

  private serveCheck(): void {
    const sense = this.read(
      'sense',
      WORD_PAIR,
      (bytes) => `${namesOf(halfwordAt(bytes, 0), SENSE)} at ${printWord(halfwordAt(bytes, 2))}`,
    );
    if (!(halfwordAt(sense, 0) & SENSE['light-pen-detect'])) return;
    this.read('read-xy', WORD_PAIR, (bytes) => `XY(${[0, 2].map((at) => coordinateIn(halfwordAt(bytes, at)))})`);
    this.write('start', bytesOf(this.start));
  }

  private serveKey(): void {
    const sourceOf = (bytes: Uint8Array): string | undefined =>
      MANUAL_INPUTS.find((row) => row.bytes[0] === bytes[0])?.name;
    const input = this.read('read-manual-input', MANUAL_INPUTS[0].bytes.length, (bytes) =>
      sourceOf(bytes) === 'function' ? `function key ${bytes[1]}` : `${sourceOf(bytes)} key`,
    );
    if (sourceOf(input) !== 'function') return;
    const lamps = new Uint8Array(QUANTITY['function-keys'] / 8);
    for (const key of [...this.station.lamps, input[1]]) lamps[key >> 3] ^= 0x80 >> (key & 7);
    this.write('set-indicators', lamps);
  }

  private read(name: keyof typeof COMMAND, count: number, describe: (bytes: Uint8Array) => string): Uint8Array {
    const [{ code }, data] = [COMMAND[name], new Uint8Array()];
    this.channel.start([{ command: code, data, count, flags: [] }], 'device-end');
    const { stored } = this.channel.result;
    this.onlooker.command?.(code, data, stored);
    this.onlooker.log?.({ from: 'terminal', text: `${name}: ${describe(stored)}`, hex: toHex(stored, ' ') });
    return stored;
  }

  private write(name: keyof typeof COMMAND, bytes: ArrayLike<number>): void {
    const [{ code }, data] = [COMMAND[name], Uint8Array.from(bytes)];
    this.channel.start([{ command: code, data, flags: [] }], 'device-end');
    this.onlooker.command?.(code, data);
    this.onlooker.log?.({ from: 'host', text: `${name} ${toHex(data)}` });
  }

  private logStatus(status: number): void {
    this.onlooker.log?.({ from: 'terminal', text: `status ${toHex([status])}: ${namesOf(status, STATUS)}` });
  }
}
