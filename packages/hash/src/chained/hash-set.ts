import type { Handle, SetContainer, SetLike } from '@pbds/core-policies';
import { defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import type { HashOptions } from '../policies/contracts.js';
import { AbstractHashSet } from '../table/abstract-hash-set.js';
import { ChainedHandle } from './chained-handle.js';
import { createChainedTable, type ChainedTable } from './chained-table.js';
import { likeBuiltIn } from './like-built-in.js';

export interface HashSet<K> {
  /** A new set of the keys in either. O(n + m) expected. */
  union<U>(other: SetLike<U>): HashSet<K | U>;
  /** A new set of the keys in both. O(n + m) expected. */
  intersection<U>(other: SetLike<U>): HashSet<K & U>;
  /** A new set of the keys here that `other` lacks. O(n + m) expected. */
  difference<U>(other: SetLike<U>): HashSet<K>;
  /** A new set of the keys in exactly one of the two. O(n + m) expected. */
  symmetricDifference<U>(other: SetLike<U>): HashSet<K | U>;
}

/**
 * A hash set that can replace `Set`: the same methods, insertion order and live iteration. It also
 * takes keys that compare by contents, holds more than 2²⁴ of them, and can be tuned.
 *
 * @example
 * new HashSet([[0, 0], [0, 0]], structural).size; // 1
 */
export class HashSet<K> extends AbstractHashSet<K, HashOptions<K>> implements SetContainer<K> {
  /** What this structure guarantees. */
  static readonly traits = defineTraits({
    tag: 'chained-hash',
    kinds: ['chained-hash', 'hash', 'associative', 'container'],
    shape: 'set',
    orderPreserving: false,
    reverseIteration: false,
    invalidation: 'point',
    deleteCanThrow: false,
    splitJoinCanThrow: false,
  });

  static {
    const { prototype } = this;
    likeBuiltIn(prototype, {
      clear: prototype.clear,
      forEach: prototype.forEach,
      entries: prototype.entries,
      values: prototype.values,
      union: prototype.union,
      intersection: prototype.intersection,
      difference: prototype.difference,
      symmetricDifference: prototype.symmetricDifference,
      isSubsetOf: prototype.isSubsetOf,
      isSupersetOf: prototype.isSupersetOf,
      isDisjointFrom: prototype.isDisjointFrom,
      keys: prototype.values,
      [Symbol.iterator]: prototype.values,
    });
  }

  /** This class, as on `Set`. */
  static get [Symbol.species](): typeof HashSet {
    return this;
  }

  /** @internal */
  declare protected readonly setData: ChainedTable<K, K>;

  /** O(n) expected. */
  constructor(keys: Iterable<K> | null = null, options?: HashOptions<K>) {
    super(createChainedTable(options, false), keys);
  }

  get traits(): typeof HashSet.traits {
    return HashSet.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'HashSet';
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.setData.size;
  }

  /** Adds `key` unless it is present. O(1) expected, amortised. */
  add(key: K): this {
    const table = this.setData;
    table.checkUnlocked();
    const position = table.locate(key);
    if (position < 0) table.append(position, key, key);
    return this;
  }

  /** Adds `key` unless it is present, and tells whether it did. O(1) expected, amortised. */
  insert(key: K): boolean {
    const table = this.setData;
    table.checkUnlocked();
    const position = table.locate(key);
    if (position < 0) table.append(position, key, key);
    return position < 0;
  }

  /** Whether `key` is present. O(1) expected. */
  has(key: K): boolean {
    return this.setData.locate(key) >= 0;
  }

  /** The handle of `key`, which lasts until the entry is removed. O(1) expected. */
  find(key: K): Handle<K> | undefined {
    const position = this.setData.locate(key);
    return position < 0 ? undefined : new ChainedHandle(this.setData, position);
  }

  /** Removes `key`, and tells whether it was present. O(1) expected, amortised. */
  delete(key: K): boolean {
    return this.setData.remove(key);
  }

  /** @internal */
  protected createEmpty(): object {
    return new HashSet();
  }
}

keepShapesOf(new HashSet([0]), 0);
