import type { ContainerIterator, KeyRange } from '@pbds/core-policies';
import { foreignHandleError, unorderedError, type Projection } from '@pbds/core-policies/authoring';
import { childAt, partCount, type BinarySubtree } from '../binary/parts.js';
import { BinaryView } from '../binary/view.js';
import { checkedCompare } from '../checked-compare.js';
import { chooseKernel } from '../kernels/choose-kernel.js';
import type { Kernel, KeyRun } from '../kernels/kernel.js';
import { insertItem, removeItem } from '../kernels/shift.js';
import { TreeEngine } from '../tree-engine.js';
import { SortedArrayCursor } from './cursor.js';
import { SortedArrayIterator } from './iterator.js';
import { Midpoint } from './midpoint.js';

/** Parallel arrays of keys and values in key order. An entry's rank is its index. */
export class SortedArrayEngine<K, V, S> extends TreeEngine<K, V, S> {
  private kernel: Kernel<K> = chooseKernel(this);
  readonly run: KeyRun<K> = { keys: this.kernel.pack([]), digests: null, prefix: '' };
  /** In a set, the very same array as the keys. */
  values: V[] = this.isSet ? (this.run.keys as never) : [];
  /** The greatest size since the arrays were last copied, which their capacity follows. */
  private peak = 0;
  /** Built by the first summary query after an insert or removal. */
  private midpoints: Midpoint | null = null;

  get(key: K): V | undefined {
    const index = this.indexOf(key);
    return index < 0 ? undefined : this.values[index];
  }

  has(key: K): boolean {
    return this.indexOf(key) >= 0;
  }

  find(key: K): SortedArrayCursor<K, V> | undefined {
    return this.cursorAt(this.indexOf(key));
  }

  put(key: K, value: V, overwrite: boolean): boolean {
    key = this.admit(key);
    const found = this.kernel.search(this.run, key, this.compare);
    if (found >= 0) {
      if (overwrite && !this.isSet) this.setValue(found, value);
      return false;
    }
    this.kernel.insert(this.run, ~found, key);
    if (!this.isSet) insertItem(this.values, ~found, value);
    this.changed();
    return true;
  }

  setValue(index: number, value: V): void {
    this.values[index] = value;
    this.midpoints?.markStale(index);
    this.revision++;
  }

  remove(key: K): boolean {
    this.checkUnlocked();
    const index = this.indexOf(key);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeAt(rank: number): void {
    this.kernel.remove(this.run, rank);
    if (!this.isSet) removeItem(this.values, rank);
    this.changed();
    if (this.size * 4 + 16 < this.peak) this.takeSlice(this, 0, this.size);
  }

  rank(key: K, inclusive: boolean): number {
    this.checkKey(key);
    const found = this.kernel.search(this.run, key, this.compare);
    return found < 0 ? ~found : found + (inclusive ? 1 : 0);
  }

  cursorAt(rank: number): SortedArrayCursor<K, V> | undefined {
    return rank < 0 || rank >= this.size ? undefined : new SortedArrayCursor(this, rank);
  }

  rankOf(cursor: unknown): number {
    if (cursor instanceof SortedArrayCursor && cursor.engine === this) return cursor.rank;
    throw foreignHandleError();
  }

  iterate<T>(range: KeyRange<K>, projection: Projection): ContainerIterator<T> {
    return new SortedArrayIterator(this, range, projection).start();
  }

  /** Sorts the input first, since inserting it one by one would take quadratic time. */
  override load(items: Iterable<unknown>): void {
    const entries: [K, V][] = [];
    this.readItems(items, (key, value) => {
      if (entries.length === 0) this.admit(key);
      else if (!this.admits(key)) throw unorderedError(key, entries[0][0]);
      entries.push([key, value]);
    });
    // The sort is stable, and linear on sorted input. It also takes `undefined` keys, being of pairs.
    entries.sort((a, b) => checkedCompare(this.compare, a[0], b[0]));
    super.load(this.isSet ? entries.map((entry) => entry[0]) : entries);
  }

  override copyInto(target: this): void {
    target.takeSlice(this, 0, this.size);
  }

  removeFlagged(flags: Uint8Array): void {
    const kept = (_: unknown, index: number): boolean => !flags[index];
    this.build(this.run.keys.filter(kept), this.values.filter(kept));
  }

  splitAt(rank: number, target: this): void {
    target.takeSlice(this, rank, this.size);
    this.takeSlice(this, 0, rank);
  }

  absorb(other: this, below: boolean): void {
    this.setKind(other.kind);
    const [lower, upper] = below ? [other, this] : [this, other];
    this.build(lower.run.keys.concat(upper.run.keys), lower.values.concat(upper.values));
    other.clear();
  }

  clear(): void {
    this.build([], []);
  }

  view(): BinaryView<K, V, S> {
    return new BinaryView(this, this.top());
  }

  top(): Midpoint {
    return (this.midpoints ??= new Midpoint(0, this.size));
  }

  partCount(node: BinarySubtree): number {
    return partCount(node);
  }

  childAt(node: BinarySubtree, part: number): BinarySubtree | null {
    return childAt(node, part);
  }

  keyAt(node: Midpoint): K {
    return this.run.keys.at(node.index)!;
  }

  valueAt(node: Midpoint): V {
    return this.values.at(node.index)!;
  }

  protected build(keys: K[], values: V[]): void {
    // Arrays that grew by `push` have room to spare, which `slice` leaves behind.
    this.setArrays(this.kernel.pack(keys).slice(), this.isSet ? values : values.slice());
  }

  protected override setKind(kind: this['kind']): void {
    if (kind === this.kind) return;
    this.kind = kind;
    this.kernel = chooseKernel(this);
    this.clear();
  }

  private indexOf(key: K): number {
    return this.admits(key) ? this.kernel.search(this.run, key, this.lookupCompare) : -1;
  }

  private takeSlice(source: this, from: number, to: number): void {
    this.setKind(source.kind);
    this.setArrays(
      source.run.keys.slice(from, to),
      this.isSet ? [] : source.values.slice(from, to),
    );
  }

  private setArrays(keys: K[], values: V[]): void {
    this.run.keys = keys;
    this.run.digests = null;
    this.values = this.isSet ? (keys as never) : values;
    this.peak = 0;
    this.changed();
  }

  private changed(): void {
    this.size = this.run.keys.length;
    this.peak = Math.max(this.peak, this.size);
    this.midpoints = null;
    this.version++;
  }
}
