import { project, RangeIterator } from '@pbds/core-policies/authoring';
import { readKey } from '../kernels/kernel.js';
import type { BTreeEngine } from './engine.js';
import type { BTreeNode } from './node.js';

/** Takes a leaf's share of `remaining` at a time, so that a step has only its index to count. */
export class BTreeIterator<K> extends RangeIterator<K, BTreeEngine<K, unknown, unknown>> {
  private leaf: BTreeNode<K> = this.engine.root;
  private index = 0;
  /** The index just beyond the share. */
  private stop = 0;
  private isNumeric = false;

  next(): IteratorResult<unknown, undefined> {
    if (this.version !== this.engine.version || this.index === this.stop) this.nextShare();
    const { index } = this;
    // One result object for both outcomes lets V8 do without it once this is inlined.
    const done = index === this.stop;
    let value;
    if (!done) {
      const { keys, items } = this.leaf;
      const key = (this.lastKey = readKey(keys, index, this.isNumeric));
      value = project(this.projection, key, items === keys ? key : items[index]);
      this.index = (index + this.step) | 0;
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  protected moveTo(rank: number): void {
    const leaf = this.engine.leafAt(rank);
    this.isNumeric = this.engine.kind === 'number';
    this.enter(leaf, leaf.slot);
  }

  private nextShare(): void {
    if (this.version !== this.engine.version) {
      this.remaining += (this.stop - this.index) * this.step;
      this.stop = this.index;
      this.seek();
    } else if (this.remaining > 0) {
      const leaf = this.leaf.neighbour(this.step)!;
      this.enter(leaf, this.step > 0 ? 0 : leaf.size - 1);
    }
    if (this.index === this.stop) this.finish();
  }

  private enter(leaf: BTreeNode<K>, index: number): void {
    const share = Math.min(this.remaining, this.step > 0 ? leaf.size - index : index + 1);
    this.leaf = leaf;
    this.index = index;
    this.stop = index + this.step * share;
    this.remaining -= share;
  }
}
