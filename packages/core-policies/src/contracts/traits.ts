/** The tags of the structures in pbds, and of the families that they belong to. */
export type KnownTag =
  | 'container'
  | 'associative'
  | 'hash'
  | 'chained-hash'
  | 'probing-hash'
  | 'int32-hash'
  | 'branch'
  | 'tree'
  | 'b-tree'
  | 'red-black-tree'
  | 'splay-tree'
  | 'sorted-array'
  | 'trie'
  | 'patricia-trie'
  | 'list-update'
  | 'priority-queue'
  | 'binary-heap'
  | 'pairing-heap'
  | 'binomial-heap'
  | 'rc-binomial-heap'
  | 'thin-heap';

/** Names a structure or a family of structures. The set is open: any string is a tag. */
export type Tag = KnownTag | (string & {});

/** Which interface a container has. */
export type Shape = 'map' | 'set' | 'queue';

/**
 * How long a handle lasts, at the least.
 *
 * - `basic`: until the next insert, removal, resize or heap update.
 * - `point`: until its own entry is removed. It follows the entry through `split` and `join`.
 * - `range`: as `point`, and a cursor still steps to the right neighbours.
 */
export type Invalidation = 'basic' | 'point' | 'range';

/** What a structure guarantees. Each class has these, with literal types, as do its instances. */
export interface Traits {
  readonly tag: Tag;
  /** The tag and then its ancestors, nearest first, ending in `'container'`. */
  readonly kinds: readonly Tag[];
  readonly shape: Shape;
  /** Whether iteration is in key order. */
  readonly orderPreserving: boolean;
  /** Whether iteration can run backwards. */
  readonly reverseIteration: boolean;
  readonly invalidation: Invalidation;
  /** Whether a removal may fail while reallocating storage whose size depends on the contents. */
  readonly deleteCanThrow: boolean;
  /** Whether `split` or `join` may fail for that reason. */
  readonly splitJoinCanThrow: boolean;
}

/** The traits of a container that has an interface of its own, such as `SortedList`. */
export interface SpecialTraits extends Omit<Traits, 'shape'> {
  readonly shape: 'special';
}

/** The traits of any container. */
export type AnyTraits = Traits | SpecialTraits;
