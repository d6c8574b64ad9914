import { project, RangeIterator, type Neighbour } from '@pbds/core-policies/authoring';
import type { KeyedNode } from '../shared/coded/node.js';
import type { BTreeEngine } from './engine.js';

/** Steps through a leaf by index, and finds the next leaf by its rank. */
export class BTreeIterator<K> extends RangeIterator<K, BTreeEngine<K, unknown, unknown>> {
  /** `null` once the iterator has finished. */
  protected leaf: KeyedNode<K> | null = null;
  /** The next entry's index, and the index just outside the leaf in the direction of travel. */
  protected index = 0;
  private edge = 0;
  /** The rank of the leaf's first entry. */
  protected leafRank = 0;
  /** The counted tree's `epoch` when `leaf` was found. */
  private epoch = -1;

  next(): IteratorResult<unknown, undefined> {
    const { engine } = this;
    const isInPlace = this.epoch === engine.tree.epoch && this.index !== this.edge;
    // One result object for both outcomes lets V8 do without it once this is inlined.
    const done = !((isInPlace && this.remaining > 0) || this.findPlace());
    let value;
    if (!done) {
      const { index } = this;
      const leaf = this.leaf!;
      const key = (this.lastKey = engine.keyIn(leaf, index));
      if (this.hasEditableKeys) this.noteNeighbours();
      value = project(this.projection, key, leaf.items === null ? key : leaf.items[index]);
      this.index = index + this.step;
      this.remaining--;
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  /** Finds the next entry after a change or the end of a leaf, and tells whether there is one. */
  private findPlace(): boolean {
    if (this.version !== this.engine.version) this.seek();
    else if (this.remaining > 0) this.moveTo(this.leafRank + this.index);
    if (this.remaining > 0) return true;
    this.finish();
    this.leaf = null;
    return false;
  }

  protected moveTo(rank: number): void {
    const { tree } = this.engine;
    const { leaf, index } = tree.find(rank);
    this.leaf = leaf;
    this.index = index;
    this.edge = this.step > 0 ? leaf.width : -1;
    this.leafRank = rank - index;
    this.epoch = tree.epoch;
  }

  /** Notes the neighbours of the entry at `index`. */
  protected noteNeighbours(): void {
    const { index, step } = this;
    const keys: Neighbour<K>[] = this.leaf!.keys!;
    const bookmark = this.mark();
    if (index === 0 || index === keys.length - 1) return bookmark.placeAt(this.leafRank + index);
    bookmark.behind = keys[index - step];
    bookmark.ahead = keys[index + step];
  }
}
