/*
 * A B-tree that keeps equal keys, in the order of their arrival. Each key's value is a serial number,
 * which rises along a tie, and by which a loop finds its place there again.
 */
import type { Comparator } from '@pbds/core-policies';
import { copyKey } from '@pbds/core-policies/authoring';
import { BTreeEngine } from '../b-tree/engine.js';

export type Equality<T> = (a: T, b: T) => boolean;

/** Maps a deleted object to a token, so that a list can recognise it without keeping it alive. */
const deleteTokens = new WeakMap<object, object>();

export class SortedListEngine<T> extends BTreeEngine<T, number, unknown> {
  nextSerial = 0;
  /** A copy or token of the value that `removeValue` last removed, and the version after that. */
  private lastDeleted: unknown = undefined;
  private lastDeletedAt = -1;

  constructor(
    compare: Comparator<T>,
    readonly equals: Equality<T> | undefined,
  ) {
    super(false, { compare, summary: undefined }, 'keep');
  }

  override createEmpty(): this {
    const empty = new SortedListEngine(this.compare, this.equals);
    empty.nextSerial = this.nextSerial;
    return empty as this;
  }

  loadValues(values: Iterable<T>): void {
    this.load(Array.from(values, (value) => [value, this.nextSerial++]));
  }

  add(value: T): void {
    value = this.admit(value);
    const code = this.checkedCodeOf(value);
    this.insert(this.locate(value, code, this.compare, 1), value, code, this.nextSerial++);
  }

  /** The rank of the first of `value`'s ties that is the same value, or -1. */
  indexOf(value: T): number {
    if (this.size === 0 || !this.admits(value)) return -1;
    const code = this.codeOf(value);
    const compare = this.lookupCompare;
    const first = this.descend(value, code, compare, -1)!;
    if (first.rank === this.size) return -1;
    const { equals } = this;
    if (equals === undefined) {
      if (first.key === value) return first.rank;
      if (this.kind !== 'custom') return compare(value, first.key) === 0 ? first.rank : -1;
    }
    const end = this.descend(value, code, compare, 1)!.rank;
    if (equals === undefined) return this.scan(first.rank, end, value, isSameValueZero);
    return this.whileLocked(() => this.scan(first.rank, end, value, equals));
  }

  /** Removes the value that `indexOf` finds, and tells whether there was one. */
  removeValue(value: T): boolean {
    this.checkUnlocked();
    if (this.hasExactCodes && this.equals === undefined) {
      // Here a search finds the first of a tie, which saves a second descent.
      if (!this.remove(value)) return false;
    } else {
      const rank = this.indexOf(value);
      if (rank < 0) return false;
      this.removeAt(rank);
    }
    this.lastDeletedAt = this.version;
    if (this.kind !== 'custom' || !isObject(value)) this.lastDeleted = copyKey(value);
    else deleteTokens.set(value, (this.lastDeleted = {}));
    return true;
  }

  /** Whether the last `removeValue` was of `value`, and came after the list had this version. */
  wasDeletedSince(value: T, version: number): boolean {
    if (this.lastDeletedAt <= version) return false;
    if (this.kind !== 'custom') return this.compareKeys(value, this.lastDeleted as T) === 0;
    if (!isObject(value)) return isSameValueZero(value, this.lastDeleted);
    return deleteTokens.has(value) && deleteTokens.get(value) === this.lastDeleted;
  }

  /** The rank of the first entry that is not before `value` with this serial number. */
  rankOfSerial(value: T, serial: number): number {
    let low = this.rank(value, false);
    for (let high = this.rank(value, true); low < high;) {
      const middle = (low + high) >>> 1;
      if (this.cursorAt(middle)!.value < serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private scan(rank: number, end: number, value: T, equals: Equality<T>): number {
    while (rank < end) {
      const { leaf, index: start } = this.tree.find(rank);
      for (let index = start; index < leaf.width && rank < end; index++, rank++) {
        if (equals(this.keyIn(leaf, index), value)) return rank;
      }
    }
    return -1;
  }
}

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function isSameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
