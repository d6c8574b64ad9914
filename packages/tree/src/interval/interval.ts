import type { BinaryNode } from '../binary/node.js';

/** Points at one interval `[low, high)`. Its fields stay readable after it is removed. */
export interface IntervalHandle<V, P = number> {
  readonly low: P;
  readonly high: P;
  value: V;
  /** Whether the interval is still in its tree. O(1). */
  readonly valid: boolean;
}

export type IntervalNode<V, P> = BinaryNode<P, Interval<V, P>>;

/** A stored interval, which is its own handle. */
export class Interval<V, P> implements IntervalHandle<V, P> {
  node: IntervalNode<V, P> | null = null;

  constructor(
    readonly low: P,
    readonly high: P,
    public value: V,
    /** Orders intervals of one `low` by their insertion. */
    readonly serial: number,
  ) {}

  get valid(): boolean {
    return this.node !== null && this.node.size > 0;
  }

  // A tag also keeps reactive frameworks from wrapping the handle, which would change its identity.
  get [Symbol.toStringTag](): string {
    return 'IntervalHandle';
  }

  toJSON(): object {
    return { low: this.low, high: this.high, value: this.value };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return this.toJSON();
  }
}
