export type {
  AnyTraits,
  AssociativeContainer,
  Container,
  Invalidation,
  KnownTag,
  MapContainer,
  OrderedContainer,
  OrderedMap,
  OrderedSet,
  PriorityQueue,
  SetContainer,
  Shape,
  SpecialTraits,
  Tag,
  Traits,
} from '@pbds/core-policies';
export { containerEquality } from './algorithms/container-equality.js';
export { extractIf } from './algorithms/extract-if.js';
export { insertAll } from './algorithms/insert-all.js';
export { sameEntries } from './algorithms/same-entries.js';
export { complexityOf } from './catalog/complexity-of.js';
export type {
  AnyBound,
  AnyOperation,
  Bound,
  Complexity,
  Operation,
  OperationName,
} from './catalog/operations.js';
export {
  recommend,
  type Needs,
  type Recommendation,
  type SpecialNeeds,
  type SpecialRecommendation,
} from './catalog/recommend.js';
export { dispatch } from './queries/dispatch.js';
export type { HashTable, OfKind, Trie } from './queries/families.js';
export { guarantees, type Guarantees } from './queries/guarantees.js';
export { isHash, isOrdered, isPriorityQueue, isTrie } from './queries/guards.js';
export { isKindOf } from './queries/is-kind-of.js';
export {
  hasTraits,
  traitsOf,
  type TraitsOf,
  type WithAnyTraits,
  type WithTraits,
} from './queries/traits-of.js';
