/* What each family of structures can do, in types. This package imports none of the structures. */
import type {
  Container,
  ContainerIterator,
  Cursor,
  KeyRange,
  MapContainer,
  MapCursor,
  OrderedContainer,
  OrderedMap,
  OrderedSet,
  PriorityQueue,
  SetContainer,
  Tag,
} from '@pbds/core-policies';
import type { WithAnyTraits } from './traits-of.js';

/** What hash tables add to a map or set. */
export interface HashTable {
  /** The number of slots. */
  readonly capacity: number;
  /** Makes room for `entries` in all, and keeps that room. */
  reserve(entries: number): void;
  /** Rebuilds the table with at least this many slots. */
  resize(slots: number): void;
  /** Sets the loads at which the table shrinks and grows. */
  setLoadLimits(min: number, max: number): void;
  /** The load, and the mean and longest chain or probe. */
  stats(): { readonly load: number; readonly mean: number; readonly longest: number };
}

type PrefixRange<K> = KeyRange<K> & { readonly prefix?: K | undefined };

/** What tries add to an ordered map or set, whose cursors are `C`. */
export interface Trie<K, V, C> {
  /** The cursor of the longest key that `key` starts with. */
  longestPrefixOf(key: K): C | undefined;
  /** The cursors of all keys that `key` starts with, the shortest first. */
  prefixesOf(key: K): C[];
  keys(range?: PrefixRange<K>): ContainerIterator<K>;
  values(range?: PrefixRange<K>): ContainerIterator<V>;
  entries(range?: PrefixRange<K>): ContainerIterator<[K, V]>;
  count(range?: PrefixRange<K>): number;
  deleteRange(range: PrefixRange<K>): number;
  summarize(range?: PrefixRange<K>): unknown;
}

export type AnyTrieMap<K, V> = Trie<K, V, MapCursor<K, V>> & OrderedMap<K, V>;
export type AnyTrieSet<K> = Trie<K, K, Cursor<K>> & OrderedSet<K>;
export type AnyOrdered<T> = OrderedContainer<unknown, unknown, T>;
export type AnyTrie<T> = Trie<unknown, unknown, Cursor<unknown>> & AnyOrdered<T>;

type ItemOf<C> = C extends Container<infer T> ? T : unknown;
type HashTag = 'hash' | 'chained-hash' | 'probing-hash' | 'int32-hash';
type TreeTag = 'branch' | 'tree' | 'b-tree' | 'red-black-tree' | 'splay-tree' | 'sorted-array';
type TrieTag = 'trie' | 'patricia-trie';
type QueueTag =
  'priority-queue' | `${'binary' | 'pairing' | 'binomial' | 'rc-binomial' | 'thin'}-heap`;

type TreeFor<C> =
  C extends MapContainer<infer K, infer V>
    ? OrderedMap<K, V>
    : C extends SetContainer<infer K>
      ? OrderedSet<K>
      : AnyOrdered<ItemOf<C>>;

type TrieFor<C> =
  C extends MapContainer<infer K, infer V>
    ? AnyTrieMap<K, V>
    : C extends SetContainer<infer K>
      ? AnyTrieSet<K>
      : AnyTrie<ItemOf<C>>;

/** What a container of type `C` can do, once it is known to be of the kind `T`. */
type Abilities<C, T> = T extends HashTag
  ? HashTable
  : T extends TreeTag
    ? TreeFor<C>
    : T extends TrieTag
      ? TrieFor<C>
      : T extends QueueTag
        ? PriorityQueue<ItemOf<C>>
        : unknown;

/** The members of `C` that list `T` among their kinds, or whose type leaves their kinds open. */
type Members<C extends WithAnyTraits, T> = C extends unknown
  ? string extends C['traits']['kinds'][number]
    ? Abilities<C, T> & C
    : T extends C['traits']['kinds'][number]
      ? C
      : never
  : never;

/**
 * `C`, once it is known to be of the kind `T`: the classes of a union that are, or an interface
 * with the methods of that family added. Where no member can be of that kind the result is still
 * not `never`, so that a handler which this container does not reach compiles too.
 */
export type OfKind<C extends WithAnyTraits, T extends Tag> = [Members<C, T>] extends [never]
  ? Abilities<C, T> & C
  : Members<C, T>;
