import { checkFunction } from '@pbds/core-policies/authoring';
import type { HashOptions } from '../policies/contracts.js';
import { AbstractHashMap } from '../shared/abstract-hash-map.js';
import { hashTraits } from '../shared/traits.js';
import { ChainedEngine, readChainedOptions } from './engine.js';
import { likeBuiltIn } from './like-built-in.js';

/**
 * A hash map that can replace `Map`: the same methods, insertion order and live iteration. It also
 * takes keys that compare by contents, holds more than 2²⁴ entries, and can be tuned.
 *
 * @example
 * const board = new HashMap<[number, number], string>(null, structural);
 * board.set([4, 2], 'rook').get([4, 2]); // 'rook'
 */
export class HashMap<K, V> extends AbstractHashMap<K, V, HashOptions<K>> {
  /** What this structure guarantees. */
  static readonly traits = hashTraits('chained-hash', 'map', 'point');

  /** This class, as on `Map`. */
  static get [Symbol.species](): typeof HashMap {
    return this;
  }

  /** Gathers `items` in arrays, under the key that `keyOf` gives each. O(n) expected. */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options: HashOptions<K> | undefined = undefined,
  ): HashMap<K, T[]> {
    checkFunction(keyOf, 'The callback');
    const groups = new HashMap<K, T[]>(null, options);
    let index = 0;
    for (const item of items) groups.getOrInsertComputed(keyOf(item, index++), () => []).push(item);
    return groups;
  }

  /** O(n) expected. */
  constructor(entries: Iterable<readonly [K, V]> | null = null, options?: HashOptions<K>) {
    super(new ChainedEngine(readChainedOptions(options), true), entries);
  }

  get traits(): typeof HashMap.traits {
    return HashMap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'HashMap';
  }
}

likeBuiltIn(HashMap, HashMap.prototype.entries, [Symbol.iterator]);
