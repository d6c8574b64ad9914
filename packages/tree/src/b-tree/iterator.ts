import { project, RangeIterator } from '@pbds/core-policies/authoring';
import type { BTreeEngine } from './engine.js';
import type { BTreeNode } from './node.js';

/** Steps through a leaf by index, and finds the next leaf by its rank. */
export class BTreeIterator<K> extends RangeIterator<K, BTreeEngine<K, unknown, unknown>> {
  protected leaf: BTreeNode<K> = this.engine.root;
  /** The next entry's. It may lie just outside the leaf. */
  protected index = 0;
  /** The rank of the leaf's first entry. */
  private leafRank = 0;
  private copies = 0;

  next(): IteratorResult<unknown, undefined> {
    const { engine } = this;
    if (this.version !== engine.version) this.seek();
    // One result object for both outcomes lets V8 do without it once this is inlined.
    const done = this.remaining === 0;
    let value;
    if (done) {
      this.finish();
    } else {
      if (this.copies !== engine.copies || this.index < 0 || this.index >= this.leaf.size) {
        this.moveTo(this.leafRank + this.index);
      }
      const { leaf, index } = this;
      const key = (this.lastKey = engine.keyIn(leaf, index));
      value = project(this.projection, key, leaf.items === null ? key : leaf.items[index]);
      this.index = index + this.step;
      this.remaining--;
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  protected moveTo(rank: number): void {
    const { leaf, index } = this.engine.cursorAt(rank)!;
    this.leaf = leaf;
    this.index = index;
    this.leafRank = rank - index;
    this.copies = this.engine.copies;
  }
}
