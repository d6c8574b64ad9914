import type { ContainerIterator, SpecialTraits } from '@pbds/core-policies';
import {
  AbstractContainer,
  checkFunction,
  checkIterable,
  checkUnlocked,
  defineTraits,
  likeSource,
  readIndex,
  whileLocked,
} from '@pbds/core-policies/authoring';
import { seekRank, summarizeSpan } from '../counted/summary.js';
import { checkJSONSize } from '../shared/json-limit.js';
import { ENGINE } from '../shared/engine-key.js';
import { specialTraits } from '../shared/special-traits.js';
import {
  checkSize,
  checkValues,
  MAX_SIZE,
  readArrayIndex,
  readCount,
  readEdge,
  readPosition,
  readSummary,
  type TreeListOptions,
  type TreeListPolicies,
} from './arguments.js';
import { ListEngine } from './engine.js';
import { TreeListIterator } from './iterator.js';

const traits = defineTraits({
  ...specialTraits,
  tag: 'tree-list',
  kinds: ['tree-list', 'container'],
});

/**
 * A sequence with fast edits anywhere, summaries over any span, and snapshots. It has positions, and
 * no keys. A negative index counts from the end, and `start` and `end` are clamped, as on an array.
 *
 * @example
 * const rows = new TreeList([20, 35, 20], { summary: sumOf((height: number) => height) });
 * rows.insertAt(1, 50).summarize(0, 2); // 70, the top of the third row
 */
export class TreeList<T, S = unknown> extends AbstractContainer<T, SpecialTraits> {
  static readonly traits = traits;

  /** @internal */
  readonly [ENGINE]: ListEngine<T, S>;

  /** O(n), or O(1) given a `TreeList` with the same policies. */
  constructor(values?: Iterable<T> | null, options?: TreeListOptions<T, S>) {
    super();
    this[ENGINE] = new ListEngine(readSummary(options));
    if (values != null) insertAll(this[ENGINE], 0, checkIterable(values));
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'TreeList';
  }

  /** The options in force, read-only. */
  get policies(): Readonly<TreeListPolicies<T, S>> {
    return Object.freeze({ summary: this[ENGINE].summary });
  }

  /** The number of values, at most 2³² − 1. O(1). */
  get size(): number {
    return this[ENGINE].tree.size;
  }

  /** The same as `size`. */
  get length(): number {
    return this[ENGINE].tree.size;
  }

  /** The value at a position, or `undefined` where there is none. O(log n). */
  at(index: number): T | undefined {
    const engine = this[ENGINE];
    const { size } = engine.tree;
    index = readArrayIndex(index, size);
    return index >= 0 && index < size ? engine.valueAt(index) : undefined;
  }

  /**
   * Replaces the value at a position. O(log n).
   *
   * @throws RangeError for a position that does not exist.
   */
  set(index: number, value: T): this {
    const { tree, summary } = unlocked(this);
    const path = tree.pathTo(readPosition(index, tree.size, tree.size - 1));
    // With a summary, setting the same value again is how users report that they edited it.
    if (summary || !Object.is(path.node.items![path.index], value)) tree.replace(path, value);
    return this;
  }

  /**
   * Inserts a value before `index`, which may be `size`. O(log n).
   *
   * @throws RangeError for a position that does not exist.
   */
  insertAt(index: number, value: T): this {
    const engine = unlocked(this);
    const { size } = engine.tree;
    index = readPosition(index, size, size);
    checkSize(size + 1);
    engine.insertAt(index, value);
    return this;
  }

  /**
   * As `insertAt`, for k values. O(log n + k), or O(log n) given a `TreeList` with the same
   * policies, whose nodes it shares. That may be this list. If `values` throws, nothing is inserted.
   */
  insertAll(index: number, values: Iterable<T>): this {
    insertAll(unlocked(this), index, values);
    return this;
  }

  /** Removes and returns the value at a position, or `undefined` where there is none. O(log n). */
  popAt(index: number): T | undefined {
    const engine = unlocked(this);
    const { size } = engine.tree;
    index = readIndex(index, size);
    return index >= 0 && index < size ? engine.removeAt(index) : undefined;
  }

  /** Appends k values, and returns the new size. O(log n + k). */
  push(...values: T[]): number {
    insertValues(unlocked(this), this.size, values);
    return this.size;
  }

  /** Inserts k values at the start, and returns the new size. O(log n + k). */
  unshift(...values: T[]): number {
    insertValues(unlocked(this), 0, values);
    return this.size;
  }

  /** Removes and returns the last value. O(log n). */
  pop(): T | undefined {
    return this.popAt(-1);
  }

  /** Removes and returns the first value. O(log n). */
  shift(): T | undefined {
    return this.popAt(0);
  }

  /**
   * Replaces `count` values, or all from `start` on, with k others, and returns a list of the
   * removed ones. O(log n + k), however many it removes.
   */
  splice(start: number, count?: number, ...values: T[]): this {
    const engine = unlocked(this);
    const { size } = engine.tree;
    const from = readEdge(start, size, 0);
    // As on an array, an absent count differs from one that is `undefined`.
    const to = arguments.length === 1 ? size : from + readCount(count, size - from);
    checkSize(size - (to - from) + values.length);
    const removed = emptyLike(this);
    engine.moveSpan(from, to, removed[ENGINE]);
    engine.insertValues(from, values);
    return removed;
  }

