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

export class HeapArray<T> {
  size: number;
  private items: T[] = [undefined as T];
  private codes: Float64Array;
  /** The smaller child of slot `i` is `2i + sides[i]`. It is 0 where there is no right child. */
  private sides: Uint8Array;
  /** The departures left until `items` is copied. */
  private lease = SMALL_LENGTH;
  private readonly compare: Comparator<T>;
  private readonly coder: Coder<never> | undefined;
  private readonly select: Coder<never>['select'];
  /** 1 or -1 if the order is first by a key, naturally or in reverse, and otherwise 0. */
  private readonly direction: number;
  /** Whether the items are those keys. A number is then stored only as its code, and never boxed. */
  private readonly holdsKeys: boolean;
  /** Whether those keys are known to be numbers. */
  private isNumeric = false;
  /** The slot that `findSample` found last. */
  private sample = 0;

  /**
   * Orders a copy of `initial` in linear time.
   *
   * @param compareWrapped - Given if each item is a record with a `value`, to which `order` applies.
   */
  constructor(
    initial: T[],
    order: HeapOrder<never>,
    private readonly compareWrapped?: Comparator<T>,
  ) {
    // Only whether one item is less than another matters, which for strings is a single `<`.
    const compare = order.direction ? (a: never, b: never) => 0 - +order.less(a, b) : order.compare;
    this.compare = compareWrapped ?? (compare as Comparator<T>);
    const coder = (this.coder = coderOf(order.compare));
    const selects = coder !== undefined && Object.hasOwn(coder, 'select');
    this.select = selects ? coder.select : undefined;
    this.direction = selects ? coder.direction! : order.direction;
    this.holdsKeys = order.direction !== 0 && !compareWrapped;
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
    this.isNumeric = false;
    for (let slot = size >> 1; slot > 0; slot--) {
      const left = 2 * slot;
      sides[slot] = +(left < size && this.precedes(items[left + 1], left + 1, items[left], left));
      codes[0] = codes[slot];
      // A join, or a copy of a heap, is mostly in order already.
      const child = left + sides[slot];
      if (this.precedes(items[child], child, items[slot], 0)) this.sink(slot, items[slot]);
    }
    // Only now is there a smallest item, against which to check the kinds.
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
    return this.move(slot, this.accept(item, slot));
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
    this.tidy();
    return slot;
  }

  /**
   * Follows each departure of an item. Now and then it gives back spare memory, and replaces `items`
   * by a copy: optimised code never trims an array on `pop`, and V8 must log each move of a young
   * object within an array that has grown old.
   */
  tidy(): void {
    const { size, codes } = this;
    const isSparse = size < codes.length >> 3 && codes.length > SMALL_LENGTH;
    if (--this.lease > 0 && !isSparse) return;
    this.lease = 8 * size + SMALL_LENGTH;
    try {
      if (isSparse) this.resize();
      this.items = this.items.slice();
    } catch {
      // Without memory for new arrays, the old ones still serve.
    }
  }

  /** Checks an item that is bound for `slot`, puts its code in `codes[0]`, and gives what to store. */
  private accept(item: T, slot: number): T {
    const { coder, select, direction, compare } = this;
    if (coder === undefined) return item;
    const value = (this.compareWrapped ? (item as { value: unknown }).value : item) as never;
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
    const { codes, size } = this;
    let other = slot === 1 ? 2 + this.sides[1] : 1;
    if (other > size) return;
    // A code of -Infinity may be a null that comes first, which compares with every kind.
    if (codes[other] === -Infinity && codes[0] > -Infinity) other = this.findSample(slot) || other;
    this.compare(item, this.at(other));
  }

  /** A slot other than `skipped` whose code is above -Infinity, or 0 if there is none. */
  private findSample(skipped: number): number {
    const { codes, size } = this;
    const serves = (slot: number): boolean =>
      slot > 0 && slot <= size && slot !== skipped && codes[slot] > -Infinity;
    if (!serves(this.sample)) {
      for (this.sample = size; this.sample > 0 && !serves(this.sample);) this.sample--;
    }
    return this.sample;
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
    const needsItems = !(this.holdsKeys && this.isNumeric);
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
        const code = codes[child];
        let siblingWins = +(codes[hole ^ 1] < code);
        if (needsItems) {
          const lifted = items[child];
          if (codes[hole ^ 1] === code) {
            // Not through `precedes`, which is left as a call once the inlining budget is spent.
            const order = compare(items[hole ^ 1], lifted);
            if (typeof order !== 'number') throw comparatorError(order);
            siblingWins = +(order < 0);
          }
          items[hole] = lifted;
        }
        sides[hole >> 1] = (hole & 1) ^ siblingWins;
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
}
