import type { ContainerIterator, HeapHandle } from '@pbds/core-policies';
import { checkIterable, foreignHandleError, staleHandleError } from '@pbds/core-policies/authoring';
import { AbstractHeap } from '../common/abstract-heap.js';
import { heapTraits } from '../common/heap-traits.js';
import type { HeapOptions } from '../policies/options.js';
import { NumberStore } from './number-store.js';
import { SlotHandle } from './slot-handle.js';
import { StableStore } from './stable-store.js';
import type { Store } from './store.js';
import { ValueStore } from './value-store.js';

/**
 * A heap in one array: the smallest and fastest choice for `push` and `pop`. A handle lasts only
 * until the next change; to keep handles, use `PairingHeap`.
 *
 * @example
 * const jobs = new BinaryHeap<Job>(null, { compare: (a, b) => a.due - b.due });
 * jobs.push(job);
 * const next = jobs.pop();
 */
export class BinaryHeap<T> extends AbstractHeap<T> {
  static readonly traits = heapTraits('binary-heap', 'basic', true);

  private store: Store<T>;

  /** Copies `values`. O(n). */
  constructor(values?: Iterable<T> | null, options?: HeapOptions<T>) {
    super(options);
    const { order } = this;
    const copy = [...checkIterable(values)];
    for (const value of copy) order.admit(value);
    this.store = this.build(copy, order.stable ? copy.map(() => order.stamp()) : undefined);
  }

  get traits(): typeof BinaryHeap.traits {
    return BinaryHeap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'BinaryHeap';
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.store.size;
  }

  /** Adds a value. O(log n) amortised; O(n) when the array grows. */
  push(value: T): HeapHandle<T> {
    this.checkUnlocked();
    if (this.order.direction !== 0) this.prepareFor(value);
    const slot = this.store.add(value);
    this.version++;
    return new SlotHandle(this, slot, value);
  }

  /** The smallest value, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this.store.size === 0 ? undefined : this.store.at(1);
  }

  /** Removes the smallest value and returns it, or `undefined` when empty. O(log n) amortised. */
  pop(): T | undefined {
    this.checkUnlocked();
    const { store } = this;
    if (store.size === 0) return undefined;
    const top = store.at(1);
    store.remove(1);
    this.version++;
    return top;
  }

  /** Replaces a value, or repositions one edited in place. This handle stays valid. O(log n). */
  update(handle: HeapHandle<T>, value: T): void {
    const own = this.claim(handle);
    this.order.admit(value);
    // A lone value meets no other, so only this can refuse a new one of another kind.
    if (this.size === 1 && this.order.direction !== 0) this.order.less(value, own.value);
    own.slot = this.store.replace(own.slot, value);
    own.value = value;
    own.version = ++this.version;
  }

  /**
   * Decrease-key: as `update`, for a value that is no worse than it was. O(log n).
   *
   * @throws RangeError if `value` is distinct from the present one and worse.
   */
  promote(handle: HeapHandle<T>, value: T): void {
    this.order.admitPromotion(this.claim(handle).value, value);
    this.update(handle, value);
  }

  /** Removes the handle's value. O(log n) amortised. */
  delete(handle: HeapHandle<T>): void {
    this.store.remove(this.claim(handle).slot);
    this.version++;
  }

  /** The handle of some value that passes. `test` must not change the heap. O(n). */
  find(test: (value: T) => unknown): HeapHandle<T> | undefined {
    const { store } = this;
    return this.scan(test, () => {
      for (let slot = 1; slot <= store.size; slot++) {
        if (test(store.at(slot))) return new SlotHandle(this, slot, store.at(slot));
      }
      return undefined;
    });
  }

  /** Removes the values that pass, and counts them. `test` must not change the heap. O(n). */
  deleteIf(test: (value: T) => unknown): number {
    const [passed, kept] = this.partition(test);
    if (passed.length > 0) this.adopt(this.select(kept));
    return passed.length;
  }

