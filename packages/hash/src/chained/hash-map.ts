import type { MapContainer, MapHandle } from '@pbds/core-policies';
import { checkFunction, defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import type { HashOptions } from '../policies/contracts.js';
import { AbstractHashMap } from '../table/abstract-hash-map.js';
import { ChainedHandle } from './chained-handle.js';
import { createChainedTable, type ChainedTable } from './chained-table.js';
import { likeBuiltIn } from './like-built-in.js';

/**
 * A hash map that can replace `Map`: the same methods, insertion order and live iteration. It also
 * takes keys that compare by contents, holds more than 2²⁴ entries, and can be tuned.
 *
 * @example
 * const board = new HashMap<[number, number], string>(null, structural);
 * board.set([4, 2], 'rook').get([4, 2]); // 'rook'
 */
export class HashMap<K, V>
  extends AbstractHashMap<K, V, HashOptions<K>>
  implements MapContainer<K, V>
{
  /** What this structure guarantees. */
  static readonly traits = defineTraits({
    tag: 'chained-hash',
    kinds: ['chained-hash', 'hash', 'associative', 'container'],
    shape: 'map',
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
      keys: prototype.keys,
      [Symbol.iterator]: prototype.entries,
    });
  }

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
    const table = groups.mapData;
    let index = 0;
    for (const item of items) {
      const key = keyOf(item, index++);
      const position = table.locate(key);
      if (position < 0) table.append(position, key, [item]);
      else table.valueAt(position).push(item);
    }
    return groups;
  }

  /** @internal */
  declare protected readonly mapData: ChainedTable<K, V>;

  /** O(n) expected. */
  constructor(entries: Iterable<readonly [K, V]> | null = null, options?: HashOptions<K>) {
    super(createChainedTable(options, true), entries);
  }

  get traits(): typeof HashMap.traits {
    return HashMap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'HashMap';
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.mapData.size;
  }

  /** The value of `key`, if it is present. O(1) expected. */
  get(key: K): V | undefined {
    return this.mapData.get(key);
  }

  /** Adds the entry, or replaces the value of a present key. O(1) expected, amortised. */
  set(key: K, value: V): this {
    const table = this.mapData;
    table.checkUnlocked();
    const position = table.locate(key);
    if (position < 0) table.append(position, key, value);
    else table.write(position, value);
    return this;
  }

  /** Adds the entry unless `key` is present, and tells whether it did. O(1) expected, amortised. */
  insert(key: K, value: V): boolean {
    const table = this.mapData;
    table.checkUnlocked();
    const position = table.locate(key);
    if (position < 0) table.append(position, key, value);
    return position < 0;
  }

  /** The value of `key`, after inserting `value` if it was absent. O(1) expected, amortised. */
  getOrInsert(key: K, value: V): V {
    const table = this.mapData;
    const position = table.locate(key);
    if (position >= 0) return table.valueAt(position);
    table.checkUnlocked();
    table.append(position, key, value);
    return value;
  }

  /**
   * The value of `key`, computed and stored if it was absent. `compute` may change the map.
   * O(1) expected, amortised.
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const table = this.mapData;
    checkFunction(compute, 'The callback');
    const position = table.locate(key);
    if (position >= 0) return table.valueAt(position);
    const value = compute(table.canonical(key));
    table.put(key, value);
    return value;
  }

  /** Whether `key` is present. O(1) expected. */
  has(key: K): boolean {
    return this.mapData.locate(key) >= 0;
  }

  /** The handle of `key`, which lasts until the entry is removed. O(1) expected. */
  find(key: K): MapHandle<K, V> | undefined {
    const position = this.mapData.locate(key);
    return position < 0 ? undefined : new ChainedHandle(this.mapData, position);
  }

  /** Removes `key`, and tells whether it was present. O(1) expected, amortised. */
  delete(key: K): boolean {
    return this.mapData.remove(key);
  }
}

keepShapesOf(new HashMap([[0, 0]]), 0);
