/*
 * A B-tree that keeps equal keys, in the order of their arrival. Each key's value is a serial number,
 * which rises along a tie, and by which a loop finds its place there again.
 */
import type { Comparator } from '@pbds/core-policies';
import { BTreeEngine } from '../b-tree/engine.js';
import { ReverseLoop } from './reverse-loop.js';

export type Equality<T> = (a: T, b: T) => boolean;

export class SortedListEngine<T> extends BTreeEngine<T, number, unknown> {
  nextSerial = 0;
  readonly reverseLoop = new ReverseLoop();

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

  /**
   * Removes the value that `indexOf` finds, or the copy of it on which a reverse loop stands. Tells
   * whether there was one.
   */
  removeValue(value: T): boolean {
    this.checkUnlocked();
    const { stand } = this.reverseLoop;
    if (this.hasExactCodes && !this.equals && !(stand && stand.code === this.codeOf(value))) {
      // Here a search finds the first of a tie, which saves a second descent.
      return this.remove(value);
    }
    const first = this.indexOf(value);
    if (first < 0) return false;
    const mayBeStoodOn = stand !== undefined && stand.code === this.codeOf(value);
    this.removeAt(mayBeStoodOn ? (this.rankOfCopy(value, stand.serial) ?? first) : first);
    return true;
  }

  /** The rank of the entry with a serial number, if it is a copy of `value`, which is present. */
  private rankOfCopy(value: T, serial: number): number | undefined {
    const cursor = this.cursorAt(this.rankOfSerial(value, serial));
    if (cursor?.value !== serial || this.compareKeys(cursor.key, value) !== 0) return undefined;
    const { equals } = this;
    const isCopy = equals
      ? this.whileLocked(() => equals(cursor.key, value))
      : this.kind !== 'custom' || isSameValueZero(cursor.key, value);
    return isCopy ? cursor.rank : undefined;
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

function isSameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
