import type { ContainerIterator } from '@pbds/core-policies';
import {
  checkIterable,
  checkWholeNumber,
  defineTraits,
  Projection,
} from '@pbds/core-policies/authoring';
import { readOptions, type OrderOptions } from '../policies/options.js';
import { AbstractBag } from '../shared/abstract-bag.js';
import { ENGINE, removeIf } from '../shared/abstract-special.js';
import { checkJSONSize } from '../shared/json-limit.js';
import type { TreeRange } from '../shared/range.js';
import { specialTraits } from '../shared/special-traits.js';
import { MultisetEngine } from './engine.js';
import { MultisetIterator } from './iterator.js';

const traits = defineTraits({
  ...specialTraits,
  tag: 'tree-multiset',
  kinds: ['tree-multiset', 'container'],
  reverseIteration: true,
});

function* withOneCopy<K>(keys: Iterable<K>): Generator<[K, number]> {
  for (const key of keys) yield [key, 1];
}

/** Removes one copy of the key at a rank, if there is one, and gives the key. */
function popAt<K>(engine: MultisetEngine<K>, rank: number): K | undefined {
  engine.checkUnlocked();
  const key = engine.cursorAt(rank)?.key;
  if (engine.size > 0) engine.removeCopies(rank, 1);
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

  /** @internal */
  declare protected readonly [ENGINE]: MultisetEngine<K>;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: OrderOptions<K>) {
    super(new MultisetEngine(readOptions(options, ['compare']).compare));
    if (keys != null) this[ENGINE].load(withOneCopy(checkIterable(keys)));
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
    else this[ENGINE].addCopies(key, copies);
    return this;
  }

  /** Removes up to `copies` of `key`, which may be `Infinity`. Tells whether any went. O(log n). */
  delete(key: K, copies = 1): boolean {
    if (copies !== Infinity) checkWholeNumber(copies, 'The number of copies');
    this[ENGINE].checkUnlocked();
    const cursor = copies > 0 ? this[ENGINE].find(key) : undefined;
    if (cursor !== undefined) this[ENGINE].removeCopies(cursor.rank, copies);
    return cursor !== undefined;
  }

  /** Removes all copies of the keys that pass, and counts the copies. Each key is asked once. O(n). */
  deleteIf(test: (key: K, copies: number) => unknown): number {
    return removeIf(this[ENGINE], test, test);
  }

  /** The number of copies of `key`. O(log n). */
  countOf(key: K): number {
    return this[ENGINE].get(key) ?? 0;
  }

  /** Whether there is a copy of `key`. O(log n). */
  has(key: K): boolean {
    return this[ENGINE].has(key);
  }

  /** Removes and returns one copy of the smallest key. O(log n). */
  popFirst(): K | undefined {
    return popAt(this[ENGINE], 0);
  }

  /** Removes and returns one copy of the greatest key. O(log n). */
  popLast(): K | undefined {
    return popAt(this[ENGINE], this[ENGINE].size - 1);
  }

  /** Every copy in the range, in order, lazily and live. */
  keys(range?: TreeRange<K>): ContainerIterator<K> {
    const engine = this[ENGINE];
    return new MultisetIterator(engine, engine.readRange(range), Projection.keys).start();
  }

  /**
   * Every copy, in an array from which the constructor rebuilds the multiset. O(size).
   *
   * @throws RangeError for more than 2²⁶ copies. Store each key with its `countOf` instead.
   */
  override toJSON(): K[] {
    checkJSONSize(this.size, 'Store each key of the multiset with its countOf instead.');
    return super.toJSON();
  }

  [Symbol.iterator](): ContainerIterator<K> {
    return this.keys();
  }
}
