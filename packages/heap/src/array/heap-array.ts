/*
 * The heap under `BinaryHeap` and `PriorityMap`. It checks each arriving value, works out its code,
 * and keeps it in one of three kernels:
 *
 * - `QuaternaryKernel`, where equal codes mean a tie, so that the comparator never runs. That takes
 *   numbers, or a `sortKey` of one numeric field, in a heap that is not stable.
 * - `CodedKernel` for the other uses of the natural order and `sortKey`: strings, tuples, nulls,
 *   several fields, or a stable heap.
 * - `BinaryKernel` where there are no codes: `orderBy`, and a user's own comparator.
 *
 * The first value decides, and the choice stands for as long as the heap holds that kind of key.
 */
import { KindGuard } from '../shared/kind-guard.js';
import type { HeapOrder } from '../shared/order.js';
import { BinaryKernel } from './binary-kernel.js';
import { CodedKernel } from './coded-kernel.js';
import type { ItemOrder, Kernel } from './kernel.js';
import { QuaternaryKernel } from './quaternary-kernel.js';

/** Says how the items `I` of an array stand for values `T`, and orders them. */
export interface Layout<I, T> extends ItemOrder<I> {
  valueIn(item: I): T;
}

export class HeapArray<I, T> {
  /** Read and remove on it directly. Add and replace through this class, which checks the value. */
  kernel: Kernel<I>;
  private readonly guard: KindGuard<T> | undefined;

  /** Takes `items` for its own, and orders them in linear time. */
  constructor(
    private readonly order: HeapOrder<T>,
    private readonly layout: Layout<I, T>,
    items?: I[],
  ) {
    this.guard = order.lead && new KindGuard(order.compare, order.lead);
    if (items) this.guard?.admitAll(items.map((item) => layout.valueIn(item)));
    this.kernel = this.createKernel();
    if (items) this.kernel.load(items, (item) => this.admit(layout.valueIn(item), -1));
  }

  /** A new array of the items, in the order of their slots. */
  toArray(): I[] {
    return this.kernel.items.slice(0, this.kernel.size);
  }

  /** Adds the item of a value, and gives its slot. */
  add(item: I, value: T): number {
    const code = this.admit(value, -1);
    return this.kernel.add(item, code);
  }

  /**
   * Replaces the item in `slot` with the item of a value, and gives the slot where that ends up.
   */
  replace(slot: number, item: I, value: T): number {
    const code = this.admit(value, slot);
    return this.kernel.replace(slot, item, code);
  }

  /**
   * Checks a value and gives its code. `leaving` is the slot of the value that it replaces, or -1.
   * This may change the kernel.
   */
  private admit(value: T, leaving: number): number {
    const { guard } = this;
    if (guard === undefined) return 0;
    const key = guard.leadOf(value);
    const { direction } = guard.lead;
    const isExact = direction !== 0 && typeof key === 'number';
    const code = isExact ? direction * key : this.order.codeOf(value);
    if (!guard.knows(key)) this.admitNewKind(value, leaving);
    return code;
  }

  private admitNewKind(value: T, leaving: number): void {
    const { size, items } = this.kernel;
    const wasExact = this.hasExactCodes();
    this.guard!.admit(value, size === 0 ? [] : this.valuesExcept(leaving));
    if (this.hasExactCodes() === wasExact) return;
    // The heap is empty, or holds just the value that is being replaced, whose code does not matter.
    this.kernel = this.createKernel();
    this.kernel.load(items.slice(0, size), () => 0);
  }

  private *valuesExcept(leaving: number): Iterable<T> {
    const { size, items } = this.kernel;
    for (let slot = 0; slot < size; slot++) {
      if (slot !== leaving) yield this.layout.valueIn(items[slot]);
    }
  }

  /** Until the first value comes, this expects numbers. */
  private hasExactCodes(): boolean {
    const { guard } = this;
    if (guard === undefined || guard.lead.direction === 0 || this.order.stable) return false;
    return guard.kind === 'number' || guard.kind === '';
  }

  private createKernel(): Kernel<I> {
    if (this.hasExactCodes()) return new QuaternaryKernel();
    return this.order.coder ? new CodedKernel(this.layout) : new BinaryKernel(this.layout);
  }
}
