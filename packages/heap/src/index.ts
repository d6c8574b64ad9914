export {
  ContainerError,
  InvalidHandleError,
  JoinError,
  naturalOrder,
  orderBy,
  reverseOrder,
  type Comparator,
  type Container,
  type ContainerIterator,
  type HeapHandle,
  type PriorityQueue,
  type Traits,
} from '@pbds/core-policies';
export { BinaryHeap } from './binary/binary-heap.js';
export { BinomialHeap } from './binomial/binomial-heap.js';
export { RcBinomialHeap } from './binomial/rc-binomial-heap.js';
export { IndexedHeap } from './indexed/indexed-heap.js';
export { NumericHeap } from './numeric/numeric-heap.js';
export { PairingHeap } from './pairing/pairing-heap.js';
export type { HeapOptions, HeapPolicies } from './policies/options.js';
export { ThinHeap } from './thin/thin-heap.js';
