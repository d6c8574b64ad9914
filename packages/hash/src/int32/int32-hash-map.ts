import type { MapContainer, MapHandle } from '@pbds/core-policies';
import { checkFunction, defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import type { Int32HashMapOptions } from '../policies/contracts.js';
import { AbstractHashMap } from '../table/abstract-hash-map.js';
import { SlotHandle } from '../table/open-addressing.js';
import { checkKey, createInt32Table, type Int32Table } from './int32-table.js';

/**
 * The fastest and smallest map, for keys that are 32-bit signed integers. Inserting another key
 * throws, and looking one up finds nothing.
 *
 * @example
 * const parents = new Int32HashMap(null, { values: Int32Array });
 */
export class Int32HashMap<V>
  extends AbstractHashMap<number, V, Int32HashMapOptions<V>>
  implements MapContainer<number, V>
{
  /** What this structure guarantees. */
  static readonly traits = defineTraits({
    tag: 'int32-hash',
    kinds: ['int32-hash', 'hash', 'associative', 'container'],
    shape: 'map',
    orderPreserving: false,
    reverseIteration: false,
    invalidation: 'basic',
    deleteCanThrow: false,
    splitJoinCanThrow: false,
  });

  /** @internal */
  declare protected readonly mapData: Int32Table<V>;

  /** O(n) expected. */
  constructor(
    entries: Iterable<readonly [number, V]> | null = null,
    options?: Int32HashMapOptions<V>,
  ) {
    super(createInt32Table(options, true), entries);
  }

  get traits(): typeof Int32HashMap.traits {
    return Int32HashMap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'Int32HashMap';
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.mapData.size;
  }

  /** The value of `key`, if it is present. O(1) expected. */
  get(key: number): V | undefined {
    return this.mapData.get(key);
  }

  /** Adds the entry, or replaces the value of a present key. O(1) expected, amortised. */
  set(key: number, value: V): this {
    this.mapData.put(key, value);
    return this;
  }

  /** Adds the entry unless `key` is present, and tells whether it did. O(1) expected, amortised. */
  insert(key: number, value: V): boolean {
    const table = this.mapData;
    table.checkUnlocked();
    const slot = table.locate(key);
    if (slot < 0) table.append(slot, key, value);
    return slot < 0;
  }

  /** The value of `key`, after inserting `value` if it was absent. O(1) expected, amortised. */
  getOrInsert(key: number, value: V): V {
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
  getOrInsertComputed(key: number, compute: (key: number) => V): V {
    const table = this.mapData;
    checkFunction(compute, 'The callback');
    const slot = table.locate(key);
    if (slot >= 0) return table.valueAt(slot);
    checkKey(key);
    const value = compute(key | 0);
    table.put(key, value);
    return value;
  }

  /** Whether `key` is present. O(1) expected. */
  has(key: number): boolean {
    return this.mapData.locate(key) >= 0;
  }

  /** The handle of `key`, which lasts until the next insert, removal or resize. O(1) expected. */
  find(key: number): MapHandle<number, V> | undefined {
    const slot = this.mapData.locate(key);
    return slot < 0 ? undefined : new SlotHandle(this.mapData, slot);
  }

  /** Removes `key`, and tells whether it was present. O(1) expected, amortised. */
  delete(key: number): boolean {
    return this.mapData.remove(key);
  }
}

keepShapesOf(new Int32HashMap([[0, 0]]), 0);
