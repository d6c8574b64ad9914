export { BTreeMap } from './b-tree/b-tree-map.js';
export { BTreeSet } from './b-tree/b-tree-set.js';
export { diff, type Difference } from './diff/diff.js';
export type { IntervalHandle } from './interval/handle.js';
export {
  IntervalTree,
  type IntervalOptions,
  type IntervalPolicies,
} from './interval/interval-tree.js';
export { TreeMultiset } from './multiset/tree-multiset.js';
export type { OrderOptions, OrderPolicies, TreeOptions, TreePolicies } from './policies/options.js';
export { RangeMap, type RangeMapOptions, type RangeMapPolicies } from './range-map/range-map.js';
export { RedBlackTreeMap } from './red-black/red-black-tree-map.js';
export { RedBlackTreeSet } from './red-black/red-black-tree-set.js';
export { leading } from './shared/leading.js';
export type { TreeRange } from './shared/range.js';
export { SortedArrayMap } from './sorted-array/sorted-array-map.js';
export { SortedArraySet } from './sorted-array/sorted-array-set.js';
export {
  SortedList,
  type SortedListOptions,
  type SortedListPolicies,
} from './sorted-list/sorted-list.js';
export { SplayTreeMap } from './splay/splay-tree-map.js';
export { SplayTreeSet } from './splay/splay-tree-set.js';
export type { TreeListOptions, TreeListPolicies } from './tree-list/arguments.js';
export { TreeList } from './tree-list/tree-list.js';

export {
  ContainerError,
  InvalidHandleError,
  JoinError,
  maxOf,
  minOf,
  naturalOrder,
  nullsFirst,
  nullsLast,
  orderBy,
  reverseOrder,
  sortKey,
  sumOf,
} from '@pbds/core-policies';
export type {
  BinaryNodeView,
  Comparator,
  ContainerIterator,
  Cursor,
  Handle,
  KeyRange,
  Leading,
  MapCursor,
  MapHandle,
  MultiwayNodeView,
  NodeView,
  OrderedMap,
  OrderedSet,
  ReadonlyOrderedMap,
  ReadonlyOrderedSet,
  Selector,
  SetLike,
  SpecialTraits,
  Summary,
  Traits,
} from '@pbds/core-policies';
