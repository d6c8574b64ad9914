import type { Handle, SetContainer, SetLike } from '@pbds/core-policies';
import { defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import type { Int32HashSetOptions } from '../policies/contracts.js';
import { AbstractHashSet } from '../table/abstract-hash-set.js';
import { SlotHandle } from '../table/open-addressing.js';
import { createInt32Table, type Int32Table } from './int32-table.js';

export interface Int32HashSet {
  /** A new set of the keys in either. O(n + m) expected. */
  union<U>(other: SetLike<U>): Int32HashSet & SetContainer<number | U>;
  /** A new set of the keys in both. O(n + m) expected. */
  intersection<U>(other: SetLike<U>): Set<number & U> & SetContainer<number & U> & Int32HashSet;
  /** A new set of the keys here that `other` lacks. O(n + m) expected. */
  difference<U>(other: SetLike<U>): Int32HashSet;
  /** A new set of the keys in exactly one of the two. O(n + m) expected. */
  symmetricDifference<U>(other: SetLike<U>): Int32HashSet & SetContainer<number | U>;
}

/**
 * The fastest and smallest set, for 32-bit signed integers. Adding another key throws, and looking
 * one up finds nothing.
 */
export class Int32HashSet
  extends AbstractHashSet<number, Int32HashSetOptions>
  implements SetContainer<number>
{
  /** What this structure guarantees. */
  static readonly traits = defineTraits({
    tag: 'int32-hash',
    kinds: ['int32-hash', 'hash', 'associative', 'container'],
    shape: 'set',
    orderPreserving: false,
    reverseIteration: false,
    invalidation: 'basic',
    deleteCanThrow: false,
    splitJoinCanThrow: false,
  });

  /** @internal */
  declare protected readonly setData: Int32Table<number>;

  /** O(n) expected. */
  constructor(keys: Iterable<number> | null = null, options?: Int32HashSetOptions) {
    super(createInt32Table(options, false), keys);
  }

  get traits(): typeof Int32HashSet.traits {
    return Int32HashSet.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'Int32HashSet';
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.setData.size;
  }

  /** Adds `key` unless it is present. O(1) expected, amortised. */
  add(key: number): this {
    this.setData.put(key, key);
    return this;
  }

  /** Adds `key` unless it is present, and tells whether it did. O(1) expected, amortised. */
  insert(key: number): boolean {
    const table = this.setData;
    table.checkUnlocked();
    const slot = table.locate(key);
    if (slot < 0) table.append(slot, key, key);
    return slot < 0;
  }

  /** Whether `key` is present. O(1) expected. */
  has(key: number): boolean {
    return this.setData.locate(key) >= 0;
  }

  /** The handle of `key`, which lasts until the next insert, removal or resize. O(1) expected. */
  find(key: number): Handle<number> | undefined {
    const slot = this.setData.locate(key);
    return slot < 0 ? undefined : new SlotHandle(this.setData, slot);
  }

  /** Removes `key`, and tells whether it was present. O(1) expected, amortised. */
  delete(key: number): boolean {
    return this.setData.remove(key);
  }

  /** @internal */
  protected createEmpty(): object {
    return new Int32HashSet();
  }
}

keepShapesOf(new Int32HashSet([0]), 0);
