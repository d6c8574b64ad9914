import type { ContainerIterator } from '../../contracts/containers.js';
import type { MapCursor } from '../../contracts/handles.js';
import type { KeyRange, NodeView } from '../../contracts/ordered.js';
import { copyKey } from '../../orders/copy-key.js';
import type { Summary } from '../../summaries.js';
import { Projection } from '../abstract-iterator.js';
import { checkFields, checkWholeNumber } from '../checks.js';
import { checkUnlocked, whileLocked } from '../lock.js';
import { tryCompare } from './bookmark.js';
import { summarizeSlice, summaryOf, walk, type Subtree } from './summary.js';

const RANGE_FIELDS = ['gt', 'gte', 'lt', 'lte', 'reverse'];

/** Fewer single removals than this cost less than two splits and a join. */
const FEW_REMOVALS = 8;

type PrefixRange<K> = KeyRange<K> & { readonly prefix?: K | undefined };

/**
 * What a structure supplies to become an ordered map and an ordered set.
 *
 * The interface works in ranks. Keys become ranks first, which is where users' code can throw;
 * the changes that follow take ranks, call no policy, and so are all or nothing.
 *
 * `put` and `remove` call `checkUnlocked` themselves; before any other change, the caller checks.
 * Every change keeps `size` right and raises `version`.
 */
export abstract class OrderedEngine<K, V, S> {
  size = 0;
  /** Rises with every insert and removal. */
  version = 0;
  /** Rises with the other changes that end a node view, such as a splay or a replaced value. */
  revision = 0;
  /** Whether a user's test is running, which may not write. */
  locked = false;

  constructor(
    /** Whether each entry's value is its key. */
    readonly isSet: boolean,
    readonly summary: Summary<K, V, S> | undefined,
  ) {}

  /** Whether keys are equal exactly when `Map` finds them so. */
  abstract get comparesLikeMap(): boolean;

  /** Whether a program can change where a key belongs, as it can with a record or a date. */
  get hasEditableKeys(): boolean {
    return !this.comparesLikeMap;
  }

  /** Identifies the structure's equality for the set operations. See `EQUALITY`. */
  get equality(): unknown {
    return undefined;
  }

  /** The cursor of a key. A key that could not be inserted is absent. */
  abstract find(key: K): MapCursor<K, V> | undefined;
  /** Adds an entry and returns true, or returns false after replacing the value if so told. */
  abstract put(key: K, value: V, overwrite: boolean): boolean;
  /** Removes a key, and tells whether it was present. */
  abstract remove(key: K): boolean;
  /** How many keys are smaller, or smaller or equal. Throws for a key that has no place. */
  abstract rank(key: K, inclusive: boolean): number;
  /** The order of two stored keys, or `NaN` if they are of different kinds. */
  abstract compareKeys(a: K, b: K): number;

  /** The cursor of a whole-number rank, or `undefined` outside `[0, size)`. */
  abstract cursorAt(rank: number): MapCursor<K, V> | undefined;
  /** The rank of a cursor. Throws `InvalidHandleError` unless it is valid and this engine's. */
  abstract rankOf(cursor: unknown): number;
  /** A live iterator over a range that `readRange` gave. */
  abstract iterate<T>(range: KeyRange<K>, projection: Projection): ContainerIterator<T>;

  /** Fills an empty engine from a constructor's argument: keys for a set, pairs for a map. */
  abstract load(items: Iterable<unknown>): void;
  /** Fills an empty engine of the same policies with these entries. */
  abstract copyInto(target: this): void;
  /** Removes the entry of a rank, which exists. */
  abstract removeAt(rank: number): void;
  /** Removes, in linear time, each entry whose rank is flagged. At least one is. */
  abstract removeFlagged(flags: Uint8Array): void;
  /** Moves the entries from `rank` on, where `0 < rank < size`, to an empty engine. */
  abstract splitAt(rank: number, target: this): void;
  /** Takes all entries of `other`, which is not empty and lies wholly below or above. */
  abstract absorb(other: this, below: boolean): void;
  abstract clear(): void;

