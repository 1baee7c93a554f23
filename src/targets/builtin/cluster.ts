import { InputError } from '../../base/input-error.js';

type Methods = Record<string, (...args: unknown[]) => Promise<unknown>>;

/** Parts whose every call goes to those that `current` gives at the time, and is followed by `after`. */
export function following<Parts extends object>(current: () => Parts, after?: () => void): Parts {
  const parts = current as () => Record<string, Methods>;
  const forward =
    (part: string, method: string) =>
    async (...args: unknown[]): Promise<unknown> => {
      const answer = await parts()[part][method](...args);
      after?.();
      return answer;
    };
  const entries = Object.entries(parts()).map(([part, methods]) => [
    part,
    Object.fromEntries(Object.keys(methods).map((method) => [method, forward(part, method)])),
  ]);
  return Object.fromEntries(entries);
}

/** A control unit's devices, with those that the operator turned to last coming first. */
export class Focus<Item> {
  private recent: Item[] = [];

  constructor(private readonly all: () => Item[]) {}

  turnTo(item?: Item): boolean {
    if (item) this.recent = [item, ...this.recent.filter((each) => each !== item)];
    return item !== undefined;
  }

  get order(): Item[] {
    const all = this.all();
    return [...this.recent.filter((item) => all.includes(item)), ...all];
  }

  latest<Kind extends Item>(kind: new (...args: never[]) => Kind): Kind {
    const item = this.order.find((each) => each instanceof kind);
    if (item) return item as Kind;
    throw new InputError('The control unit has no such device now.');
  }

  has(kind: new (...args: never[]) => Item): boolean {
    return this.all().some((each) => each instanceof kind);
  }
}
