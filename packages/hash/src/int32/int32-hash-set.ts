import type { SetContainer, SetLike } from '@pbds/core-policies';
import type { Int32HashSetOptions } from '../policies/contracts.js';
import { AbstractHashSet } from '../shared/abstract-hash-set.js';
import { SET_ENGINE } from '../shared/container.js';
import { hashTraits } from '../shared/traits.js';
import { createInt32Engine } from './options.js';

export interface Int32HashSet {
  union<U>(other: SetLike<U>): Int32HashSet & SetContainer<number | U>;
  intersection<U>(other: SetLike<U>): Set<number & U> & SetContainer<number & U> & Int32HashSet;
  difference<U>(other: SetLike<U>): Int32HashSet;
  symmetricDifference<U>(other: SetLike<U>): Int32HashSet & SetContainer<number | U>;
}

/**
 * The fastest and smallest set, for 32-bit signed integers. Adding another key throws, and looking
 * one up finds nothing.
 */
export class Int32HashSet extends AbstractHashSet<number, Int32HashSetOptions> {
  /** What this structure guarantees. */
  static readonly traits = hashTraits('int32-hash', 'set', 'basic');

  /** O(n) expected. */
  constructor(keys: Iterable<number> | null = null, options?: Int32HashSetOptions) {
    super(createInt32Engine(options, false), keys);
  }

  get traits(): typeof Int32HashSet.traits {
    return Int32HashSet.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'Int32HashSet';
  }

  /** Whether `key` is present. O(1) expected. */
  override has(key: number): boolean {
    return this[SET_ENGINE].locate(key) >= 0;
  }

  /** Adds `key` unless it is present. O(1) expected, amortised. */
  override add(key: number): this {
    const position = this[SET_ENGINE].beginWrite().locate(key);
    if (position < 0) this[SET_ENGINE].append(position, key, key);
    return this;
  }
}
