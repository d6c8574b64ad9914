import { NO_KEY, project, RangeIterator, type Neighbour } from '@pbds/core-policies/authoring';
import type { SortedArrayEngine } from './engine.js';

export class SortedArrayIterator<K> extends RangeIterator<
  K,
  SortedArrayEngine<K, unknown, unknown>
> {
  private index = 0;

  next(): IteratorResult<unknown, undefined> {
    const { engine } = this;
    if (this.version !== engine.version) this.seek();
    const done = this.remaining === 0;
    let value;
    if (done) {
      this.finish();
    } else {
      const key = (this.lastKey = engine.keyIn(engine.run, this.index));
      if (this.hasEditableKeys) this.noteNeighbours();
      value = project(this.projection, key, engine.valueIn(engine.run, this.index));
      this.index += this.step;
      this.remaining--;
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  private noteNeighbours(): void {
    const bookmark = this.mark();
    bookmark.behind = this.keyAt(this.index - this.step);
    bookmark.ahead = this.keyAt(this.index + this.step);
  }

  private keyAt(index: number): Neighbour<K> {
    return index >= 0 && index < this.engine.size ? this.engine.run.keys![index] : NO_KEY;
  }

  protected moveTo(rank: number): void {
    this.index = rank;
  }
}
