/*
 * A `HeapArray` of the values. A stable heap stores each value in a pair with its stamp, so that no
 * other heap pays for stamps. Operations on many values build a new array, and then adopt it.
 */
import type { Comparator, HeapHandle } from '@pbds/core-policies';
import { checkIterable, foreignHandleError, staleHandleError } from '@pbds/core-policies/authoring';
import { HeapEngine, type Test, type Updatable } from '../shared/engine.js';
import { Handle } from '../shared/handle.js';
import { HeapArray } from '../shared/heap-array.js';
import type { HeapOrder } from '../shared/order.js';
import { Place } from './place.js';

interface Stamped<T> {
  readonly value: T;
  readonly stamp: number;
}

/** What the array holds: `Stamped<T>` if the heap is stable, and otherwise `T`. */
type Item<T> = T | Stamped<T>;

function build<T>(order: HeapOrder<T>, items: Item<T>[]): HeapArray<Item<T>> {
  const compare = (a: Stamped<T>, b: Stamped<T>): number =>
    0 - +order.before(a.value, a.stamp, b.value, b.stamp);
  return new HeapArray(items, order, order.stable ? (compare as Comparator<Item<T>>) : undefined);
}

/** The item for a value, which it first checks. */
function wrap<T>(order: HeapOrder<T>, value: T, stamp = order.stamp()): Item<T> {
  order.admit(value);
  return order.stable ? { value, stamp } : value;
}

export class BinaryEngine<T> extends HeapEngine<T> {
  private array: HeapArray<Item<T>>;

  private constructor(order: HeapOrder<T>, items: Item<T>[]) {
    super(order);
    this.array = build(order, items);
  }

  static from<T>(values: Iterable<T> | null | undefined, order: HeapOrder<T>): BinaryEngine<T> {
    return new BinaryEngine(
      order,
      [...checkIterable(values)].map((value) => wrap(order, value)),
    );
  }

  get size(): number {
    return this.array.size;
  }

  push(value: T): HeapHandle<T> {
    this.checkWritable();
    const slot = this.array.add(wrap(this.order, value));
    this.version++;
    return new Handle(new Place(this, slot, value));
  }

  peek(): T | undefined {
    return this.array.size === 0 ? undefined : this.at(1);
  }

  pop(): T | undefined {
    this.checkWritable();
    if (this.array.size === 0) return undefined;
    const top = this.at(1);
    this.array.remove(1);
    this.version++;
    return top;
  }

  replaceTop(value: T): T | undefined {
    if (this.array.size === 0) return void this.push(value);
    this.checkWritable();
    const top = this.at(1);
    this.array.replace(1, wrap(this.order, value));
    this.array.tidy();
    this.version++;
    return top;
  }

  update(handle: HeapHandle<T>, value: T): void {
    const { array, order } = this;
    const place = this.claim(handle);
    const stamp = order.stable ? (array.at(place.slot) as Stamped<T>).stamp : 0;
    const item = wrap(order, value, stamp);
    // A lone value meets no other, so only this can refuse a new one of another kind.
    if (array.size === 1 && order.direction !== 0) order.less(value, place.value);
    place.slot = array.replace(place.slot, item);
    place.value = value;
    place.version = ++this.version;
  }

  promote(handle: HeapHandle<T>, value: T, heap: Updatable<T>): void {
    this.order.admitPromotion(this.claim(handle).value, value);
    // Through the public class, where a subclass may have overridden it.
    heap.update(handle, value);
  }

  delete(handle: HeapHandle<T>): void {
    this.array.remove(this.claim(handle).slot);
    this.version++;
  }

  find(test: Test<T>): HeapHandle<T> | undefined {
    for (let slot = 1; slot <= this.size; slot++) {
      const value = this.at(slot);
      if (test(value)) return new Handle(new Place(this, slot, value));
    }
    return undefined;
  }

  deleteIf(test: Test<T>): number {
    const [passed, kept] = this.partition(this.array.toArray(), (item) => test(this.unwrap(item)));
    if (passed.length > 0) this.adopt(build(this.order, kept));
    return passed.length;
  }

  split(test: Test<T>): BinaryEngine<T> {
    const [passed, kept] = this.partition(this.array.toArray(), (item) => test(this.unwrap(item)));
    const other = new BinaryEngine(this.order, passed);
    if (passed.length > 0) this.adopt(build(this.order, kept));
    return other;
  }

  /** Copies the values. `BinaryHeap` then empties the other heap. */
  join(other: this): void {
    this.adopt(build(this.order, this.array.toArray().concat(other.array.toArray())));
  }

  clear(): void {
    this.adopt(build(this.order, []));
  }

  clone(): BinaryEngine<T> {
    return new BinaryEngine(this.order, this.array.toArray());
  }

  toArray(): T[] {
    const items = this.array.toArray();
    if (!this.order.stable) return items as T[];
    return (items as Stamped<T>[]).sort((a, b) => a.stamp - b.stamp).map(({ value }) => value);
  }

  walk(): () => T {
    let slot = 0;
    return () => this.at(++slot);
  }

  private unwrap(item: Item<T>): T {
    return this.order.stable ? (item as Stamped<T>).value : (item as T);
  }

  private at(slot: number): T {
    return this.unwrap(this.array.at(slot));
  }

  private adopt(array: HeapArray<Item<T>>): void {
    this.array = array;
    this.version++;
  }

  /** Checks that the heap may change and that `handle` is its own and lasts, and gives its place. */
  private claim(handle: HeapHandle<T>): Place<T> {
    this.checkWritable();
    const place = Handle.targetOf(handle);
    if (!(place instanceof Place) || place.engine !== this) throw foreignHandleError();
    if (!place.valid) throw staleHandleError();
    return place;
  }
}
