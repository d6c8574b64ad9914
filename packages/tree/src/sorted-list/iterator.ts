import { Bookmark, NO_KEY, type Neighbour, type SortedKeys } from '@pbds/core-policies/authoring';
import { BTreeIterator } from '../b-tree/iterator.js';
import type { SortedListEngine } from './engine.js';

/** A value with its serial number. No two entries of a list tie in both. */
type Entry<T> = readonly [value: T, serial: number];

/** A list, seen as a set of its entries. */
class Entries<T> implements SortedKeys<Entry<T>> {
  constructor(private readonly list: SortedListEngine<T>) {}

  get size(): number {
    return this.list.size;
  }

  compareKeys(a: Entry<T>, b: Entry<T>): number {
    const order = this.list.compareKeys(a[0], b[0]);
    return order === 0 ? a[1] - b[1] : order;
  }

  rankBeyond([value, serial]: Entry<T>, step: 1 | -1): number {
    const { list } = this;
    return step > 0 ? list.rankOfSerial(value, serial + 1) : list.rankOfSerial(value, serial) - 1;
  }

  cursorAt(rank: number): { key: Entry<T> } | undefined {
    const cursor = this.list.cursorAt(rank);
    return cursor && { key: [cursor.key, cursor.value] };
  }
}

/** After a change, it finds its place among equal values by their serial numbers. */
export class SortedListIterator<T> extends BTreeIterator<T> {
  declare protected readonly engine: SortedListEngine<T>;
  private lastSerial = -1;
  /** Values with this serial number or a higher one were added after the last step. */
  private firstNewSerial = 0;
  /** The neighbours of the last value, where values can be edited. */
  private behind: Neighbour<T> = NO_KEY;
  private behindSerial = 0;
  private ahead: Neighbour<T> = NO_KEY;
  private aheadSerial = 0;
  /** Where an enclosing reverse loop stands, which counts again once this one has finished. */
  private readonly outerStand = this.engine.reverseLoop.stand;

  override next(): IteratorResult<unknown, undefined> {
    const result = super.next();
    if (result.done) return result;
    const { codes, items } = this.leaf!;
    const index = this.index - this.step;
    const serial = (this.lastSerial = items![index] as number);
    if (this.step < 0) this.engine.reverseLoop.stand = { serial, code: codes?.[index] ?? 0 };
    return result;
  }

  protected override finish(): IteratorReturnResult<undefined> {
    const { reverseLoop } = this.engine;
    const isOurs = this.step < 0 && reverseLoop.stand?.serial === this.lastSerial;
    if (isOurs) reverseLoop.stand = this.outerStand;
    this.lastSerial = -1;
    this.behind = this.ahead = NO_KEY;
    return super.finish();
  }

  protected override noteNeighbours(): void {
    const { index, step } = this;
    const { keys, items } = this.leaf!;
    this.firstNewSerial = this.engine.nextSerial;
    if (index > 0 && index < keys!.length - 1) {
      this.behind = keys![index - step];
      this.behindSerial = items![index - step] as number;
      this.ahead = keys![index + step];
      this.aheadSerial = items![index + step] as number;
      return;
    }
    const behind = this.engine.cursorAt(this.leafRank + index - step);
    const ahead = this.engine.cursorAt(this.leafRank + index + step);
    this.behind = behind ? behind.key : NO_KEY;
    this.behindSerial = behind?.value ?? 0;
    this.ahead = ahead ? ahead.key : NO_KEY;
    this.aheadSerial = ahead?.value ?? 0;
  }

  protected override rankAfter(value: T): number {
    const { engine, step } = this;
    const entries = new Entries(engine);
    const last: Entry<T> = [value, this.lastSerial];
    if (this.hasEditableKeys) {
      const bookmark = new Bookmark(entries, step);
      if (this.behind !== NO_KEY) bookmark.behind = [this.behind, this.behindSerial];
      if (this.ahead !== NO_KEY) bookmark.ahead = [this.ahead, this.aheadSerial];
      if (bookmark.hasMoved(last)) return bookmark.rankOfGap();
    }
    const next = entries.rankBeyond(last, step);
    return step > 0 ? this.passReadded(value, next) : next;
  }

  /** Skips the object just yielded, if the loop deleted it and added it again as the next entry. */
  private passReadded(value: T, next: number): number {
    const { engine } = this;
    if (Object(value) !== value || engine.cursorAt(next - 1)?.value === this.lastSerial)
      return next;
    const entry = engine.cursorAt(next);
    return entry?.key === value && entry.value >= this.firstNewSerial ? next + 1 : next;
  }
}
