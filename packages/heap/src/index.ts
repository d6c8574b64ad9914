export {
  ContainerError,
  InvalidHandleError,
  JoinError,
  naturalOrder,
  nullsFirst,
  nullsLast,
  orderBy,
  reverseOrder,
  sortKey,
  type Comparator,
  type Container,
  type ContainerIterator,
  type HeapHandle,
  type PriorityQueue,
  type Selector,
  type Traits,
} from '@pbds/core-policies';
export { BinaryHeap } from './binary/binary-heap.js';
export { BinomialHeap } from './binomial/binomial-heap.js';
export { RcBinomialHeap } from './binomial/rc-binomial-heap.js';
export { inOrder } from './in-order/in-order.js';
export { IndexedHeap } from './indexed/indexed-heap.js';
export { NumericHeap } from './numeric/numeric-heap.js';
export { PairingHeap } from './pairing/pairing-heap.js';
export type {
  HeapOptions,
  HeapPolicies,
  KeyIndex,
  PriorityMapOptions,
  PriorityMapPolicies,
} from './policies/options.js';
export { PriorityMap } from './priority-map/priority-map.js';
export { smallest } from './smallest/smallest.js';
export { ThinHeap } from './thin/thin-heap.js';
