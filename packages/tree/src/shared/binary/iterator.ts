import { NO_KEY, project, RangeIterator, type Neighbour } from '@pbds/core-policies/authoring';
import type { BinaryEngine } from './engine.js';
import type { BinaryNode } from './node.js';

function keyOf<K>(node: BinaryNode<K, unknown> | null): Neighbour<K> {
  return node === null ? NO_KEY : node.key;
}

/** Steps from node to node. Rotations keep their order, so a splay inside the loop does no harm. */
export class BinaryIterator<K> extends RangeIterator<K, BinaryEngine<K, unknown, unknown>> {
  /** The node to yield next, while any remain. */
  private node: BinaryNode<K, unknown> | null = null;
  /** The key that the walk passes just before that node's, kept only where keys can be edited. */
  private behind: Neighbour<K> = NO_KEY;

  next(): IteratorResult<unknown, undefined> {
    if (this.version !== this.engine.version) this.seek();
    const done = this.remaining === 0;
    let value;
    if (done) {
      this.finish();
      this.behind = NO_KEY;
    } else {
      const node = this.node!;
      value = project(this.projection, (this.lastKey = node.key), node.value);
      this.remaining--;
      this.node = this.engine.neighbour(node, this.step > 0);
      if (this.hasEditableKeys) {
        const bookmark = this.mark();
        bookmark.behind = this.behind;
        bookmark.ahead = keyOf(this.node);
        this.behind = node.key;
      }
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  protected moveTo(rank: number): void {
    this.node = this.engine.nodeAt(rank);
    if (this.hasEditableKeys) this.behind = keyOf(this.engine.neighbour(this.node, this.step < 0));
  }
}
