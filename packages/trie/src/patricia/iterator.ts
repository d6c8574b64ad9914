import {
  AbstractIterator,
  Bookmark,
  NO_KEY,
  project,
  type Neighbour,
  type Projection,
} from '@pbds/core-policies/authoring';
import type { Branch, TrieNode } from './branch.js';
import type { TrieEngine } from './engine.js';
import type { Entry } from './entry.js';
import { entryAt, firstEntry, lastEntry, neighbourOf } from './navigation.js';
import { endsOf, type TrieRange } from './range.js';

/** Entries fetched at once: enough for a list of suggestions, and few to waste if a loop stops. */
const BATCH = 16;

/**
 * A live iterator. It walks from one end of its range to the other, and so needs no ranks unless
 * the range has an offset. After a change to the trie it finds its place again.
 *
 * It fetches entries in batches. That keeps the walk in one tight loop, and leaves `next` small
 * enough for V8 to inline.
 */
export class TrieIterator<K, V, T> extends AbstractIterator<T> {
  private readonly step: 1 | -1;
  private version: number;
  private readonly batch = new Array<Entry<K, V>>(BATCH);
  /** The entries `[index, fetched)` of the batch are still to be yielded. */
  private index = 0;
  private fetched = 0;
  /** How many entries earlier batches have yielded. */
  private yielded = 0;
  private lastKey: K | undefined = undefined;
  /** The neighbours of `lastKey`. `null` for strings, which cannot be edited. */
  private bookmark: Bookmark<K> | null;
  /**
   * The batch's keys and one more on each side, for the bookmark. They are kept here because
   * removing an entry clears its key.
   */
  private keys: Neighbour<K>[] | null = null;
  /** The subtree with which the walk ends. */
  private goal: TrieNode<K, V> | null = null;
  /** `null` once the walk has ended. */
  private branch: Branch<K, V> | null = null;
  /** The next child to visit in `branch`. It may lie one past either end. */
  private position = 0;
  /** The same for each ancestor that the walk has come down through, the nearest last. */
  private positions: number[] = [];

  constructor(
    private readonly engine: TrieEngine<K, V, unknown>,
    /** `null` once the iterator has finished. */
    private range: TrieRange<K> | null,
    private readonly projection: Projection,
  ) {
    super();
    this.step = range!.reverse ? -1 : 1;
    this.version = engine.version;
    this.bookmark = engine.hasEditableKeys ? new Bookmark(engine, this.step) : null;
    // Seeking now makes a bad bound throw where it was given.
    this.seek(range!);
    this.range = engine.withOwnBounds(range!);
  }

  next(): IteratorResult<T, undefined> {
    const hasNext =
      (this.index < this.fetched && this.version === this.engine.version) || this.refill();
    let value;
    if (hasNext) {
      const entry = this.batch[this.index++];
      value = project(this.projection, (this.lastKey = entry.key), entry.value);
    }
    return { value, done: !hasNext } as IteratorResult<T, undefined>;
  }

  /** Fetches another batch, or ends the iteration for good, whatever is inserted later. */
  private refill(): boolean {
    const { bookmark, engine, index, range } = this;
    if (range === null) return false;
    if (bookmark !== null && index > 0) {
      bookmark.behind = this.keys![index - 1];
      bookmark.ahead = this.keys![index + 1];
    }
    this.yielded += index;
    this.index = this.fetched = 0;
    let wanted = BATCH;
    if (this.version !== engine.version) {
      this.seek(range);
      this.positions = [];
      this.version = engine.version;
      // A loop that writes at one step is likely to write at the next.
      wanted = 1;
    }
    if (range.limit !== undefined) wanted = Math.min(wanted, range.limit - this.yielded);
    if (wanted > 0 && this.branch !== null) this.fetch(this.branch, wanted);
    if (this.fetched > 0) {
      if (bookmark !== null) this.noteKeys();
      return true;
    }
    this.range = this.bookmark = this.keys = null;
    this.lastKey = undefined;
    return false;
  }

