import type { ContainerIterator } from '@pbds/core-policies';
import {
  checkIterable,
  checkWholeNumber,
  defineTraits,
  Projection,
} from '@pbds/core-policies/authoring';
import type { BTreeCursor } from '../b-tree/cursor.js';
import { BTreeEngine } from '../b-tree/engine.js';
import { readOptions, type OrderOptions } from '../policies/options.js';
import { AbstractBag } from '../shared/abstract-bag.js';
import { ENGINE, removeIf } from '../shared/abstract-special.js';
import type { TreeRange } from '../shared/range.js';
import { specialTraits } from '../shared/special-traits.js';
import { MultisetIterator } from './iterator.js';

const traits = defineTraits({
  ...specialTraits,
  tag: 'tree-multiset',
  kinds: ['tree-multiset', 'container'],
  reverseIteration: true,
});

/** Removes up to `copies` of the cursor's key, if there is a cursor, and gives the key. */
function removeCopies<K>(
  cursor: BTreeCursor<K, number> | undefined,
  copies: number,
): K | undefined {
  if (cursor === undefined) return undefined;
  const { engine, key, rank } = cursor;
  if (copies >= cursor.count) {
    engine.removeAt(rank);
  } else {
    engine.editAt(rank, (leaf, index) => {
      leaf.counts![index] -= copies;
      leaf.size -= copies;
    });
  }
  return key;
}

/**
 * A sorted multiset, for counting. It stores each distinct key once, with a count. So of keys that
 * compare equal it keeps the first, and drops the others: to keep them all, use `SortedList`.
 *
 * Sizes, ranks and positions count duplicates. Costs are in the number of distinct keys.
 *
 * @example
 * const rolls = new TreeMultiset([5, 1, 5]).add(6, 1000);
 * rolls.countOf(5); // 2
 */
export class TreeMultiset<K> extends AbstractBag<K> {
  static readonly traits = traits;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: OrderOptions<K>) {
    super(new BTreeEngine(true, readOptions(options, ['compare']), 'count'));
    if (keys != null) this[ENGINE].load(checkIterable(keys));
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'TreeMultiset';
  }

  /** Adds copies of `key`. O(log n). */
  add(key: K, copies = 1): this {
    checkWholeNumber(copies, 'The number of copies');
    if (copies > Number.MAX_SAFE_INTEGER - this[ENGINE].size) {
      throw new RangeError('A multiset cannot count more than Number.MAX_SAFE_INTEGER copies.');
    }
    if (copies === 0) this[ENGINE].checkKey(key);
    else this[ENGINE].put(key, copies, false);
    return this;
  }

  /** Removes up to `copies` of `key`, which may be `Infinity`. Tells whether any went. O(log n). */
  delete(key: K, copies = 1): boolean {
    if (copies !== Infinity) checkWholeNumber(copies, 'The number of copies');
    this[ENGINE].checkUnlocked();
    const cursor = copies > 0 ? this[ENGINE].find(key) : undefined;
    removeCopies(cursor, copies);
    return cursor !== undefined;
  }

  /** Removes all copies of the keys that pass, and counts the copies. Each key is asked once. O(n). */
  deleteIf(test: (key: K, copies: number) => unknown): number {
    return removeIf(this[ENGINE], test, test);
  }

  /** The number of copies of `key`. O(log n). */
  countOf(key: K): number {
    return this[ENGINE].find(key)?.count ?? 0;
  }

  /** Whether there is a copy of `key`. O(log n). */
  has(key: K): boolean {
    return this[ENGINE].has(key);
  }

  /** Removes and returns one copy of the smallest key. O(log n). */
  popFirst(): K | undefined {
    this[ENGINE].checkUnlocked();
    return removeCopies(this[ENGINE].cursorAt(0), 1);
  }

  /** Removes and returns one copy of the greatest key. O(log n). */
  popLast(): K | undefined {
    this[ENGINE].checkUnlocked();
    return removeCopies(this[ENGINE].cursorAt(this[ENGINE].size - 1), 1);
  }

  /** Every copy in the range, in order, lazily and live. */
  keys(range?: TreeRange<K>): ContainerIterator<K> {
    const engine = this[ENGINE];
    return new MultisetIterator(engine, engine.readRange(range), Projection.keys).start();
  }

  [Symbol.iterator](): ContainerIterator<K> {
    return this.keys();
  }
}
