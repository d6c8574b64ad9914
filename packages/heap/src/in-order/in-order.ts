import type { ContainerIterator } from '@pbds/core-policies';
import { describe } from '@pbds/core-policies/authoring';
import { BinaryKernel } from '../array/binary-kernel.js';
import { ENGINE } from '../shared/engine-key.js';
import type { HeapTree } from '../shared/heap-tree.js';
import { iterateUnchanged } from '../shared/step-iterator.js';

/**
 * Yields what `drain()` would, lazily, and removes nothing. It takes every heap and `PriorityMap`.
 * Unless the heap is `stable`, ties may come in another order than they would pop. After a change
 * to the heap, the next step throws `InvalidHandleError`.
 *
 * The first k values cost O(k log k) on the heaps in arrays. On a linked heap, each step also sorts
 * in the children of the last value, which on `PairingHeap` and `ThinHeap` can be most of the heap.
 *
 * @example
 * const [next, afterThat] = inOrder(jobs);
 */
export function inOrder<T>(heap: { drain(): Iterable<T> }): ContainerIterator<T> {
  const engine = (heap as { [ENGINE]?: Engine<T> } | undefined)?.[ENGINE];
  if (engine === undefined) {
    throw new TypeError(`inOrder takes a heap or a PriorityMap, not ${describe(heap)}.`);
  }
  const tree = engine.tree();
  // The next value is always the least of the nodes whose parent has been yielded.
  const frontier = new BinaryKernel(tree);
  let waiting = tree.roots();
  return iterateUnchanged(engine, () => {
    // A node leaves `waiting` only after `add` succeeds, so a step that throws can be repeated.
    for (; waiting.length > 0; waiting.pop()) frontier.add(waiting[waiting.length - 1]);
    const node = frontier.items[0];
    frontier.remove(0);
    waiting = tree.childrenOf(node);
    return tree.valueAt(node);
  });
}

interface Engine<T> {
  readonly size: number;
  readonly version: number;
  tree(): HeapTree<unknown, T>;
}
