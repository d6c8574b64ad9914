/* One run of all entries in key order. An entry's rank is its index. */
import type { ContainerIterator, KeyRange } from '@pbds/core-policies';
import { foreignHandleError, type Projection } from '@pbds/core-policies/authoring';
import { childAt, partCount, type BinarySubtree } from '../shared/binary/parts.js';
import { BinaryView } from '../shared/binary/view.js';
import { removeEntry } from '../shared/runs/edit.js';
import { CodedEngine } from '../shared/runs/engine.js';
import { appendFrom, concat, lengthOf, slice, type Run } from '../shared/runs/run.js';
import { fitSkip } from '../shared/runs/skip.js';
import { SortedArrayCursor } from './cursor.js';
import { SortedArrayIterator } from './iterator.js';
import { Midpoint } from './midpoint.js';

export class SortedArrayEngine<K, V, S> extends CodedEngine<K, V, S> {
  /** While it is empty, it may have the arrays of another kind of key. */
  run: Run<K> = this.createRun();
  /** The greatest size since the arrays were last copied, which their capacity follows. */
  private peak = 0;
  /** Built by the first summary query after an insert or removal. */
  private midpoints: Midpoint | null = null;

  protected get lastRun(): Run<K> {
    return this.run;
  }

  get(key: K): V | undefined {
    const index = this.indexOf(key);
    return index < 0 ? undefined : this.valueIn(this.run, index);
  }

  has(key: K): boolean {
    return this.indexOf(key) >= 0;
  }

  find(key: K): SortedArrayCursor<K, V> | undefined {
    return this.cursorAt(this.indexOf(key));
  }

  put(key: K, value: V, overwrite: boolean): boolean {
    key = this.admit(key);
    const code = this.checkedCodeOf(key);
    if (this.size === 0) this.run = this.createRun();
    const found = this.searchIn(this.run, key, code, this.compare, 0);
    if (found >= 0) {
      if (overwrite && !this.isSet) this.setValue(found, value);
      return false;
    }
    this.insertInto(this.run, ~found, code, key, value, 1);
    this.changed();
    return true;
  }

  setValue(index: number, value: V): void {
    this.run.items![index] = value;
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
    removeEntry(this.run, rank);
    this.changed();
    if (this.size * 4 + 16 < this.peak) this.setRun(slice(this.run));
  }

  rank(key: K, inclusive: boolean, compare = this.compare): number {
    this.checkKey(key);
    if (this.size === 0) return 0;
    const code = this.checkedCodeOf(key, compare);
    return ~this.searchIn(this.run, key, code, compare, inclusive ? 1 : -1);
  }

  partitionPoint(isBefore: (key: K) => boolean): number {
    return this.partitionPointIn(this.run, isBefore);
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

  protected build(runs: Run<K>[]): void {
    const all = this.createRun();
    for (const run of runs) {
      for (let index = 0; index < lengthOf(run); index++) appendFrom(all, run, index);
    }
    // Arrays that grew by `push` have room to spare, which `slice` leaves behind.
    this.setRun(slice(all));
  }

  copyInto(target: this): void {
    target.kind = this.kind;
    target.setRun(slice(this.run));
  }

  splitAt(rank: number, target: this): void {
    target.kind = this.kind;
    target.setRun(slice(this.run, rank));
    this.setRun(slice(this.run, 0, rank));
  }

  absorb(other: this, below: boolean): void {
    this.kind = other.kind;
    if (this.size === 0) this.setRun(other.run);
    else this.setRun(below ? concat(other.run, this.run) : concat(this.run, other.run));
    other.clear();
  }

  clear(): void {
    this.setRun(this.createRun());
  }

  view(): BinaryView<K, V, S> {
    return new BinaryView<K, V, S>(this, this.top());
  }

  top(): Midpoint {
    if (this.summary === undefined) return new Midpoint(0, this.size);
    return (this.midpoints ??= new Midpoint(0, this.size));
  }

  partCount(node: BinarySubtree): number {
    return partCount(node);
  }

  childAt(node: BinarySubtree, part: number): BinarySubtree | null {
    return childAt(node, part);
  }

  keyAt(node: Midpoint): K {
    return this.keyIn(this.run, node.index);
  }

  valueAt(node: Midpoint): V {
    return this.valueIn(this.run, node.index);
  }

  private indexOf(key: K): number {
    if (this.size === 0 || !this.admits(key)) return -1;
    return this.searchIn(this.run, key, this.codeOf(key), this.lookupCompare, 0);
  }

  private setRun(run: Run<K>): void {
    this.run = run;
    this.peak = 0;
    this.changed();
    if (this.size > 0) fitSkip(this, run);
  }

  private changed(): void {
    this.size = lengthOf(this.run);
    this.peak = Math.max(this.peak, this.size);
    this.midpoints = null;
    this.version++;
  }
}
