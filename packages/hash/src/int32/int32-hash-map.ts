import type { Int32HashMapOptions } from '../policies/contracts.js';
import { AbstractHashMap } from '../shared/abstract-hash-map.js';
import { MAP_ENGINE } from '../shared/container.js';
import { hashTraits } from '../shared/traits.js';
import { createInt32Engine } from './options.js';

/**
 * The fastest and smallest map, for keys that are 32-bit signed integers. Inserting another key
 * throws, and looking one up finds nothing.
 *
 * @example
 * const parents = new Int32HashMap(null, { values: Int32Array });
 */
export class Int32HashMap<V> extends AbstractHashMap<number, V, Int32HashMapOptions<V>> {
  /** What this structure guarantees. */
  static readonly traits = hashTraits('int32-hash', 'map', 'basic');

  /** O(n) expected. */
  constructor(
    entries: Iterable<readonly [number, V]> | null = null,
    options?: Int32HashMapOptions<V>,
  ) {
    super(createInt32Engine(options, true), entries);
  }

  get traits(): typeof Int32HashMap.traits {
    return Int32HashMap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'Int32HashMap';
  }

  /** Whether `key` is present. O(1) expected. */
  override has(key: number): boolean {
    return this[MAP_ENGINE].locate(key) >= 0;
  }

  /** The value of `key`, if it is present. O(1) expected. */
  override get(key: number): V | undefined {
    return this[MAP_ENGINE].get(key);
  }

  /** Adds the entry, or replaces the value of a present key. O(1) expected, amortised. */
  override set(key: number, value: V): this {
    const engine = this[MAP_ENGINE].beginWrite();
    const position = engine.locate(key);
    if (position < 0) engine.append(position, key, value);
    else engine.write(position, value);
    return this;
  }
}
