import { project, RangeIterator } from '@pbds/core-policies/authoring';
import type { Branch, TrieNode } from './branch.js';
import type { TrieEngine } from './engine.js';
import { entryAt, parentOf } from './navigation.js';

/** A live iterator. It remembers its position in each branch above, so a step searches nothing. */
export class TrieIterator<K, V> extends RangeIterator<K, TrieEngine<K, V, unknown>> {
  private branch: Branch<K, V> | null = null;
  /** The next child to visit in `branch`. It may lie one past either end. */
  private position = 0;
  /** The same for each ancestor of `branch`, the root first. */
  private readonly positions: number[] = [];

  next(): IteratorResult<unknown, undefined> {
    if (this.version !== this.engine.version) this.seek();
    if (this.remaining === 0) {
      this.branch = null;
      return this.finish();
    }
    const { step, positions } = this;
    let branch = this.branch!;
    let { position } = this;
    while (position < 0 || position >= branch.degree) {
      branch = branch.above;
      position = positions.pop()!;
    }
    let node = branch.childAt(position);
    while (!node.isEntry) {
      positions.push(position + step);
      branch = node;
      position = step > 0 ? 0 : branch.degree - 1;
      node = branch.childAt(position);
    }
    this.branch = branch;
    this.position = position + step;
    this.remaining--;
    this.lastKey = node.key;
    return { value: project(this.projection, node.key, node.value), done: false };
  }

  protected moveTo(rank: number): void {
    const { positions } = this;
    const entry = entryAt(this.engine.root, rank);
    let node: TrieNode<K, V> = (this.branch = entry.parent!);
    this.position = node.positionOf(entry);
    positions.length = 0;
    for (let parent; (parent = parentOf(node)); node = parent) {
      positions.push(parent.positionOf(node) + this.step);
    }
    positions.reverse();
  }
}
