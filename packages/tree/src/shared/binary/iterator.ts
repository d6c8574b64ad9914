import { project, RangeIterator } from '@pbds/core-policies/authoring';
import type { BinaryEngine } from './engine.js';
import type { BinaryNode } from './node.js';

/** Steps by links, which rotations keep in order, so a splay inside the loop costs it nothing. */
export class BinaryIterator<K> extends RangeIterator<K, BinaryEngine<K, unknown, unknown>> {
  private node: BinaryNode<K, unknown> = this.engine.anchor;

  next(): IteratorResult<unknown, undefined> {
    if (this.version !== this.engine.version) this.seek();
    const done = this.remaining === 0;
    let value;
    if (done) {
      this.finish();
    } else {
      const { node } = this;
      value = project(this.projection, (this.lastKey = node.key), node.value);
      if (--this.remaining > 0) this.node = this.engine.neighbour(node, this.step > 0)!;
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  protected moveTo(rank: number): void {
    this.node = this.engine.nodeAt(rank);
  }
}
