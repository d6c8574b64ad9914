import type { ContainerIterator } from '../../contracts/containers.js';
import type { KeyRange } from '../../contracts/ordered.js';
import { AbstractIterator, type Projection } from '../abstract-iterator.js';
import { Bookmark } from './bookmark.js';
import type { OrderedEngine } from './engine.js';

const NOT_STARTED = Symbol();

/**
 * The base of live iterators over a range. It turns the range into a position and a count, so a
 * step compares no keys. A subclass's `next` has this form:
 *
 * ```text
 * if (this.version !== this.engine.version) this.seek();
 * if (this.remaining === 0) return this.finish();
 * read the entry, and store its key in lastKey
 * if (this.hasEditableKeys) this.mark().placeAt(the entry's rank);
 * move by `step` if --this.remaining > 0
 * ```
 */
export abstract class RangeIterator<
  K,
  E extends OrderedEngine<K, unknown, unknown>,
> extends AbstractIterator<unknown> {
  /** How many entries are left, while `version` is the engine's. */
  protected remaining = 0;
  protected version = -1;
  protected lastKey: K | typeof NOT_STARTED = NOT_STARTED;
  protected readonly step: 1 | -1;
  /** A copy of the engine's `hasEditableKeys`, which `seek` refreshes. */
  protected hasEditableKeys = false;
  private bookmark: Bookmark<K> | null = null;
  /** How many more entries than `remaining` the range's limit allows. */
  private allowance = 0;

  constructor(
    protected readonly engine: E,
    /** `null` once the iterator has finished. */
    private range: KeyRange<K> | null,
    protected readonly projection: Projection,
  ) {
    super();
    this.step = range?.reverse ? -1 : 1;
  }

  /** Puts the iterator on the entry of a rank, which exists. */
  protected abstract moveTo(rank: number): void;

  /** Finds the first entry now, so that a bad bound throws where it was given. */
  start<T>(): ContainerIterator<T> {
    this.seek();
    this.range &&= this.engine.withOwnBounds(this.range);
    return this as unknown as ContainerIterator<T>;
  }

  /** Finds the first entry of the range beyond the last key yielded. */
  protected seek(): void {
    const { engine, range, lastKey, bookmark } = this;
    if (range === null) return;
    const started = lastKey !== NOT_STARTED;
    const span = started ? engine.span(range) : engine.page(range);
    let from = span[0];
    let to = span[1];
    let limit = range.limit ?? Infinity;
    if (started) {
      const next = bookmark?.hasMoved(lastKey) ? this.rankOfGap(bookmark) : this.rankAfter(lastKey);
      if (this.step > 0) from = Math.max(from, next);
      else to = Math.min(to, next + 1);
      limit = this.allowance + this.remaining;
    }
    this.remaining = Math.max(0, Math.min(limit, to - from));
    this.allowance = limit - this.remaining;
    this.hasEditableKeys = engine.hasEditableKeys;
    if (this.remaining > 0) this.moveTo(this.step > 0 ? from : to - 1);
    this.version = engine.version;
  }

  /** The rank at which to go on after a change, given the last key yielded. */
  protected rankAfter(lastKey: K): number {
    return this.engine.rankBeyond(lastKey, this.step);
  }

  /** The same when that key has been edited. */
  protected rankOfGap(bookmark: Bookmark<K>): number {
    return bookmark.rankOfGap();
  }

  /** The bookmark, in which `next` notes the neighbours of each editable key that it yields. */
  protected mark(): Bookmark<K> {
    return (this.bookmark ??= new Bookmark(this.engine, this.step));
  }

  /** Ends the iteration for good, whatever is inserted later. */
  protected finish(): IteratorReturnResult<undefined> {
    this.range = this.bookmark = null;
    this.lastKey = NOT_STARTED;
    return { value: undefined, done: true };
  }
}