  private noteKeys(): void {
    const { batch, fetched, step } = this;
    const keys = (this.keys ??= new Array(BATCH + 2));
    const behind = neighbourOf(batch[0], step > 0 ? -1 : 1);
    const ahead = neighbourOf(batch[fetched - 1], step);
    keys[0] = behind === null ? NO_KEY : behind.key;
    for (let index = 0; index < fetched; index++) keys[index + 1] = batch[index].key;
    keys[fetched + 1] = ahead === null ? NO_KEY : ahead.key;
  }

  private fetch(branch: Branch<K, V>, wanted: number): void {
    const { batch, goal, positions, step } = this;
    let { position } = this;
    let count = 0;
    let isOver = false;
    while (count < wanted && !isOver) {
      if (position >= 0 && position < branch.degree) {
        const node = branch.childAt(position);
        position += step;
        if (node.isEntry) {
          batch[count++] = node;
          isOver = node === goal;
        } else {
          positions.push(position);
          branch = node;
          position = step > 0 ? 0 : node.degree - 1;
        }
      } else if (branch === goal || branch.depth === 0) {
        isOver = true;
      } else {
        position = positions.length > 0 ? positions.pop()! : branch.above.positionOf(branch) + step;
        branch = branch.above;
      }
    }
    this.fetched = count;
    this.branch = isOver ? null : branch;
    this.position = position;
  }

  /** Finds the goal, and the start of what is still to come. */
  private seek(range: TrieRange<K>): void {
    const { step } = this;
    const ends = endsOf(this.engine, range);
    let start = ends && ends[step > 0 ? 0 : 1];
    if (ends !== null) {
      this.goal = ends[step > 0 ? 1 : 0];
      if (this.yielded > 0) start = this.resume(start!, this.goal);
      else if (range.offset) start = this.skip(range);
    }
    if (start === null) {
      this.branch = null;
    } else if (start.isEntry) {
      this.branch = start.parent;
      this.position = start.parent!.positionOf(start);
    } else {
      this.branch = start;
      this.position = step > 0 ? 0 : start.degree - 1;
    }
  }

  /** The entry that follows the range's offset, if there is one. */
  private skip(range: TrieRange<K>): Entry<K, V> | null {
    const [from, to] = this.engine.page(range);
    return from < to ? entryAt(this.engine.root, this.step > 0 ? from : to - 1) : null;
  }

  /** The first entry of the range that lies beyond the place of the last key yielded. */
  private resume(start: TrieNode<K, V>, goal: TrieNode<K, V>): Entry<K, V> | null {
    const { bookmark, step } = this;
    const entry = this.entryBeyond(this.lastKey as K);
    const final = step > 0 ? lastEntry(goal) : firstEntry(goal);
    if (entry === null || this.precedes(final, entry)) return null;
    if (bookmark === null) return entry;
    // An edited key, or its neighbour, may lie before the range.
    const initial = step > 0 ? firstEntry(start) : lastEntry(start);
    return this.precedes(entry, initial) ? initial : entry;
  }

  /** The first entry of the trie beyond the place that a key had when it was yielded. */
  private entryBeyond(key: K): Entry<K, V> | null {
    const { bookmark, engine, step } = this;
    if (!bookmark?.hasMoved(key)) return engine.finder.beyond(key, step);
    const entry = engine.cursorAt(bookmark.rankOfGap())?.entry ?? null;
    // A key that was edited without being deleted is still in its old place.
    return entry !== null && Object.is(entry.key, key) ? neighbourOf(entry, step) : entry;
  }

  /** Whether the walk meets `a` before `b`. */
  private precedes(a: Entry<K, V>, b: Entry<K, V>): boolean {
    return this.step * this.engine.reader.compare(a.key, b.key) < 0;
  }
}
