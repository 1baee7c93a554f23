import { INHIBITS } from '../../../generated/3270/inhibits.js';

export type Inhibit = (typeof INHIBITS)[number]['name'];
type Lifter = (typeof INHIBITS)[number]['liftedBy'][number];

/** The input-inhibited conditions that stand. Several can at once (GA33-1575 p. 3-8). */
export class Inhibits {
  private readonly standing = new Set<Inhibit>();

  /** The one that the operator information area shows; undefined while the keyboard is unlocked. */
  get shown(): Inhibit | undefined {
    return INHIBITS.find(({ name }) => this.standing.has(name))?.name;
  }

  has(inhibit: Inhibit): boolean {
    return this.standing.has(inhibit);
  }

  raise(inhibit: Inhibit): void {
    this.standing.add(inhibit);
  }

  lift(inhibit: Inhibit): void {
    this.standing.delete(inhibit);
  }

  liftBy(lifter: Lifter): void {
    for (const { name, liftedBy } of INHIBITS) if (liftedBy.some((each) => each === lifter)) this.lift(name);
  }
}