  /** The view of `top()`. */
  abstract view(): NodeView<S>;
  /** The top node of a structure that is not empty. */
  abstract top(): Subtree;
  /** The number of a node's parts, which are its entries and subtrees in key order. */
  abstract partCount(node: Subtree): number;
  /** The subtree that is a node's part, or `null` where the part is one entry. */
  abstract childAt(node: Subtree, part: number): Subtree | null;
  /** The key of a part that is an entry. */
  abstract keyAt(node: Subtree, part: number): K;
  /** The value of a part that is an entry. */
  abstract valueAt(node: Subtree, part: number): V;

  /** The cursor of `key`, which is added if it is absent. A structure can do it in one search. */
  findOrInsert(key: K, value: V): MapCursor<K, V> {
    const found = this.find(key);
    if (found !== undefined) return found;
    // Every search comes before the insert, so a comparator that throws adds nothing.
    const rank = this.rank(key, false);
    this.put(key, value, false);
    return this.cursorAt(rank)!;
  }

  /** Removes the entries at the ranks `[from, to)`. `createEmpty` makes an engine like this one. */
  removeSpan(from: number, to: number, createEmpty: () => this): void {
    if (to - from < FEW_REMOVALS) {
      for (let rank = to - 1; rank >= from; rank--) this.removeAt(rank);
      return;
    }
    const tail = this.moveFrom(to, createEmpty());
    this.moveFrom(from, createEmpty()).clear();
    if (tail.size > 0) this.absorb(tail, false);
  }

  /** As `splitAt`, for any rank from 0 to `size`. Returns `target`. */
  moveFrom(rank: number, target: this): this {
    if (rank === this.size) return target;
    if (rank === 0) target.absorb(this, false);
    else this.splitAt(rank, target);
    return target;
  }

  /** The summary of a node's subtree. This and the next three need a summary policy. */
  summaryOfNode(node: Subtree): S {
    return this.whilePinned(() => summaryOf(this, node));
  }

  /** The combination of the entries at the ranks `[from, to)`. */
  summarizeSpan(from: number, to: number): S {
    return this.whilePinned(() => summarizeSlice(this, from, to));
  }

  /** The rank of the first entry at which the running summary passes, or -1. */
  seekRank(test: (summary: S) => unknown): number {
    const policy = this.summary!;
    let running = policy.identity;
    return this.searchRank(0, (summary) => {
      const extended = policy.combine(running, summary);
      if (test(extended)) return true;
      running = extended;
      return false;
    });
  }

  /** The rank of the first entry, at `from` or later, whose own summary passes, or -1. */
  searchRank(from: number, test: (summary: S) => unknown): number {
    return this.whilePinned(() => walk(this, from, this.size, test));
  }

  /** The cursor of the closest key below or above `key`, or of `key` itself if `inclusive`. */
  nearest(key: K, below: boolean, inclusive: boolean): MapCursor<K, V> | undefined {
    return this.cursorAt(below ? this.rank(key, inclusive) - 1 : this.rank(key, !inclusive));
  }

  /** The rank of the first entry past `key` in the direction of `step`, where a walk goes on. */
  rankBeyond(key: K, step: 1 | -1): number {
    let rank = step > 0 ? this.rank(key, true) : this.rank(key, false) - 1;
    // A comparator that never answers 0 finds the key itself again. Skip it, or a loop never ends.
    for (let at; (at = this.cursorAt(rank)) && Object.is(at.key, key);) rank += step;
    return rank;
  }

  /** Calls `callback` for each entry, live. A structure may have a faster loop. */
  forEach<C>(callback: (value: V, key: K, container: C) => void, container: C): void {
    for (const entry of this.iterate<[K, V]>(this.readRange(), Projection.entries)) {
      callback(entry[1], entry[0], container);
    }
  }

