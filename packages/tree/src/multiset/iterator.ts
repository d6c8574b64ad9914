import { NO_KEY, RangeIterator } from '@pbds/core-policies/authoring';
import type { BTreeCursor } from '../b-tree/cursor.js';
import type { BTreeEngine } from '../b-tree/engine.js';

/**
 * Repeats each distinct key as often as it was present when the iterator reached it, or less often
 * if copies have been removed since.
 */
export class MultisetIterator<K> extends RangeIterator<K, BTreeEngine<K, number, unknown>> {
  private cursor: BTreeCursor<K, number> | undefined = undefined;
  /** How many copies of the cursor's key are still to come. */
  private owed = 0;
  /** The same for the last key yielded, which is not the cursor's just after a seek. */
  private owedOfLast = 0;

  next(): IteratorResult<K, undefined> {
    if (this.version !== this.engine.version) this.seek();
    if (this.remaining === 0) {
      this.cursor = undefined;
      return this.finish();
    }
    if (this.owed === 0) {
      this.cursor = this.step > 0 ? this.cursor!.next() : this.cursor!.prev();
      this.owed = this.cursor!.value;
    }
    if (this.hasEditableKeys) this.noteNeighbours(this.cursor!);
    this.owedOfLast = --this.owed;
    this.remaining--;
    return { value: (this.lastKey = this.cursor!.key), done: false };
  }

  private noteNeighbours(cursor: BTreeCursor<K, number>): void {
    const behind = this.step > 0 ? cursor.prev() : cursor.next();
    const ahead = this.step > 0 ? cursor.next() : cursor.prev();
    const bookmark = this.mark();
    bookmark.behind = behind ? behind.key : NO_KEY;
    bookmark.ahead = ahead ? ahead.key : NO_KEY;
  }

  protected moveTo(rank: number): void {
    const cursor = (this.cursor = this.engine.cursorAt(rank)!);
    this.owed = this.step > 0 ? cursor.rank + cursor.value - rank : rank - cursor.rank + 1;
  }

  protected override rankAfter(lastKey: K): number {
    const owed = Math.min(this.owedOfLast, this.engine.find(lastKey)?.value ?? 0);
    return super.rankAfter(lastKey) - this.step * owed;
  }
}
