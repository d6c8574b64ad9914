// The five heaps share one interface: push and pop, deleteIf, split and join.
import assert from 'node:assert/strict';
import { BinaryHeap, BinomialHeap, PairingHeap, RcBinomialHeap, ThinHeap } from '@pbds/heap';
import type { PriorityQueue } from '@pbds/heap';

for (const Heap of [BinaryHeap, PairingHeap, BinomialHeap, RcBinomialHeap, ThinHeap]) {
  const heap: PriorityQueue<number> = new Heap([5, 8, 1, 9, 4, 7]);
  const handle = heap.push(6);
  heap.update(handle, 0);
  assert.equal(heap.pop(), 0);

  const removed = heap.deleteIf((value) => value > 7);
  assert.equal(removed, 2);

  const odd = heap.split((value) => value % 2 === 1);
  assert.deepEqual([heap.peek(), odd.peek()], [4, 1]);

  heap.join(odd);
  assert.deepEqual([...heap.drain()], [1, 4, 5, 7]);
}
