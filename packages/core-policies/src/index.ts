export type {
  AssociativeContainer,
  Container,
  ContainerIterator,
  MapContainer,
  PriorityQueue,
  SetContainer,
  SetLike,
} from './contracts/containers.js';
export type { Cursor, Handle, HeapHandle, MapCursor, MapHandle } from './contracts/handles.js';
export type {
  BinaryNodeView,
  KeyRange,
  MultiwayNodeView,
  NodeView,
  OrderedContainer,
  OrderedMap,
  OrderedSet,
} from './contracts/ordered.js';
export type { Leading, ReadonlyOrderedMap, ReadonlyOrderedSet } from './contracts/readonly.js';
export type {
  AnyTraits,
  Invalidation,
  KnownTag,
  Shape,
  SpecialTraits,
  Tag,
  Traits,
} from './contracts/traits.js';
export { ContainerError } from './errors/container-error.js';
export { InsertError } from './errors/insert-error.js';
export { InvalidHandleError } from './errors/invalid-handle-error.js';
export { JoinError } from './errors/join-error.js';
export { ResizeError } from './errors/resize-error.js';
export { naturalOrder, type Comparator } from './orders/natural-order.js';
export { nullsFirst, nullsLast } from './orders/nulls.js';
export { orderBy, sortKey, type Selector } from './orders/order-by.js';
export { reverseOrder } from './orders/reverse-order.js';
export { maxOf, minOf, sumOf, type Summary } from './summaries.js';
