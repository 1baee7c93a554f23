import { plainGlyph } from '../paper-image.js';
import { DIMENSION, STATUS, type Status } from './codes.js';
import type { Paper } from './paper.js';
import type { Readiness } from './readiness.js';

/** What the Change switches select, and a control unit may specify. */
export const MODES = ['8-lpi', 'double-space', 'dual-case'] as const;
export type Mode = (typeof MODES)[number];

export const LIGHTS = ['ready', 'hold-print', 'cu-signal', 'check', 'test', ...MODES] as const;
export type Light = (typeof LIGHTS)[number];

const ANY_TIME = ['hold-print', 'enable-print', 'reset', 'test'] as const;
const IN_HOLD = [
  'change-lpi',
  'change-space',
  'change-case',
  'form-feed',
  'setup',
  'index',
  'cancel-print',
  'buffer-reprint',
  'pa1',
  'pa2',
  'set-alternate',
] as const;
const IN_ALTERNATE = ['hundreds', 'tens', 'units', 'set-parameter', 'reset-alternate'] as const;
export const SWITCHES = [...ANY_TIME, ...IN_HOLD, ...IN_ALTERNATE] as const;
export type Switch = (typeof SWITCHES)[number];

/** What the operator sees and hears. */
export interface PanelImage {
  /** Those that are on, steadily or not. */
  lights: Light[];
  flashing: (Light | 'status')[];
  /** Two digits, or empty. */
  status: string;
  alarm: boolean;
}

/** The printer, as its panel works it. */
export interface Mechanism {
  readonly readiness: Readiness;
  readonly paper: Paper;
  readonly busy: boolean;
  feedForm(): void;
  reprint(): boolean;
}

interface Digits {
  hundreds: number;
  tens: number;
  units: number;
}

const among = (names: readonly Switch[], name: Switch): boolean => names.includes(name);

/** The operator panel, as a power-on reset leaves it. GA33-1575 Figure A-3. */
export class Panel {
  maximumPrintPosition: number = DIMENSION['print-positions'].value;
  private readonly selected = new Set<Mode>();
  /** The maximum print position being entered, in the Set Alternate condition. */
  private entry?: Digits;
  /** The answer to a switch. It shows until printing is enabled. */
  private answer?: Status;

  constructor(
    private readonly printer: Mechanism,
    private readonly specified: readonly Mode[],
  ) {}

  /** What the control unit specifies supersedes the switch. */
  printsIn(mode: Mode): boolean {
    return this.selected.has(mode) || this.specified.includes(mode);
  }

  press(name: Switch): void {
    const held = this.printer.readiness.has('hold-print');
    if (among(ANY_TIME, name) || (held && among(this.entry ? IN_ALTERNATE : IN_HOLD, name))) this.actions[name]?.();
  }

  image(): PanelImage {
    const { readiness, busy } = this.printer;
    const lit = (mode: Mode): boolean => (busy && readiness.ready ? this.printsIn(mode) : this.selected.has(mode));
    const on: Record<Light, boolean> = {
      ready: readiness.ready,
      'hold-print': readiness.has('hold-print'),
      'cu-signal': !readiness.has('testing') && !readiness.timedOut('signal-lost'),
      check: readiness.check !== undefined || readiness.has('end-of-forms'),
      test: readiness.has('testing'),
      '8-lpi': lit('8-lpi'),
      'double-space': lit('double-space'),
      'dual-case': lit('dual-case'),
    };
    const { entry } = this;
    return {
      lights: LIGHTS.filter((light) => on[light]),
      flashing: entry ? (entry.hundreds ? ['hold-print', 'status'] : ['hold-print']) : [],
      status: entry ? `${entry.tens}${entry.units}` : ((readiness.status ?? this.answer)?.code ?? ''),
      alarm: readiness.alarm,
    };
  }

  /** PA1 and PA2 work only in SCS mode, which the adapter does not have. */
  private readonly actions: Partial<Record<Switch, () => void>> = {
    'hold-print': () => this.printer.readiness.raise('hold-print'),
    'enable-print': () => {
      this.printer.readiness.clear('hold-print');
      this.entry = this.answer = undefined;
    },
    reset: () => this.reset(),
    test: () => this.printer.readiness.raise('testing'),
    'change-lpi': () => this.change('8-lpi'),
    'change-space': () => this.change('double-space'),
    'change-case': () => this.change('dual-case'),
    'form-feed': () => this.printer.feedForm(),
    setup: () => {
      this.printer.paper.print(Array.from({ length: this.maximumPrintPosition }, () => plainGlyph('H')));
      this.printer.paper.carriageReturn();
    },
    index: () => this.printer.paper.lineFeed(),
    'cancel-print': () => (this.answer = STATUS['operator-check']),
    'buffer-reprint': () => (this.answer = STATUS[this.printer.reprint() ? 'buffer-reprint' : 'operator-check']),
    'set-alternate': () => (this.entry = { hundreds: 0, tens: 0, units: 0 }),
    hundreds: () => this.count('hundreds', 2),
    tens: () => this.count('tens', 10),
    units: () => this.count('units', 10),
    'set-parameter': () => this.setParameter(this.entry as Digits),
    'reset-alternate': () => (this.entry = undefined),
  };

  private change(mode: Mode): void {
    if (!this.selected.delete(mode)) this.selected.add(mode);
  }

  private count(digit: keyof Digits, base: number): void {
    const entry = this.entry as Digits;
    entry[digit] = (entry[digit] + 1) % base;
  }

  private setParameter({ hundreds, tens, units }: Digits): void {
    const position = Number(`${hundreds}${tens}${units}`);
    if (position >= 1 && position <= DIMENSION['print-positions'].value) this.maximumPrintPosition = position;
    else this.answer = STATUS['operator-check'];
    this.entry = undefined;
  }

  private reset(): void {
    const { readiness, paper } = this.printer;
    this.answer = undefined;
    if (readiness.check?.check !== 'reset') return;
    readiness.check = undefined;
    paper.lineFeed();
  }
}
