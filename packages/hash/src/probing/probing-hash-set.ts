import type { Handle, SetContainer, SetLike } from '@pbds/core-policies';
import { defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import type { ProbingHashOptions } from '../policies/contracts.js';
import { AbstractHashSet } from '../table/abstract-hash-set.js';
import { SlotHandle } from '../table/open-addressing.js';
import { createProbingTable, type ProbingTable } from './probing-table.js';

export interface ProbingHashSet<K> {
  /** A new set of the keys in either. O(n + m) expected. */
  union<U>(other: SetLike<U>): ProbingHashSet<K | U>;
  /** A new set of the keys in both. O(n + m) expected. */
  intersection<U>(other: SetLike<U>): ProbingHashSet<K & U>;
  /** A new set of the keys here that `other` lacks. O(n + m) expected. */
  difference<U>(other: SetLike<U>): ProbingHashSet<K>;
  /** A new set of the keys in exactly one of the two. O(n + m) expected. */
  symmetricDifference<U>(other: SetLike<U>): ProbingHashSet<K | U>;
}

/**
 * A hash set with open addressing. It gives up the insertion order, live iteration and lasting
 * handles of `HashSet` for one memory access fewer in each lookup.
 */
export class ProbingHashSet<K>
  extends AbstractHashSet<K, ProbingHashOptions<K>>
  implements SetContainer<K>
{
  /** What this structure guarantees. */
  static readonly traits = defineTraits({
    tag: 'probing-hash',
    kinds: ['probing-hash', 'hash', 'associative', 'container'],
    shape: 'set',
    orderPreserving: false,
    reverseIteration: false,
    invalidation: 'basic',
    deleteCanThrow: false,
    splitJoinCanThrow: false,
  });

  /** @internal */
  declare protected readonly setData: ProbingTable<K, K>;

  /** O(n) expected. */
  constructor(keys: Iterable<K> | null = null, options?: ProbingHashOptions<K>) {
    super(createProbingTable(options, false), keys);
  }

  get traits(): typeof ProbingHashSet.traits {
    return ProbingHashSet.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'ProbingHashSet';
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.setData.size;
  }

  /** Adds `key` unless it is present. O(1) expected, amortised. */
  add(key: K): this {
    const table = this.setData;
    table.checkUnlocked();
    const slot = table.locate(key);
    if (slot < 0) table.append(slot, key, key);
    return this;
  }

  /** Adds `key` unless it is present, and tells whether it did. O(1) expected, amortised. */
  insert(key: K): boolean {
    const table = this.setData;
    table.checkUnlocked();
    const slot = table.locate(key);
    if (slot < 0) table.append(slot, key, key);
    return slot < 0;
  }

  /** Whether `key` is present. O(1) expected. */
  has(key: K): boolean {
    return this.setData.locate(key) >= 0;
  }

  /** The handle of `key`, which lasts until the next insert, removal or resize. O(1) expected. */
  find(key: K): Handle<K> | undefined {
    const slot = this.setData.locate(key);
    return slot < 0 ? undefined : new SlotHandle(this.setData, slot);
  }

  /** Removes `key`, and tells whether it was present. O(1) expected, amortised. */
  delete(key: K): boolean {
    return this.setData.remove(key);
  }

  /** @internal */
  protected createEmpty(): object {
    return new ProbingHashSet();
  }
}

keepShapesOf(new ProbingHashSet([0]), 0);
