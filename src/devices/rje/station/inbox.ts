import { CARRIAGE_CONTROLS } from '../../../generated/rje/carriage-controls.js';
import { byName } from '../../shared/tables.js';
import { CODE } from '../bsc/codes.js';
import type { Block } from '../bsc/frame.js';
import { countOf, VALUE } from './codes.js';
import { PRINTER, type Configuration, type Destination } from './configuration.js';
import { splitRecords, type LineRecord } from './deblocking.js';
import type { Diskette } from './diskette.js';
import { OutputFile } from './output-file.js';

type Component = 'print' | 'punch';

/** Records of one block that are written together. */
interface Run {
  component: Component;
  content: string | number[];
  records: number;
}

const SINGLE_SPACE = byName(CARRIAGE_CONTROLS)['space-1'];
const SELECTIONS = new Map<number, Component>([
  [CODE.dc1, 'print'],
  [CODE.dc2, 'punch'],
  [CODE.dc3, 'punch'],
]);

/** RCSL 42-i2510 2.2: writes what the host sends to the print and punch devices. */
export class Inbox {
  /** Records that were ever written. */
  records = 0;
  private component: Component = 'print';
  /** The horizontal tab stops, as columns from 0. */
  private stops: number[] = [];
  private runs: Run[] = [];
  private readonly outputs: Partial<Record<Component, { name: string; file: OutputFile }>> = {};
  /** The records of this transmission, by the name of their device. */
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly configuration: Configuration,
    private readonly diskette: Diskette,
    private readonly print: (bytes: Uint8Array) => void,
  ) {}

  store({ segments, last }: Block): void {
    this.runs = [];
    for (const segment of segments) {
      if (segment.transparent) this.runs.push({ component: this.component, content: segment.data, records: 1 });
      else for (const record of splitRecords(segment)) this.takeRecord(record);
    }
    for (const run of this.runs) this.write(run);
    if (last) for (const { file } of Object.values(this.outputs)) file.flush();
  }

  /** Ends a transmission, and says what it brought. */
  finish(): string[] {
    const summary = [...this.counts].map(([name, records]) => `Received ${countOf(records)} into ${name}.`);
    this.counts.clear();
    this.component = 'print';
    return summary;
  }

  private takeRecord({ data, ended }: LineRecord): void {
    const selected = SELECTIONS.get(data[0]);
    this.component = selected ?? this.component;
    const record = selected ? data.slice(1) : data;
    const escape = record[0] === CODE.esc ? record[1] : undefined;
    const text = escape === undefined ? record : record.slice(2);
    if (escape === CODE.ht) {
      this.stops = [...text.keys()].filter((column) => text[column] === CODE.ht);
      return;
    }
    const moves = escape !== undefined && escape !== VALUE['punch-escape'];
    if (escape !== undefined) this.component = moves ? 'print' : 'punch';
    if (!ended && !moves && text.length === 0) return;
    const { ending } = CARRIAGE_CONTROLS.find(({ code }) => code === escape) ?? SINGLE_SPACE;
    this.addLine(this.fit(this.convert(text)) + String.fromCharCode(...ending));
  }

  private convert(text: number[]): string {
    let line = '';
    for (const code of text) {
      if (code !== CODE.ht || this.component === 'punch') line += this.configuration.characters.decode(code);
      else line = line.padEnd(this.stops.find((stop) => stop > line.length) ?? line.length + 1);
    }
    return line;
  }

  private fit(line: string): string {
    const size = this.configuration[`${this.component}Size`];
    return size === 0 || isPrinter(this.destination(this.component)) ? line : line.padEnd(size).slice(0, size);
  }

  private addLine(line: string): void {
    const { component } = this;
    const run = this.runs.at(-1);
    if (run?.component === component && typeof run.content === 'string') {
      run.content += line;
      run.records++;
    } else {
      this.runs.push({ component, content: line, records: 1 });
    }
  }

  private write({ component, content, records }: Run): void {
    const transparent = typeof content !== 'string';
    const bytes = transparent ? Uint8Array.from(content) : new TextEncoder().encode(content);
    const output = isPrinter(this.destination(component)) ? undefined : this.output(component);
    if (output) output.file.append(bytes, transparent);
    else this.print(bytes);
    const name = output?.name ?? PRINTER;
    this.counts.set(name, (this.counts.get(name) ?? 0) + records);
    this.records += records;
  }

  /** The printer and the punch may share a file. */
  private output(component: Component): { name: string; file: OutputFile } {
    const opened = this.outputs[component];
    if (opened) return opened;
    const { name, continuous } = this.destination(component);
    const file = this.diskette.file(name);
    const shared = Object.values(this.outputs).find((output) => output.name === file.name);
    return (this.outputs[component] = shared ?? { name: file.name, file: new OutputFile(file, continuous) });
  }

  private destination(component: Component): Destination {
    return this.configuration[`${component}Device`];
  }
}

function isPrinter({ name }: Destination): boolean {
  return name.toUpperCase() === PRINTER;
}
