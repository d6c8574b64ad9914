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
import { codeOf, coderOf, comparatorError, type Coder } from '@pbds/core-policies/authoring';
import type { HeapOrder } from './order.js';

/** Arrays up to this long are too small to be worth giving back. */
const SMALL_LENGTH = 128;

/** A coder, which may show that its code is `direction * codeOf(select(value))`. */
type OpenCoder = Coder<never> & { select?: (value: never) => unknown; direction?: number };

export class HeapArray<T> {
  size: number;
  private items: T[] = [undefined as T];
  private codes: Float64Array;
  /** The smaller child of slot `i` is `2i + sides[i]`. It is 0 where there is no right child. */
  private sides: Uint8Array;
  /** The removals and replacements left until `items` is copied. */
  private lease = SMALL_LENGTH;
  private readonly coder: OpenCoder | undefined;
  private readonly select: OpenCoder['select'];
  /** 1 or -1 if the order is first by a key, naturally or in reverse, and otherwise 0. */
  private readonly direction: number;
  /** Whether the items are those keys. A number is then stored only as its code, and never boxed. */
  private readonly holdsKeys: boolean;
  /** Whether those keys are known to be numbers. */
  private isNumeric = false;
  /** The slot that `findSample` found last. */
  private sample = 1;

  /**
   * Orders a copy of `initial` in linear time.
   *
   * @param compare - Left out if `order` applies to the items themselves. Otherwise it applies to
   * the `value` of each, and this compares two items.
   */
  constructor(
    initial: T[],
    private readonly order: HeapOrder<never>,
    private readonly compare = order.compare as Comparator<T>,
  ) {
    const coder: OpenCoder | undefined = (this.coder = coderOf(order.compare));
    this.select = coder?.select;
    this.direction = coder?.direction ?? order.direction;
    this.holdsKeys = order.direction !== 0 && compare === order.compare;
    this.size = 0;
    const size = initial.length;
    const codes = (this.codes = new Float64Array(size + 8));
    const sides = (this.sides = new Uint8Array((size + 9) >> 1));
    const { items } = this;
    for (const item of initial) {
      const slot = items.push(this.accept(item, 0)) - 1;
      codes[slot] = codes[0];
    }
    this.size = size;
    for (let slot = size >> 1; slot > 0; slot--) {
      const left = 2 * slot;
      sides[slot] = +(left < size && this.precedes(items[left + 1], left + 1, items[left], left));
      codes[0] = codes[slot];
      // A join, or a copy of a heap, is mostly in order already.
      const child = left + sides[slot];
      if (this.precedes(items[child], child, items[slot], 0)) this.sink(slot, items[slot]);
    }
    // Only now is there a smallest item, against which to check the kinds.
    this.isNumeric = false;
    for (let slot = 2; slot <= size; slot++) this.accept(this.at(slot), slot);
  }

  at(slot: number): T {
    const item = this.items[slot];
    return this.holdsKeys && item === 0 ? ((this.codes[slot] * this.direction) as T) : item;
  }

  /** A new array of the items, in the order of their slots. */
  toArray(): T[] {
    return this.items.slice(1).map((_, index) => this.at(index + 1));
  }

  /** Adds an item, and gives its slot. */
  add(item: T): number {
    const leaf = this.size + 1;
    if (leaf === this.codes.length) this.resize();
    const slot = this.rise(leaf, this.accept(item, leaf), 1);
    this.size = leaf;
    return slot;
  }

  /** Replaces an item, and gives the slot of the new one. */
  replace(slot: number, item: T): number {
    const target = this.move(slot, this.accept(item, slot));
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
      if (slot < last) slot = this.move(slot, items[last]);
    } catch (error) {
      sides[last >> 1] = side;
      this.size = last;
      throw error;
    }
    items.pop();
    if (--this.lease < 0 || this.isSparse()) this.renew();
    return slot;
  }

  /** Checks an item that is bound for `slot`, puts its code in `codes[0]`, and gives what to store. */
  private accept(item: T, slot: number): T {
    const { coder, select, direction, compare } = this;
    if (coder === undefined) return item;
    const value = (
      compare === this.order.compare ? item : (item as { value: unknown }).value
    ) as never;
    const key = select === undefined ? value : select(value);
    const isNumber = direction !== 0 && typeof key === 'number';
    const code = isNumber ? key * direction : direction ? codeOf(key) * direction : coder(value);
    this.codes[0] = code;
    // An item without a code has no place in the order, which throws with the reason.
    if (code !== code) compare(item, item);
    if (!(isNumber && this.isNumeric)) this.checkKind(item, slot);
    this.isNumeric = isNumber;
    return isNumber && this.holdsKeys ? (0 as T) : item;
  }

  /**
   * Codes cannot tell a number from a string, so an item that is bound for `slot` meets the smallest
   * of the others in one real comparison, which throws if their kinds differ.
   */
  private checkKind(item: T, slot: number): void {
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

  /** Whether `a` comes strictly before `b`. Their codes are at `aAt` and `bAt`. */
  private precedes(a: T, aAt: number, b: T, bAt: number): boolean {
    const { codes, compare } = this;
    if (codes[aAt] !== codes[bAt]) return codes[aAt] < codes[bAt];
    const order = compare(a, b);
    if (typeof order !== 'number') throw comparatorError(order);
    return order < 0;
  }

  /** The entry of `sides` for the parent of `slot`, if `slot` held the item that is being placed. */
  private sideFor(slot: number, item: T): number {
    const sibling = slot ^ 1;
    if (sibling > this.size) return 0;
    return (slot & 1) ^ +this.precedes(this.items[sibling], sibling, item, 0);
  }

  /** Replaces an item by one that may belong above or below it. */
  private move(slot: number, item: T): number {
    const rises = slot > 1 && this.precedes(item, 0, this.items[slot >> 1], slot >> 1);
    return rises ? this.rise(slot, item, 1) : this.sink(slot, item);
  }

  /** Fills a hole, or a slot above it up to `limit`. It compares before it moves anything. */
  private rise(hole: number, item: T, limit: number): number {
    const { items, codes, sides } = this;
    let target = hole;
    while (target > limit && this.precedes(item, 0, items[target >> 1], target >> 1)) target >>= 1;
    if (target > 1) sides[target >> 1] = this.sideFor(target, item);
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
    const side = sides[start >> 1];
    let hole = start;
    try {
      // The top has no sibling to compare with.
      if (start === 1 && size > 1) {
        hole = 2 | sides[1];
        items[start] = items[hole];
        codes[start] = codes[hole];
      }
      while (hole <= size >> 1) {
        const child = (hole << 1) | sides[hole];
        const lifted = items[child];
        const code = codes[child];
        let siblingWins = +(codes[hole ^ 1] < code);
        if (codes[hole ^ 1] === code) {
          // Not through `precedes`, which is left as a call once the inlining budget is spent.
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
      sides[start >> 1] = side;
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