  /**
   * Checks a user's range, and copies it so that later edits do not reach an iterator. A structure
   * that takes `offset`, `limit` or `prefix` overrides this to name them among the `fields`.
   */
  readRange(range: KeyRange<K> = {}, fields: readonly string[] = RANGE_FIELDS): KeyRange<K> {
    range = checkFields(range, fields, 'A range');
    const { gt, gte, lt, lte, reverse, offset, limit, prefix } = range as PrefixRange<K>;
    if ((gt !== undefined && gte !== undefined) || (lt !== undefined && lte !== undefined)) {
      throw new TypeError('A range cannot have both gt and gte, or both lt and lte. Keep one.');
    }
    if (reverse !== undefined && typeof reverse !== 'boolean') {
      throw new TypeError('The reverse of a range must be true or false.');
    }
    if (offset !== undefined) checkWholeNumber(offset, 'The offset of a range');
    if (limit !== undefined && limit !== Infinity) checkWholeNumber(limit, 'The limit of a range');
    return { gt, gte, lt, lte, reverse, offset, limit, prefix } as PrefixRange<K>;
  }

  /** A range from `readRange` whose bounds an iterator can read again, whatever is edited since. */
  withOwnBounds(range: KeyRange<K>): KeyRange<K> {
    if (!this.hasEditableKeys && this.size > 0) return range;
    const { gt, gte, lt, lte, reverse, offset, limit, prefix } = range as PrefixRange<K>;
    return {
      gt: this.copyBound(gt),
      gte: this.copyBound(gte),
      lt: this.copyBound(lt),
      lte: this.copyBound(lte),
      reverse,
      offset,
      limit,
      prefix: copyKey(prefix),
    } as PrefixRange<K>;
  }

  /** A copy of a bound, unless the order tells the two apart, as one by identity would. */
  protected copyBound(bound: K | undefined): K | undefined {
    const copy = copyKey(bound);
    if (copy === bound) return bound;
    // The copy takes each side, since a comparator may call a method that only the original has.
    const ties = (a?: K, b?: K): boolean => tryCompare(this, a as K, b as K) === 0;
    return ties(copy, bound) && ties(bound, copy) ? copy : bound;
  }

  /** The ranks `[from, to)` within the bounds of a range that `readRange` gave. `from <= to`. */
  span({ gt, gte, lt, lte }: KeyRange<K>): [from: number, to: number] {
    let from = 0;
    let to = this.size;
    if (gt !== undefined) from = this.rank(gt, true);
    if (gte !== undefined) from = this.rank(gte, false);
    if (lt !== undefined) to = this.rank(lt, false);
    if (lte !== undefined) to = this.rank(lte, true);
    return [from, Math.max(from, to)];
  }

  /** The part of a range's `span` that its `offset` and `limit` leave. */
  page(range: KeyRange<K>): [from: number, to: number] {
    const span = this.span(range);
    const { offset = 0, limit = Infinity } = range;
    const available = span[1] - span[0];
    const skipped = Math.min(offset, available);
    const length = Math.min(limit, available - skipped);
    span[0] = range.reverse ? span[1] - skipped - length : span[0] + skipped;
    span[1] = span[0] + length;
    return span;
  }

  /** The `page` of a range that a user has given to `deleteRange`. */
  spanToDelete(range: KeyRange<unknown>): [from: number, to: number] {
    this.checkUnlocked();
    const bounds = this.readRange(range as KeyRange<K>);
    if (Object.values({ ...bounds, reverse: undefined }).every((bound) => bound === undefined)) {
      throw new TypeError('deleteRange needs at least one bound. To remove all, call clear().');
    }
    return this.page(bounds);
  }

  checkUnlocked(): void {
    checkUnlocked(this);
  }

  /** Refuses a write through a cursor where there can be none. */
  checkValueWritable(): void {
    if (this.isSet)
      throw new TypeError('A set has no values to write. Delete the key and add one.');
    this.checkUnlocked();
  }

  /** Runs users' code that may read the container but not write to it. */
  whileLocked<T>(run: () => T): T {
    return whileLocked(this, run);
  }

  /** As `whileLocked`, and nodes keep their places. Override it if a read moves nodes. */
  whilePinned<T>(run: () => T): T {
    return this.whileLocked(run);
  }
}
