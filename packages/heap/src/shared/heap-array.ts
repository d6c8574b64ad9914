/*
 * The binary heap under `BinaryHeap` and `PriorityMap`. Slots count from 1: the children of slot i
 * are 2i and 2i + 1, and no item comes before its parent. Three arrays run side by side:
 *
 * - `items`.
 * - `codes`: for each item, an unboxed number that never contradicts the order. The comparator runs
 *   only where two codes tie. Under an order without a coder they are all 0, and so always tie.
 *   `codes[0]` holds the code of the item that is being placed: as an argument it would be boxed.
 * - `sides`: which child of each slot is the smaller (McDiarmid and Reed). The way down is then
 *   known without comparing. Each level still takes one comparison, to renew that record, but
 *   nothing waits for its result: there is no branch to mispredict, and cache misses overlap.
 *
 * A method that throws has changed nothing. One that returns has moved only items on the path
 * between the slot that it worked on and the slot that it returns.
 */
import type { Comparator } from '@pbds/core-policies';
import { comparatorError, unorderedError, type Coder } from '@pbds/core-policies/authoring';

/** Arrays up to this long are too small to be worth giving back. */
const SMALL_LENGTH = 128;

// A constant of this module, which the compiler inlines without checking that it is still the same.
const less = <T>(compare: Comparator<T>, a: T, b: T): boolean => {
  const order = compare(a, b);
  if (typeof order !== 'number') throw comparatorError(order);
  return order < 0;
};

export class HeapArray<T> {
  size: number;
  private items: T[] = [undefined as T];
  private codes: Float64Array;
  /** The smaller child of slot `i` is `2i + sides[i]`. It is 0 where there is no right child. */
  private sides: Uint8Array;
  /** The removals and replacements left until `items` is copied. */
  private lease = SMALL_LENGTH;
  /** The slot that `findSample` found last. */
  private sample = 1;

  /**
   * Orders a copy of `initial` in linear time.
   *
   * @param direction - 1 under the natural order, -1 under its reverse, and otherwise 0.
   */
  constructor(
    initial: T[],
    private readonly compare: Comparator<T>,
    private readonly coder: Coder<T> | undefined,
    private readonly direction = 0,
  ) {
    const size = (this.size = initial.length);
    const codes = (this.codes = new Float64Array(size + 8));
    const sides = (this.sides = new Uint8Array((size + 9) >> 1));
    const { items } = this;
    for (const item of initial) {
      const slot = items.push(this.encode(item)) - 1;
      codes[slot] = codes[0];
    }
    for (let slot = size >> 1; slot > 0; slot--) {
      sides[slot] = this.sideFor(2 * slot, items[2 * slot], 2 * slot);
      codes[0] = codes[slot];
      // A join, or a copy of a heap, is mostly in order already.
      if (this.precedes(2 * slot + sides[slot], items[slot], 0)) this.sink(slot, items[slot]);
    }
    for (let slot = 2; slot <= size; slot++) {
      codes[0] = codes[slot];
      this.checkKind(this.at(slot), slot);
    }
  }

  at(slot: number): T {
    const item = this.items[slot];
    const { direction } = this;
    return direction !== 0 && item === 0 ? ((this.codes[slot] * direction) as T) : item;
  }

  /** A new array of the items, in the order of their slots. */
  toArray(): T[] {
    return this.items.slice(1).map((_, index) => this.at(index + 1));
  }

  /** Adds an item, and gives its slot. */
  add(item: T): number {
    const leaf = this.size + 1;
    if (leaf === this.codes.length) this.resize();
    const stored = this.encode(item);
    this.checkKind(item, leaf);
    const slot = this.rise(leaf, stored, 1);
    this.size = leaf;
    return slot;
  }

  /** Replaces an item, and gives the slot of the new one. */
  replace(slot: number, item: T): number {
    const stored = this.encode(item);
    this.checkKind(item, slot);
    const target = slot === 1 ? this.sink(1, stored) : this.move(slot, stored);
    if (--this.lease < 0) this.renew();
    return target;
  }

  /** Removes an item, and gives the slot where the last item has gone, if it has moved. */
  remove(slot: number): number {
    const { items, codes, sides } = this;
    const last = this.size--;
    const side = sides[last >> 1];
    sides[last >> 1] = 0;
    codes[0] = codes[last];
    try {
      if (slot < last) slot = slot === 1 ? this.sink(1, items[last]) : this.move(slot, items[last]);
    } catch (error) {
      sides[last >> 1] = side;
      this.size = last;
      throw error;
    }
    items.pop();
    if (--this.lease < 0 || this.isSparse()) this.renew();
    return slot;
  }

  /** Puts an item's code in `codes[0]`, and gives what to store beside it. */
  private encode(item: T): T {
    const { coder, direction } = this;
    if (coder === undefined) return item;
    const isOwnCode = direction !== 0 && typeof item === 'number';
    const code = isOwnCode ? item * direction : coder(item);
    if (code !== code) {
      // The order knows best what is wrong with the item.
      this.compare(item, item);
      throw unorderedError(item, item);
    }
    this.codes[0] = code;
    // `at` reads a number back from its code, so that the array need not box it.
    return isOwnCode ? (0 as T) : item;
  }

  /**
   * Codes cannot tell a number from a string, so an item that is bound for `slot` meets the smallest
   * of the others in one real comparison, which throws if their kinds differ.
   */
  private checkKind(item: T, slot: number): void {
    if (this.coder === undefined) return;
    let other = slot === 1 ? 2 + this.sides[1] : 1;
    if (other > this.size) return;
    if (this.codes[other] === -Infinity) other = this.findSample(slot) || other;
    this.compare(item, this.at(other));
  }

