import {
  checkEntry,
  checkFunction,
  checkIterable,
  Projection,
} from '@pbds/core-policies/authoring';
import type { ContainerIterator } from '@pbds/core-policies';
import { AbstractHash } from './abstract-hash.js';
import type { Table } from './table.js';

/**
 * The base of the three hash maps. Each has its own copy of `get`, `set` and their like: V8 keeps
 * type feedback by method, and a shared one would meet three kinds of table and not be inlined.
 */
export abstract class AbstractHashMap<K, V, O extends object> extends AbstractHash<
  K,
  V,
  [K, V],
  O
> {
  /**
   * Sets call theirs `setData`, so that a map's method throws on a set, as those of `Map` do.
   *
   * @internal
   */
  protected readonly mapData: Table<K, V>;

  /** @internal */
  constructor(table: Table<K, V>, entries: Iterable<readonly [K, V]> | null) {
    super();
    this.mapData = table;
    if (entries === null) return;
    // As in `Map`, `set` is read once, and a subclass's sees every entry.
    const { set } = this;
    checkFunction(set, 'set');
    for (const entry of checkIterable(entries)) {
      checkEntry(entry);
      set.call(this, entry[0], entry[1]);
    }
  }

  /** @internal */
  protected get table(): Table<K, V> {
    return this.mapData;
  }

  abstract set(key: K, value: V): this;

  /** Removes everything, and gives back all memory but the reserved room. */
  clear(): void {
    this.mapData.clear();
  }

  /** Calls `callback` for each entry, in the order of iteration. O(n). */
  override forEach(
    callback: (value: V, key: K, map: this) => void,
    thisArg: unknown = undefined,
  ): void {
    this.mapData.forEach(callback, thisArg, this);
  }

  /** An independent map with the same entries, order and policies. O(capacity). */
  clone(): this {
    return this.copyWith({ mapData: this.mapData.clone() });
  }

  /** The keys. A whole pass is O(capacity). */
  keys(): ContainerIterator<K> {
    return this.mapData.iterate(Projection.keys);
  }

  /** The values. A whole pass is O(capacity). */
  values(): ContainerIterator<V> {
    return this.mapData.iterate(Projection.values);
  }

  /** The entries. A whole pass is O(capacity). */
  entries(): ContainerIterator<[K, V]> {
    return this.mapData.iterate(Projection.entries);
  }

  /** The same as `entries()`. */
  [Symbol.iterator](): ContainerIterator<[K, V]> {
    return this.entries();
  }
}
