import type { ContainerIterator, KeyRange, MapCursor, Summary } from '@pbds/core-policies';
import {
  checkIterable,
  describe,
  inspectContainer,
  Projection,
  readIndex,
  seekRank,
  summarizeSlice,
  type Inspect,
} from '@pbds/core-policies/authoring';
import { BTreeEngine } from '../b-tree/engine.js';
import { readOptions, type OrderOptions } from '../options.js';
import { MultisetIterator } from './iterator.js';

const totalCopies: Summary<unknown, number, number> = {
  identity: 0,
  of: (copies) => copies,
  combine: (left, right) => left + right,
};

/** A rank after a write sums each node on the path again, which favours narrow nodes. */
const NODE_WIDTH = 16;

function checkCopies(copies: number): void {
  if (Number.isSafeInteger(copies) && copies >= 0) return;
  const Fault = typeof copies === 'number' ? RangeError : TypeError;
  throw new Fault(
    `The number of copies must be a whole number, 0 or more, not ${describe(copies)}.`,
  );
}

/**
 * A sorted multiset. Sizes, ranks and positions count duplicates. It stores each distinct key once,
 * with a count, so of keys that compare equal it keeps the first.
 *
 * Costs are in the number of distinct keys, and amortised for `rank`, `count` and `at`.
 *
 * @example
 * const window = new TreeMultiset([5, 1, 5, 9]);
 * window.at(window.size >> 1); // 5, the median
 */
export class TreeMultiset<K> implements Iterable<K> {
  private readonly engine: BTreeEngine<K, number, number>;
  private total = 0;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: OrderOptions<K>) {
    const { compare } = readOptions(options, ['compare']);
    this.engine = new BTreeEngine<K, number, number>(false, { compare, summary: totalCopies });
    this.engine.width = NODE_WIDTH;
    this.load([...checkIterable(keys)]);
  }

  /** The number of copies of all keys. O(1). */
  get size(): number {
    return this.total;
  }

  get [Symbol.toStringTag](): string {
    return 'TreeMultiset';
  }

  /** Adds copies of `key`. O(log n). */
  add(key: K, copies = 1): this {
    checkCopies(copies);
    if (copies > Number.MAX_SAFE_INTEGER - this.total) {
      throw new RangeError('A multiset cannot count more than Number.MAX_SAFE_INTEGER copies.');
    }
    const cursor = this.engine.find(key);
    if (cursor) cursor.value += copies;
    else if (copies === 0) this.engine.checkKey(key);
    // An inconsistent comparator may find the key after all, and then nothing is stored.
    else if (!this.engine.put(key, copies, false)) return this;
    this.total += copies;
    return this;
  }

  /** Removes up to `copies` of `key`, which may be `Infinity`. Tells whether any went. O(log n). */
  delete(key: K, copies = 1): boolean {
    if (copies !== Infinity) checkCopies(copies);
    const cursor = this.engine.find(key);
    if (cursor === undefined || copies === 0) return false;
    this.removeCopies(cursor, copies);
    return true;
  }

  /** The number of copies of `key`. O(log n). */
  countOf(key: K): number {
    return this.engine.get(key) ?? 0;
  }

  /** Whether there is a copy of `key`. O(log n). */
  has(key: K): boolean {
    return this.engine.has(key);
  }

  /** How many copies are smaller than `key`. O(log n). */
  rank(key: K): number {
    return summarizeSlice(this.engine, 0, this.engine.rank(key, false));
  }

  /** How many copies lie in the range. O(log n). */
  count(range?: KeyRange<K>): number {
    return summarizeSlice(this.engine, ...this.engine.span(this.engine.readRange(range)));
  }

  /** The key at a position in sorted order. A negative one counts from the end. O(log n). */
  at(index: number): K | undefined {
    const position = readIndex(index, this.total);
    if (position < 0) return undefined;
    return this.engine.cursorAt(seekRank(this.engine, (copies) => copies > position))?.key;
  }

  /** The smallest key. O(log n). */
  first(): K | undefined {
    return this.engine.cursorAt(0)?.key;
  }

  /** The greatest key. O(log n). */
  last(): K | undefined {
    return this.engine.cursorAt(this.engine.size - 1)?.key;
  }

  /** The greatest key `<= key`. O(log n). */
  floor(key: K): K | undefined {
    return this.engine.nearest(key, true, true)?.key;
  }

  /** The smallest key `>= key`. O(log n). */
  ceiling(key: K): K | undefined {
    return this.engine.nearest(key, false, true)?.key;
  }

  /** The greatest key `< key`. O(log n). */
  lower(key: K): K | undefined {
    return this.engine.nearest(key, true, false)?.key;
  }

  /** The smallest key `> key`. O(log n). */
  higher(key: K): K | undefined {
    return this.engine.nearest(key, false, false)?.key;
  }

  /** Removes and returns one copy of the smallest key. O(log n). */
  popFirst(): K | undefined {
    return this.popAt(0);
  }

  /** Removes and returns one copy of the greatest key. O(log n). */
  popLast(): K | undefined {
    return this.popAt(this.engine.size - 1);
  }

  /** Every copy in the range, in order, lazily and live. */
  keys(range?: KeyRange<K>): ContainerIterator<K> {
    const distinct = this.engine.iterate<[K, number]>(
      this.engine.readRange(range),
      Projection.entries,
    );
    return new MultisetIterator(this.engine, distinct)[Symbol.iterator]();
  }

  [Symbol.iterator](): ContainerIterator<K> {
    return this.keys();
  }

  /** Removes everything. O(n). */
  clear(): void {
    this.engine.clear();
    this.total = 0;
  }

  /** An independent multiset with the same copies and order. O(n). */
  clone(): TreeMultiset<K> {
    const copy = new TreeMultiset<K>(null, { compare: this.engine.compare });
    this.engine.copyInto(copy.engine);
    copy.total = this.total;
    return copy;
  }

  /** Every copy in order, from which the constructor rebuilds the multiset. */
  toJSON(): K[] {
    return [...this];
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number,
    options: object,
    inspect: Inspect,
  ): string {
    return inspectContainer(this, 'queue', depth, options, inspect);
  }

  /** Builds the sorted start of the input in one go, and adds the rest. */
  private load(keys: K[]): void {
    const runs: [K, number][] = [];
    for (const key of keys) {
      const last = runs.at(-1);
      const order = last ? this.engine.compareKeys(key, last[0]) : 1;
      if (order > 0) runs.push([key, 1]);
      else if (order === 0) last![1]++;
      else break;
      this.total++;
    }
    this.engine.load(runs);
    for (let index = this.total; index < keys.length; index++) this.add(keys[index]);
  }

  private popAt(rank: number): K | undefined {
    const cursor = this.engine.cursorAt(rank);
    const key = cursor?.key;
    if (cursor) this.removeCopies(cursor, 1);
    return key;
  }

  private removeCopies(cursor: MapCursor<K, number>, copies: number): void {
    this.total -= Math.min(copies, cursor.value);
    if (copies < cursor.value) cursor.value -= copies;
    else this.engine.removeAt(this.engine.rankOf(cursor));
  }
}
