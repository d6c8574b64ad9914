import type { MapContainer, MapHandle } from '@pbds/core-policies';
import { checkFunction, defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import type { ProbingHashOptions } from '../policies/contracts.js';
import { AbstractHashMap } from '../table/abstract-hash-map.js';
import { SlotHandle } from '../table/open-addressing.js';
import { createProbingTable, type ProbingTable } from './probing-table.js';

/**
 * A hash map with open addressing. It gives up the insertion order, live iteration and lasting
 * handles of `HashMap` for one memory access fewer in each lookup.
 */
export class ProbingHashMap<K, V>
  extends AbstractHashMap<K, V, ProbingHashOptions<K>>
  implements MapContainer<K, V>
{
  /** What this structure guarantees. */
  static readonly traits = defineTraits({
    tag: 'probing-hash',
    kinds: ['probing-hash', 'hash', 'associative', 'container'],
    shape: 'map',
    orderPreserving: false,
    reverseIteration: false,
    invalidation: 'basic',
    deleteCanThrow: false,
    splitJoinCanThrow: false,
  });

  /** @internal */
  declare protected readonly mapData: ProbingTable<K, V>;

  /** O(n) expected. */
  constructor(entries: Iterable<readonly [K, V]> | null = null, options?: ProbingHashOptions<K>) {
    super(createProbingTable(options, true), entries);
  }

  get traits(): typeof ProbingHashMap.traits {
    return ProbingHashMap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'ProbingHashMap';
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
    const slot = table.locate(key);
    if (slot < 0) table.append(slot, key, value);
    else table.write(slot, value);
    return this;
  }

  /** Adds the entry unless `key` is present, and tells whether it did. O(1) expected, amortised. */
  insert(key: K, value: V): boolean {
    const table = this.mapData;
    table.checkUnlocked();
    const slot = table.locate(key);
    if (slot < 0) table.append(slot, key, value);
    return slot < 0;
  }

  /** The value of `key`, after inserting `value` if it was absent. O(1) expected, amortised. */
  getOrInsert(key: K, value: V): V {
    const table = this.mapData;
    const slot = table.locate(key);
    if (slot >= 0) return table.valueAt(slot);
    table.checkUnlocked();
    table.append(slot, key, value);
    return value;
  }

  /**
   * The value of `key`, computed and stored if it was absent. `compute` may change the map.
   * O(1) expected, amortised.
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const table = this.mapData;
    checkFunction(compute, 'The callback');
    const slot = table.locate(key);
    if (slot >= 0) return table.valueAt(slot);
    const value = compute(table.canonical(key));
    table.put(key, value);
    return value;
  }

  /** Whether `key` is present. O(1) expected. */
  has(key: K): boolean {
    return this.mapData.locate(key) >= 0;
  }

  /** The handle of `key`, which lasts until the next insert, removal or resize. O(1) expected. */
  find(key: K): MapHandle<K, V> | undefined {
    const slot = this.mapData.locate(key);
    return slot < 0 ? undefined : new SlotHandle(this.mapData, slot);
  }

  /** Removes `key`, and tells whether it was present. O(1) expected, amortised. */
  delete(key: K): boolean {
    return this.mapData.remove(key);
  }
}

keepShapesOf(new ProbingHashMap([[0, 0]]), 0);
