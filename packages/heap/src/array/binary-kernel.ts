/*
 * A binary heap, ordered by a comparison alone: the children of slot i are 2i + 1 and 2i + 2. Each
 * write finds the item's place before it moves anything, so a comparison that throws changes nothing.
 */
import { Kernel, type ItemOrder } from './kernel.js';

export class BinaryKernel<I> extends Kernel<I> {
  constructor(private readonly order: ItemOrder<I>) {
    super();
  }

  parentOf(slot: number): number {
    return (slot - 1) >> 1;
  }

  firstChildOf(slot: number): number {
    return 2 * slot + 1;
  }

  precedes(slot: number, other: number): boolean {
    return this.order.less(this.items[slot], this.items[other]);
  }

  load(items: I[]): void {
    this.items = items;
    this.size = items.length;
    for (let slot = this.parentOf(this.size - 1); slot >= 0; slot--) {
      this.siftDown(slot, items[slot], this.size);
    }
  }

  add(item: I): number {
    const slot = this.siftUp(this.size, item);
    this.size++;
    return slot;
  }

  replace(slot: number, item: I): number {
    return this.settle(slot, item, this.size);
  }

  remove(slot: number): number {
    const { items } = this;
    const last = this.size - 1;
    const target = slot < last ? this.settle(slot, items[last], last) : slot;
    this.vacateLast();
    return target;
  }

  protected trim(): void {
    this.items = this.items.slice(0, this.size);
  }

  /** Overwrites `slot` in a heap of `size` items, with an item that may belong above or below it. */
  private settle(slot: number, item: I, size: number): number {
    const rises = slot > 0 && this.order.less(item, this.items[(slot - 1) >> 1]);
    return rises ? this.siftUp(slot, item) : this.siftDown(slot, item, size);
  }

  private siftUp(start: number, item: I): number {
    const { items, order } = this;
    let target = start;
    while (target > 0 && order.less(item, items[(target - 1) >> 1])) target = (target - 1) >> 1;
    for (let slot = start; slot > target; slot = (slot - 1) >> 1) {
      items[slot] = items[(slot - 1) >> 1];
    }
    items[target] = item;
    return target;
  }

  /**
   * Bottom-up: most items belong near the leaves, so it follows the smaller children all the way
   * down, at one comparison a level, and then climbs back to the item's place.
   */
  private siftDown(start: number, item: I, size: number): number {
    const { items, order } = this;
    let target = start;
    for (let left = 2 * target + 1; left < size; left = 2 * target + 1) {
      // Adding the outcome spares a branch, which the processor would guess wrong half of the time.
      target = left + 1 < size ? left + +order.less(items[left + 1], items[left]) : left;
    }
    while (target > start && order.less(item, items[target])) target = (target - 1) >> 1;
    // The item goes to its place, and each item on the path from there moves one level up.
    for (let slot = target; slot >= start; slot = (slot - 1) >> 1) {
      const displaced = items[slot];
      items[slot] = item;
      item = displaced;
    }
    return target;
  }
}
