import { codePageOf, DEFAULT_CHARACTER_SET } from '../../../devices/3250/character-set.js';
import { bytesOf, QUANTITY } from '../../../devices/3250/codes.js';
import { coordinateIn } from '../../../devices/3250/data-fields.js';
import type { Configuration } from '../../../devices/3250/configuration.js';
import { Assembler, printWord } from '../../../devices/3250/notation/assembler.js';
import { loadAndStart } from '../../../devices/3250/notation/channel-programs.js';
import { disassemble } from '../../../devices/3250/notation/disassembler.js';
import { SENSE } from '../../../devices/3250/station-status.js';
import type { GraphicsStation } from '../../../devices/3250/station.js';
import { GraphicsSystem } from '../../../devices/3250/system.js';
import { Channel } from '../../../devices/shared/channel/channel.js';
import type { Interruption } from '../../../devices/shared/channel/control-unit.js';
import { STATUS } from '../../../devices/shared/channel/status.js';
import { halfwordAt, toHex } from '../../../devices/shared/hex.js';
import { NotationError } from '../../../devices/shared/notation/notation.js';
import { byName } from '../../../devices/shared/tables.js';
import { GRAPHICS_COMMANDS } from '../../../generated/3250/graphics-commands.js';
import { MANUAL_INPUTS } from '../../../generated/3250/manual-inputs.js';
import { USUAL_FITTINGS } from '../../../targets/families/graphics.js';
import { touch, type GraphicsEvent } from './graphics-events.js';
import type { LogEntry } from './log.js';

export const CODE_PAGE = codePageOf(DEFAULT_CHARACTER_SET);

const COMMAND = byName(GRAPHICS_COMMANDS);
const WORD_PAIR = 4;

/** Every station has a 3255 of its own. The numeric keypad keyboard needs a model 2. */
export function configurationOf(numericKeypad: boolean): Configuration {
  const stations = QUANTITY['stations-per-3258'];
  return { ...USUAL_FITTINGS, model: numericKeypad ? 2 : 1, stations, stationsPer3255: 1, numericKeypad };
}

/** Is told what passes on the channel. */
export interface Onlooker {
  log?(entry: Omit<LogEntry, 'id'>): void;
  signal?(status: number): void;
  /** The operator and the channel turn to another station. */
  select?(station: number): void;
  /** The host loads and starts the program. */
  load?(): void;
  /** `data` went out, or `read` came in. */
  command?(code: number, data: Uint8Array, read?: Uint8Array): void;
}

function namesOf(value: number, bits: Record<string, number>): string {
  return Object.keys(bits)
    .filter((name) => value & bits[name])
    .join(' ');
}

/**
 * 3251s on a channel, with a small host program. That loads one buffer program into each station that the operator
 * turns to, turns a function key's lamp on or off when the key is pressed,
 * and after a light-pen detect reads where it was and starts the program again.
 */
export class GraphicsRig {
  readonly system: GraphicsSystem;
  private readonly channel: Channel;
  private readonly program: ReturnType<Assembler['assemble']>;
  /** The stations that have the program. */
  private readonly loaded = new Set<GraphicsStation>();

  /** Throws a NotationError. */
  constructor(
    notation: string,
    private readonly onlooker: Onlooker,
    numericKeypad = false,
  ) {
    this.program = new Assembler(CODE_PAGE).assemble(notation);
    if (this.program.bytes.length === 0) throw new NotationError('The program has no bytes.');
    this.system = new GraphicsSystem(configurationOf(numericKeypad));
    this.channel = new Channel(this.system.channelControl);
    this.load();
  }

  /** The device address of the station that the operator sits at. */
  get number(): number {
    return this.channel.device;
  }

  get station(): GraphicsStation {
    return this.system.stations[this.number - 1];
  }

  /** True if the host had something to do. */
  play(event: GraphicsEvent): boolean {
    if (event.kind === 'regenerate') this.system.regenerate();
    else if (event.kind === 'pen') this.station.pen.move(event.hold);
    else if (event.kind === 'select') this.turnTo(event.station);
    else touch(this.system, this.station, event);
    const { number } = this;
    let interrupted = false;
    // A Unit Check holds back the status of the other stations until it has been served.
    for (let turn = 0; turn < this.system.stations.length && this.serve(); turn++) interrupted = true;
    this.turnTo(number);
    return this.load() || interrupted;
  }

  private turnTo(number: number): void {
    if (number === this.number) return;
    this.channel.device = number;
    this.onlooker.select?.(number);
  }

  /** A 3255 loses its program with its power, and cannot be given it while the 3258 is offline. */
  private load(): boolean {
    const { station, program, loaded, onlooker } = this;
    if (!station.served) loaded.delete(station);
    if (loaded.has(station) || !station.served || !this.system.channelControl.switches.online) return false;
    loaded.add(station);
    this.channel.start(loadAndStart(program), 'device-end');
    const listing = disassemble(program.bytes, CODE_PAGE, program.origin).map(({ text }) => text);
    onlooker.load?.();
    onlooker.log?.({
      from: 'host',
      text: `ORG(${printWord(program.origin)}) ${listing.join(' ')}`,
      hex: toHex(program.bytes, ' '),
    });
    this.logStatus(this.channel.result.statuses.reduce((all, status) => all | status, 0));
    return true;
  }

  /** Serves the interruptions that are waiting. False if there were none. */
  private serve(): boolean {
    // A key and a detect can come in one regeneration, and the 3258 is busy until both are accepted.
    const signals: Interruption[] = [];
    for (let signal; (signal = this.channel.accept());) {
      signals.push(signal);
      this.turnTo(signal.device);
      this.onlooker.signal?.(signal.status);
      this.logStatus(signal.status);
    }
    if (signals.some(({ status }) => status & STATUS['unit-check'])) this.serveCheck();
    for (const { device } of signals.filter(({ status }) => status === STATUS.attention)) {
      this.turnTo(device);
      this.serveKey();
    }
    return signals.length > 0;
  }

  private serveCheck(): void {
    const sense = this.read(
      'sense',
      WORD_PAIR,
      (bytes) => `${namesOf(halfwordAt(bytes, 0), SENSE)} at ${printWord(halfwordAt(bytes, 2))}`,
    );
    if (!(halfwordAt(sense, 0) & SENSE['light-pen-detect'])) return;
    this.read('read-xy', WORD_PAIR, (bytes) => `XY(${[0, 2].map((at) => coordinateIn(halfwordAt(bytes, at)))})`);
    this.write('start', bytesOf(this.program.start));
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
