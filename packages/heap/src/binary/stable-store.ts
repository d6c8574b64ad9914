import type { HeapOrder } from '../policies/heap-order.js';
import type { Store } from './store.js';
import { ValueStore } from './value-store.js';

interface Stamped<T> {
  readonly value: T;
  readonly stamp: number;
}

/** The store of a stable heap. It pairs values with stamps, so that no other store pays for them. */
export class StableStore<T> implements Store<T> {
  private readonly pairs: ValueStore<Stamped<T>>;

  constructor(
    private readonly order: HeapOrder<T>,
    values: T[],
    stamps: number[],
  ) {
    this.pairs = new ValueStore<Stamped<T>>(
      (a, b) => 0 - +order.before(a.value, a.stamp, b.value, b.stamp),
      values.map((value, index) => ({ value, stamp: stamps[index] })),
    );
  }

  get size(): number {
    return this.pairs.size;
  }

  at(slot: number): T {
    return this.pairs.at(slot).value;
  }

  stampAt(slot: number): number {
    return this.pairs.at(slot).stamp;
  }

  add(value: T): number {
    return this.pairs.add({ value, stamp: this.order.stamp() });
  }

  replace(slot: number, value: T): number {
    return this.pairs.replace(slot, { value, stamp: this.stampAt(slot) });
  }

  remove(slot: number): void {
    this.pairs.remove(slot);
  }
}