  /** Moves the values that pass to a new heap. `test` must not change this one. O(n). */
  split(test: (value: T) => unknown): this {
    const [passed, kept] = this.partition(test);
    const other = this.spawn();
    other.adopt(this.select(passed));
    if (passed.length > 0) this.adopt(this.select(kept));
    return other;
  }

  /**
   * Moves every value of `other` into this heap. O(n).
   *
   * @throws JoinError unless `other` is another heap of the same class and policies.
   */
  join(other: this): this {
    if (this.admitJoin(other)) {
      const values = this.valuesAt(this.slots()).concat(other.valuesAt(other.slots()));
      const stamps = this.stampsAt(this.slots())?.concat(other.stampsAt(other.slots())!);
      this.adopt(this.build(values, stamps));
      other.clear();
    }
    return this;
  }

  /** Removes everything and gives the memory back. O(1). */
  clear(): void {
    this.checkUnlocked();
    if (this.size > 0) this.adopt(this.select([]));
  }

  /** An independent heap with the same values and policies. O(n). */
  clone(): this {
    const copy = this.spawn();
    copy.adopt(this.select(this.slots()));
    return copy;
  }

  /** An array from which the constructor rebuilds the heap. O(n); O(n log n) if it is stable. */
  override toJSON(): T[] {
    const { store } = this;
    const slots = this.slots();
    if (this.order.stable) slots.sort((a, b) => store.stampAt(a) - store.stampAt(b));
    return this.valuesAt(slots);
  }

  /** The values in no particular order. After a change to the heap, the next step throws. */
  [Symbol.iterator](): ContainerIterator<T> {
    return this.iterate((index) => this.store.at(index + 1));
  }

  /** Checks that the heap may change and that `handle` is its own, and lasts. */
  private claim(handle: HeapHandle<T>): SlotHandle<T> {
    this.checkUnlocked();
    if (!(handle instanceof SlotHandle) || handle.heap !== this) throw foreignHandleError();
    if (!handle.valid) throw staleHandleError();
    return handle;
  }

  /** Under a built-in order all values are of one kind, so the first of them picks the store. */
  private prepareFor(value: T): void {
    const { order, store } = this;
    order.admit(value);
    if (store.size === 0 && this.unboxes(value) !== store instanceof NumberStore) {
      this.store = this.build([], undefined, this.unboxes(value));
    }
  }

  private unboxes(value: T): boolean {
    return typeof value === 'number' && this.order.direction !== 0 && !this.order.stable;
  }

  private build(
    values: T[],
    stamps: number[] | undefined,
    unboxed = values.length > 0 && values.every((value) => this.unboxes(value)),
  ): Store<T> {
    const { order } = this;
    if (stamps) return new StableStore(order, values, stamps);
    if (unboxed)
      return new NumberStore(order.direction, values as number[]) as Store<unknown> as Store<T>;
    // A store only asks whether one value is less than another, which for strings is one `<`.
    const compare = order.direction === 0 ? order.compare : (a: T, b: T) => 0 - +order.less(a, b);
    return new ValueStore(compare, values);
  }

  private adopt(store: Store<T>): void {
    this.store = store;
    this.version++;
  }

  private slots(): number[] {
    const slots: number[] = [];
    while (slots.length < this.size) slots.push(slots.length + 1);
    return slots;
  }

  /** A new store of the values in `slots`. */
  private select(slots: number[]): Store<T> {
    return this.build(this.valuesAt(slots), this.stampsAt(slots));
  }

  private valuesAt(slots: number[]): T[] {
    return slots.map((slot) => this.store.at(slot));
  }

  private stampsAt(slots: number[]): number[] | undefined {
    return this.order.stable ? slots.map((slot) => this.store.stampAt(slot)) : undefined;
  }

  private partition(test: (value: T) => unknown): [passed: number[], kept: number[]] {
    this.checkUnlocked();
    const passed: number[] = [];
    const kept: number[] = [];
    this.scan(test, () => {
      for (let slot = 1; slot <= this.size; slot++) {
        (test(this.store.at(slot)) ? passed : kept).push(slot);
      }
    });
    return [passed, kept];
  }
}
