/**
 * The parts from which containers are built. For authors of structures, not for their users.
 *
 * @packageDocumentation
 */
export { AbstractAssociative } from './authoring/abstract-associative.js';
export { AbstractContainer } from './authoring/abstract-container.js';
export { AbstractHandle } from './authoring/abstract-handle.js';
export { AbstractIterator, Projection, project, resumable } from './authoring/abstract-iterator.js';
export { AbstractMap } from './authoring/abstract-map.js';
export { AbstractSet } from './authoring/abstract-set.js';
export { builtIn, builtInName } from './authoring/built-in.js';
export { asJoinError, checkJoinable } from './authoring/check-joinable.js';
export {
  checkEntry,
  checkFields,
  checkFunction,
  checkIterable,
  checkOptions,
  checkWholeNumber,
  describe,
  readIndex,
} from './authoring/checks.js';
export { defineTraits } from './authoring/define-traits.js';
export {
  checkUnfrozen,
  comparatorError,
  foreignHandleError,
  lockedError,
  rethrowUnlessRepeated,
  staleHandleError,
  staleIteratorError,
} from './authoring/faults.js';
export { inspectContainer, type Inspect } from './authoring/inspect.js';
export { keepShapes, keepShapesOf } from './authoring/keep-shapes.js';
export { likeSource } from './authoring/like-source.js';
export { checkUnlocked, checkWritable, whileLocked, type Lockable } from './authoring/lock.js';
export { AbstractOrdered } from './authoring/ordered/abstract-ordered.js';
export { AbstractOrderedMap } from './authoring/ordered/abstract-ordered-map.js';
export { AbstractOrderedSet } from './authoring/ordered/abstract-ordered-set.js';
export {
  Bookmark,
  NO_KEY,
  tryCompare,
  type Neighbour,
  type SortedKeys,
} from './authoring/ordered/bookmark.js';
export { OrderedEngine } from './authoring/ordered/engine.js';
export { MultiwayView } from './authoring/ordered/multiway-view.js';
export { RangeIterator } from './authoring/ordered/range-iterator.js';
export {
  checkSummary,
  STALE,
  summarizeSlice,
  summaryOf,
  type Hierarchy,
  type Subtree,
} from './authoring/ordered/summary.js';
export { seekRank } from './authoring/ordered/summary-search.js';
export { AbstractView } from './authoring/ordered/view.js';
export { EQUALITY, OWN_KEYS } from './authoring/set-hooks.js';
export { timeOf } from './authoring/time-of.js';
export { codeFrom, codeOf, codeOfPair, coderOf, type Coder } from './orders/codes.js';
export { copyKey } from './orders/copy-key.js';
export { definitionOf, type Field, type OrderDefinition } from './orders/definition.js';
export { compareNaturally, kindOf, unorderedError, type KeyKind } from './orders/natural-order.js';
export { compareField } from './orders/order-by.js';
