/*
 * A `HeapArray` of the values. A stable heap stores each value in a pair with its stamp, so that no
 * other heap pays for stamps. Operations on many values build a new array, and then adopt it.
 */
import type { HeapHandle } from '@pbds/core-policies';
import { checkIterable, foreignHandleError, staleHandleError } from '@pbds/core-policies/authoring';
import { HeapArray, type Layout } from '../array/heap-array.js';
import { kernelTree } from '../array/kernel.js';
import { HeapEngine, type Test, type Updatable } from '../shared/engine.js';
import { Handle } from '../shared/handle.js';
import type { HeapTree } from '../shared/heap-tree.js';
import type { HeapOrder } from '../shared/order.js';
import { Place } from './place.js';

interface Stamped<T> {
  readonly value: T;
  readonly stamp: number;
}

class StampedLayout<T> implements Layout<Stamped<T>, T> {
  constructor(private readonly order: HeapOrder<T>) {}

  valueIn(item: Stamped<T>): T {
    return item.value;
  }

  less(a: Stamped<T>, b: Stamped<T>): boolean {
    return this.order.before(a.value, a.stamp, b.value, b.stamp);
  }
}

/** What the array holds: `Stamped<T>` if the heap is stable, and otherwise `T`. */
type Item<T> = T | Stamped<T>;

function build<T>(order: HeapOrder<T>, items?: Item<T>[]): HeapArray<Item<T>, T> {
  return new HeapArray<Item<T>, T>(order, order.stable ? new StampedLayout(order) : order, items);
}

/** The item for a value that arrives now. */
function wrap<T>(order: HeapOrder<T>, value: T): Item<T> {
  return order.stable ? { value, stamp: order.stamp() } : value;
}

export class BinaryHeapEngine<T> extends HeapEngine<T> {
  private array: HeapArray<Item<T>, T>;
  /** Whether `promote` is waiting for the public class's `update`. */
  private isPromoting = false;

  private constructor(order: HeapOrder<T>, items?: Item<T>[]) {
    super(order);
    this.array = build(order, items);
  }

  static from<T>(values: Iterable<T> | null | undefined, order: HeapOrder<T>): BinaryHeapEngine<T> {
    if (values == null) return new BinaryHeapEngine(order);
    const items = [...checkIterable(values)].map((value) => wrap(order, value));
    return new BinaryHeapEngine(order, items);
  }

  get size(): number {
    return this.array.kernel.size;
  }

  push(value: T): HeapHandle<T> {
    this.checkWritable();
    const slot = this.array.add(wrap(this.order, value), value);
    this.version++;
    return new Handle(new Place(this, slot, value));
  }

  peek(): T | undefined {
    return this.size === 0 ? undefined : this.at(0);
  }

  pop(): T | undefined {
    this.checkWritable();
    const { kernel } = this.array;
    if (kernel.size === 0) return undefined;
    const top = this.at(0);
    kernel.remove(0);
    this.version++;
    return top;
  }

  replaceTop(value: T): T | undefined {
    if (this.size === 0) return void this.push(value);
    this.checkWritable();
    const top = this.at(0);
    this.array.replace(0, wrap(this.order, value), value);
    this.version++;
    return top;
  }

  update(handle: HeapHandle<T>, value: T): void {
    const { array, order } = this;
    const place = this.claim(handle);
    const old = array.kernel.items[place.slot];
    const item = order.stable ? { value, stamp: (old as Stamped<T>).stamp } : value;
    // As on the linked heaps, even a lone value cannot be updated to one of another kind.
    if (this.size === 1 && order.naturalSign !== 0) order.less(value, place.value);
    place.slot = array.replace(place.slot, item, value);
    place.value = value;
    place.version = ++this.version;
  }

  promote(handle: HeapHandle<T>, value: T, heap: Updatable<T>): void {
    this.order.checkPromotion(this.claim(handle).value, value);
    // A subclass sees a promotion in its `update`, and that may in turn call `promote`.
    if (this.isPromoting) return this.update(handle, value);
    this.isPromoting = true;
    try {
      heap.update(handle, value);
    } finally {
      this.isPromoting = false;
    }
  }

  delete(handle: HeapHandle<T>): void {
    this.array.kernel.remove(this.claim(handle).slot);
    this.version++;
  }

  find(test: Test<T>): HeapHandle<T> | undefined {
    for (let slot = 0; slot < this.size; slot++) {
      const value = this.at(slot);
      if (test(value)) return new Handle(new Place(this, slot, value));
    }
    return undefined;
  }

  deleteIf(test: Test<T>): number {
    const [passed, kept] = this.partition(this.array.toArray(), (item) => test(this.unwrap(item)));
    if (passed.length > 0) this.adopt(kept);
    return passed.length;
  }

  split(test: Test<T>): BinaryHeapEngine<T> {
    const [passed, kept] = this.partition(this.array.toArray(), (item) => test(this.unwrap(item)));
    const other = new BinaryHeapEngine(this.order, passed);
    if (passed.length > 0) this.adopt(kept);
    return other;
  }

  join(other: this): void {
    this.adopt(this.array.toArray().concat(other.array.toArray()));
    other.clear();
  }

  clear(): void {
    this.adopt();
  }

  clone(): BinaryHeapEngine<T> {
    return new BinaryHeapEngine(this.order, this.array.toArray());
  }

  toArray(): T[] {
    const items = this.array.toArray();
    if (!this.order.stable) return items as T[];
    return (items as Stamped<T>[]).sort((a, b) => a.stamp - b.stamp).map(({ value }) => value);
  }

  walk(): () => T {
    let slot = 0;
    return () => this.at(slot++);
  }

  tree(): HeapTree<number, T> {
    return kernelTree(this.array.kernel, (item) => this.unwrap(item));
  }

  private unwrap(item: Item<T>): T {
    return this.order.stable ? (item as Stamped<T>).value : (item as T);
  }

  private at(slot: number): T {
    return this.unwrap(this.array.kernel.items[slot]);
  }

  /** Makes `items` the whole content, unless ordering them throws. */
  private adopt(items?: Item<T>[]): void {
    this.array = build(this.order, items);
    this.version++;
  }

  /** Checks that the heap may change and that `handle` is its own and valid, and gives its place. */
  private claim(handle: HeapHandle<T>): Place<T> {
    this.checkWritable();
    const place = Handle.targetOf(handle);
    if (!(place instanceof Place) || place.engine !== this) throw foreignHandleError();
    if (!place.valid) throw staleHandleError();
    return place;
  }
}
