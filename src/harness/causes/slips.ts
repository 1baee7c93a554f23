import type { AnyNode } from 'acorn';
import type { Target } from '../../targets/target.js';
import { indexesIn, type Branch } from './branches.js';
import { loadEmulator } from './emulator-bundle.js';
import type { Script } from './rewrite.js';

/** A slip can make a loop endless. Few scenarios come near this many turns, or this long. */
const MOST_TURNS = 200_000;
const MOST_MS = 1000;
const TURNS_BETWEEN_LOOKS = 4096;
/** Only these can give a number or a boolean that is worked out. */
const COMPUTED = /^(Identifier|Literal|(Member|Call|Binary|Unary|Conditional|Logical|Update)Expression)$/;

function valuesIn(node: AnyNode): (AnyNode | null | undefined)[] {
  if (node.type === 'AssignmentExpression') return [node.right];
  if (node.type === 'VariableDeclarator') return [node.init];
  if (node.type === 'ReturnStatement') return [node.argument];
  if (node.type === 'ArrowFunctionExpression') return [node.body];
  return node.type === 'CallExpression' ? node.arguments : [];
}

/**
 * A copy of the reference emulator that can make one small slip at a time: it leaves out a statement, holds a condition
 * true or false, or is one out in a number. Each place in the code has two numbered slips, up and down.
 */
export class SlippingEmulator {
  readonly target: Target;
  /** By place: its offset in the script. */
  private readonly offsets: number[] = [];
  private slip?: number;
  /** By slip: whether it would have changed a value since `make`. */
  private readonly met: Uint8Array;
  private turns = 0;
  private started = 0;
  /** How many places it has passed, in all. */
  work = 0;

  constructor(script: Script) {
    const place = ({ start }: AnyNode): string => `$slip(${this.offsets.push(start) - 1},`;
    const source = script.rewrite((node, outer, wrap) => {
      // What runs only as the modules load is left as it is.
      if (!outer.some(({ type }) => type.includes('Function'))) return;
      if (/^(For|While|DoWhile)Statement$/.test(node.type)) wrap((node as { body: AnyNode }).body, '{$turn();', '}');
      if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') {
        wrap(node.test, `${place(node.test)}!!(`, '))');
      } else if (node.type === 'ExpressionStatement') {
        wrap(node.expression, `${place(node)}true)&&(`, ')');
      }
      for (const value of valuesIn(node)) {
        if (value && COMPUTED.test(value.type)) wrap(value, `${place(value)}(`, '))');
      }
    });
    this.met = new Uint8Array(2 * this.offsets.length);
    const $slip = (at: number, value: unknown): unknown => this.alter(at, value);
    const $turn = (): void => {
      if (++this.turns % TURNS_BETWEEN_LOOKS !== 0 || this.slip === undefined) return;
      if (this.turns > MOST_TURNS || performance.now() - this.started > MOST_MS)
        throw new Error('The slip has made a loop endless.');
    };
    this.target = loadEmulator(source, { $slip, $turn })();
  }

  /** From now on it makes this slip, or none. */
  make(slip?: number): void {
    this.slip = slip;
    this.met.fill(0);
    this.turns = 0;
    this.started = performance.now();
  }

  /** The slips in these regions that would have mattered since `make`, in the order of the regions. */
  slipsMet(regions: Branch[]): number[] {
    const met = indexesIn(this.met);
    const offsetOf = (slip: number): number => this.offsets[slip >> 1];
    return [
      ...new Set(
        regions.flatMap(({ start, end }) => met.filter((slip) => start <= offsetOf(slip) && offsetOf(slip) < end)),
      ),
    ];
  }

  private alter(place: number, value: unknown): unknown {
    this.work++;
    const up = 2 * place;
    const down = up + 1;
    if (typeof value === 'number') {
      this.met[up] = this.met[down] = 1;
      return this.slip === up ? value + 1 : this.slip === down ? value - 1 : value;
    }
    if (typeof value !== 'boolean') return value;
    this.met[value ? down : up] = 1;
    return this.slip === up || (this.slip !== down && value);
  }
}