  /**
   * A code of -Infinity may stand for a null that comes first, which compares with every kind. This
   * gives the slot of an item with another code, or 0 if there is none or none is needed.
   */
  private findSample(skipped: number): number {
    const { codes, size } = this;
    if (codes[0] === -Infinity) return 0;
    const serves = (slot: number): boolean => slot !== skipped && codes[slot] > -Infinity;
    if (this.sample <= size && serves(this.sample)) return this.sample;
    for (let slot = size; slot > 1; slot--) if (serves(slot)) return (this.sample = slot);
    return 0;
  }

  /** Whether the item in `slot` comes strictly before `item`, whose code is `codes[codeAt]`. */
  private precedes(slot: number, item: T, codeAt: number): boolean {
    const { codes } = this;
    if (codes[slot] === codes[codeAt]) return less(this.compare, this.items[slot], item);
    return codes[slot] < codes[codeAt];
  }

  /** Whether the item in `slot` comes strictly after the one that is being placed. */
  private follows(slot: number, item: T): boolean {
    const { codes } = this;
    if (codes[slot] === codes[0]) return less(this.compare, item, this.items[slot]);
    return codes[slot] > codes[0];
  }

  /** The entry of `sides` for the parent of `slot`, if `slot` held `item`. */
  private sideFor(slot: number, item: T, codeAt: number): number {
    const sibling = slot ^ 1;
    return sibling > this.size ? 0 : (slot & 1) ^ +this.precedes(sibling, item, codeAt);
  }

  /** Replaces an item below the top by one that may belong above or below it. */
  private move(slot: number, item: T): number {
    const { items, sides, size } = this;
    if (this.follows(slot >> 1, item)) return this.rise(slot, item, 1);
    // Whichever of the item and the smaller child ends in this slot then faces its sibling.
    const child = 2 * slot + (2 * slot <= size ? sides[slot] : 0);
    const side =
      child <= size && this.precedes(child, item, 0)
        ? this.sideFor(slot, items[child], child)
        : this.sideFor(slot, item, 0);
    const target = this.sink(slot, item);
    sides[slot >> 1] = side;
    return target;
  }

  /** Fills a hole, or a slot above it up to `limit`. It compares before it moves anything. */
  private rise(hole: number, item: T, limit: number): number {
    const { items, codes, sides } = this;
    let target = hole;
    while (target > limit && this.follows(target >> 1, item)) target >>= 1;
    if (target > limit) sides[target >> 1] = this.sideFor(target, item, 0);
    this.lower(hole, target);
    items[target] = item;
    codes[target] = codes[0];
    return target;
  }

  /** Moves each item on the path from `top` to `hole` one level down. */
  private lower(hole: number, top: number): void {
    const { items, codes, sides } = this;
    for (; hole > top; hole >>= 1) {
      items[hole] = items[hole >> 1];
      codes[hole] = codes[hole >> 1];
      // A former parent is no greater than its new sibling.
      sides[hole >> 1] = hole & 1;
    }
  }

  /**
   * Replaces an item by one that belongs in its slot or below. Most items belong near the bottom,
   * so the hole goes all the way down the path of smaller children, and the item rises from there.
   */
  private sink(start: number, item: T): number {
    const { compare, items, codes, sides, size } = this;
    const replaced = items[start];
    const replacedCode = codes[start];
    let hole = start;
    try {
      if (hole <= size >> 1) {
        hole = (hole << 1) | sides[hole];
        items[start] = items[hole];
        codes[start] = codes[hole];
      }
      while (hole <= size >> 1) {
        const child = (hole << 1) | sides[hole];
        const lifted = items[child];
        const code = codes[child];
        let siblingWins = +(codes[hole ^ 1] < code);
        if (codes[hole ^ 1] === code) {
          // Not through `less`, which is left as a call once the inlining budget is spent.
          const order = compare(items[hole ^ 1], lifted);
          if (typeof order !== 'number') throw comparatorError(order);
          siblingWins = +(order < 0);
        }
        sides[hole >> 1] = (hole & 1) ^ siblingWins;
        items[hole] = lifted;
        codes[hole] = code;
        hole = child;
      }
      return this.rise(hole, item, start);
    } catch (error) {
      this.lower(hole, start);
      items[start] = replaced;
      codes[start] = replacedCode;
      throw error;
    }
  }

  private isSparse(): boolean {
    return this.size < this.codes.length >> 3 && this.codes.length > SMALL_LENGTH;
  }

  /** Allocates both arrays before it keeps either, so that a failure changes nothing. */
  private resize(): void {
    const { size } = this;
    const codes = new Float64Array(2 * size + 8);
    const sides = new Uint8Array(size + 4);
    codes.set(this.codes.subarray(0, size + 1));
    sides.set(this.sides.subarray(0, (size >> 1) + 1));
    this.codes = codes;
    this.sides = sides;
  }

  /**
   * Gives back spare memory, and replaces `items` by a copy. Optimised code never trims an array on
   * `pop`. A copy is also young, and V8 must log each move of a young object within an old array.
   */
  private renew(): void {
    this.lease = 8 * this.size + SMALL_LENGTH;
    try {
      if (this.isSparse()) this.resize();
      this.items = this.items.slice();
    } catch {
      // Without memory for new arrays, the old ones still serve.
    }
  }
}
