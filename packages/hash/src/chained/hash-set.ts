import type { SetLike } from '@pbds/core-policies';
import { keepShapesOf } from '@pbds/core-policies/authoring';
import type { HashOptions } from '../policies/contracts.js';
import { AbstractHashSet } from '../shared/abstract-hash-set.js';
import { hashTraits } from '../shared/traits.js';
import { ChainedEngine, readChainedOptions } from './engine.js';
import { likeBuiltIn } from './like-built-in.js';

export interface HashSet<K> {
  union<U>(other: SetLike<U>): HashSet<K | U>;
  intersection<U>(other: SetLike<U>): HashSet<K & U>;
  difference<U>(other: SetLike<U>): HashSet<K>;
  symmetricDifference<U>(other: SetLike<U>): HashSet<K | U>;
}

/**
 * A hash set that can replace `Set`: the same methods, insertion order and live iteration. It also
 * takes keys that compare by contents, holds more than 2²⁴ of them, and can be tuned.
 *
 * @example
 * new HashSet([[0, 0], [0, 0]], structural).size; // 1
 */
export class HashSet<K> extends AbstractHashSet<K, HashOptions<K>> {
  /** What this structure guarantees. */
  static readonly traits = hashTraits('chained-hash', 'set', 'point');

  /** This class, as on `Set`. */
  static get [Symbol.species](): typeof HashSet {
    return this;
  }

  /** O(n) expected. */
  constructor(keys: Iterable<K> | null = null, options?: HashOptions<K>) {
    super(new ChainedEngine(readChainedOptions(options), false), keys);
  }

  get traits(): typeof HashSet.traits {
    return HashSet.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'HashSet';
  }
}

likeBuiltIn(HashSet, HashSet.prototype.values, ['keys', Symbol.iterator]);

// V8 discards a class's compiled code when it collects the last instance. Keeping one alive doubles
// the speed of a program that makes and drops many small sets.
keepShapesOf(new HashSet([0]), 0);