  /** A list of the values from `start` up to `end`, which shares nodes with this one. O(log n). */
  slice(start?: number, end?: number): this {
    const { size } = this;
    const from = readEdge(start, size, 0);
    const to = readEdge(end, size, size);
    const part = emptyLike(this);
    if (from < to) {
      const copy = this[ENGINE].tree.clone();
      copy.splitOff(to);
      part[ENGINE].tree.absorb(copy.splitOff(from));
    }
    return part;
  }

  /** A new list of these values and then those of each argument, at the cost of `insertAll`. */
  concat(...lists: Iterable<T>[]): this {
    const all = this.clone();
    for (const values of lists) insertAll(all[ENGINE], all.size, values);
    return all;
  }

  /** An independent list with the same values and policies. They share their nodes. O(1). */
  clone(): this {
    const copy = emptyLike(this);
    copy[ENGINE].tree.absorb(this[ENGINE].tree.clone());
    return copy;
  }

  /** Removes everything. O(n). */
  clear(): void {
    unlocked(this).tree.clear();
  }

  /** Removes the values that pass, and counts them. `test` must not change the list. O(n). */
  deleteIf(test: (value: T, index: number) => unknown): number {
    checkFunction(test, 'The test');
    const engine = unlocked(this);
    const flags = new Uint8Array(engine.tree.size);
    let count = 0;
    whileLocked(engine, () => {
      let index = 0;
      for (const value of new TreeListIterator<T>(engine.tree, 0, MAX_SIZE)) {
        count += flags[index] = test(value, index) ? 1 : 0;
        index++;
      }
    });
    if (count > 0) engine.tree.removeFlagged(flags);
    return count;
  }

  /** The values from `start` up to `end`, lazily. It goes by index, and so sees changes. */
  values(start?: number, end?: number): ContainerIterator<T> {
    const { tree } = this[ENGINE];
    const from = readEdge(start, tree.size, 0);
    const to = readEdge(end, tree.size, MAX_SIZE);
    return new TreeListIterator<T>(tree, from, to)[Symbol.iterator]();
  }

  [Symbol.iterator](): ContainerIterator<T> {
    return this.values();
  }

  /** Calls `callback` for each value. As on an array, it stops at the size that it began with. O(n). */
  forEach(callback: (value: T, index: number, list: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'The callback');
    let index = 0;
    for (const value of this.values(0, this.size)) callback.call(thisArg, value, index++, this);
  }

  /** The `summary` policy's combination of the values from `start` up to `end`. O(log n) amortised. */
  summarize(start?: number, end?: number): S {
    const engine = summarized(this);
    const { root, size } = engine.tree;
    const from = readEdge(start, size, 0);
    const to = readEdge(end, size, size);
    return whileLocked(engine, () => summarizeSpan(engine, root, from, to));
  }

  /**
   * The first index at which the running summary passes, or -1. `test` must stay true once it is
   * true. O(log n) amortised.
   */
  seek(test: (summary: S) => unknown): number {
    checkFunction(test, 'The test');
    const engine = summarized(this);
    return whileLocked(engine, () => seekRank(engine, engine.tree.root, test));
  }

  /**
   * The values, in an array from which the constructor rebuilds the list. O(n).
   *
   * @throws RangeError for more than 2²⁶ values.
   */
  override toJSON(): T[] {
    checkJSONSize(this.size, 'Store the list in slices.');
    return super.toJSON();
  }
}

function unlocked<T, S>(list: TreeList<T, S>): ListEngine<T, S> {
  checkUnlocked(list[ENGINE]);
  return list[ENGINE];
}

function summarized<T, S>(list: TreeList<T, S>): ListEngine<T, S> {
  if (list[ENGINE].summary) return list[ENGINE];
  throw new TypeError('This list has no summary. Pass the summary option when creating it.');
}

/** An empty list with the policies, the subclass and the extra fields of `list`. */
function emptyLike<T, S, L extends TreeList<T, S>>(list: L & TreeList<T, S>): L {
  const { summary, tree } = list[ENGINE];
  const empty = new TreeList<T, S>(null, summary && { summary });
  empty[ENGINE].tree.widths = tree.widths;
  return likeSource(list, empty);
}

function insertValues<T, S>(engine: ListEngine<T, S>, index: number, values: T[]): void {
  checkSize(engine.tree.size + values.length);
  engine.insertValues(index, values);
}

function insertAll<T, S>(engine: ListEngine<T, S>, index: number, values: Iterable<T>): void {
  const { tree } = engine;
  const position = readPosition(index, tree.size, tree.size);
  checkValues(values);
  if (values instanceof TreeList) {
    const source = values[ENGINE];
    checkSize(tree.size + source.tree.size);
    if (source.summary === engine.summary) return engine.insertTree(position, source.tree.clone());
  }
  // All values are read before the first change. That may itself have changed the list.
  const read = [...values];
  insertValues(engine, readPosition(index, tree.size, tree.size), read);
}
