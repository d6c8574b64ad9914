import { BTreeIterator } from '../b-tree/iterator.js';

/** After a change, it finds its place among equal values by their serial numbers. */
export class ListIterator<T> extends BTreeIterator<T> {
  private lastSerial = 0;

  override next(): IteratorResult<unknown, undefined> {
    const result = super.next();
    if (!result.done) this.lastSerial = this.leaf.items![this.index - this.step] as number;
    return result;
  }

  protected override rankAfter(last: T): number {
    const { engine, step } = this;
    const serial = step > 0 ? this.lastSerial + 1 : this.lastSerial;
    // The rank of the first tie whose serial number is at least that.
    let low = engine.rank(last, false);
    for (let high = engine.rank(last, true); low < high;) {
      const middle = (low + high) >>> 1;
      if ((engine.cursorAt(middle)!.value as number) < serial) low = middle + 1;
      else high = middle;
    }
    return step > 0 ? low : low - 1;
  }
}
