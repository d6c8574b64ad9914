import type { BinaryNode } from '../shared/binary/node.js';

/** Points at one interval. Its fields stay readable after it is removed, and its ends are read-only. */
export interface IntervalHandle<V, P = number> {
  readonly low: P;
  readonly high: P;
  value: V;
  /** Whether the interval is still in its tree. O(1). */
  readonly valid: boolean;
}

export type IntervalNode<V, P> = BinaryNode<P, Interval<V, P>>;

/** A position in a tree's order, which stays meaningful after its interval is removed. */
export interface Place<P> {
  readonly low: P;
  readonly serial: number;
}

/** A stored interval, which is its own handle. */
export class Interval<V, P> implements IntervalHandle<V, P> {
  declare readonly low: P;
  declare readonly high: P;
  declare value: V;
  /** Orders intervals of one `low` by their insertion. */
  declare readonly serial: number;
  declare node: IntervalNode<V, P> | null;

  constructor(low: P, high: P, value: V, serial: number) {
    // The tree's order and summaries rest on the ends, so they are read-only at run time too.
    Object.defineProperty(this, 'low', { value: low, enumerable: true });
    Object.defineProperty(this, 'high', { value: high, enumerable: true });
    this.serial = serial;
    this.value = value;
    this.node = null;
  }

  get valid(): boolean {
    return this.node?.value === this;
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
