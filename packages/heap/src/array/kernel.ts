/*
 * A kernel is a heap in arrays, with no checks of its own. Slot 0 is the top, and no item comes
 * before its parent. An item may have a code: a number that never contradicts the order, so that of
 * two items the one with the smaller code comes first.
 *
 * A write that throws has changed nothing. One that returns has moved only the items on the path
 * between the slot that it worked on and the slot that it returns.
 */
import type { HeapTree } from '../shared/heap-tree.js';

export interface ItemOrder<I> {
  /** Whether `a` comes strictly before `b`. */
  less(a: I, b: I): boolean;
}

/** An array up to this long is too small to be worth giving back. */
export const SMALL_LENGTH = 256;

export abstract class Kernel<I> {
  size = 0;
  /** The items, in the first `size` slots. The rest are vacant. */
  items: I[] = [];
  private removalsSinceCopy = 0;

  abstract parentOf(slot: number): number;
  abstract firstChildOf(slot: number): number;
  /** Whether the item in one slot comes strictly before the item in another. */
  abstract precedes(slot: number, other: number): boolean;
  /** Fills a new kernel in linear time. It takes `items` for its own. */
  abstract load(items: I[], codeOf: (item: I, index: number) => number): void;
  /** Adds an item, and gives its slot. */
  abstract add(item: I, code: number): number;
  /** Replaces an item, and gives the slot of the new one. */
  abstract replace(slot: number, item: I, code: number): number;
  /** Removes an item. The last item fills the gap, and its new slot is the result. */
  abstract remove(slot: number): number;
  /** Replaces the arrays by copies without the vacant slots. */
  protected abstract trim(): void;

  /** Lets go of the item in a vacant slot. A number stays, so that an array of them stays unboxed. */
  protected release(slot: number): void {
    if (typeof this.items[slot] !== 'number') this.items[slot] = undefined as never;
  }

  /**
   * Ends a removal, and gives memory back once little of it is in use. It also copies the arrays
   * after many removals, because V8's write barrier records each move of a young object within an
   * old-generation array.
   */
  protected vacateLast(): void {
    const { items } = this;
    const size = --this.size;
    this.release(size);
    const isSparse = size < items.length >> 3 && items.length > SMALL_LENGTH;
    if (++this.removalsSinceCopy > 8 * size + SMALL_LENGTH || isSparse) this.tryToTrim();
  }

  private tryToTrim(): void {
    this.removalsSinceCopy = 0;
    try {
      this.trim();
    } catch {
      // Without memory for the copies, the long arrays serve as well. The removal must not fail.
    }
  }
}

/** The slots of a kernel as a tree. */
export function kernelTree<I, T>(kernel: Kernel<I>, show: (item: I) => T): HeapTree<number, T> {
  return {
    roots: () => [0],
    childrenOf(parent) {
      const children: number[] = [];
      const end = Math.min(kernel.firstChildOf(parent + 1), kernel.size);
      for (let slot = kernel.firstChildOf(parent); slot < end; slot++) children.push(slot);
      return children;
    },
    less: (a, b) => kernel.precedes(a, b),
    valueAt: (slot) => show(kernel.items[slot]),
  };
}
