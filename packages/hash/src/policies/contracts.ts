/** Turns a hash, an integer in `[0, 2³¹)`, into a slot in `[0, capacity)`. */
export type Reduce = (hash: number, capacity: number) => number;

/**
 * How far from its first choice a key looks at attempt 0, 1, 2… The table wraps the offset round,
 * and gives up after twice `capacity` attempts.
 */
export type Probe = (attempt: number, capacity: number) => number;

/** The capacities that a table may have. */
export interface Sizes {
  /** The first allowed capacity that is `slots` or more. */
  atLeast(slots: number): number;
}

/** What a trigger asks of its table. */
export type ResizeAdvice = 'grow' | 'shrink' | undefined | void;

/** Watches one table. `size` counts the change that it is told of. */
export interface TriggerState {
  /** `collisions` is the number of entries that the new key's search passed. */
  afterInsert(size: number, capacity: number, collisions: number): ResizeAdvice;
  afterDelete(size: number, capacity: number): ResizeAdvice;
}

/** Decides when a table resizes. It can be shared: each table calls `create` for its own state. */
export interface Trigger {
  create(): TriggerState;
  /** The load at which `reserve` and `expectedSize` plan to fill the table. */
  readonly max?: number;
}

/** The options that the chained and the probing table share. */
interface CommonHashOptions<K> {
  /** Any number, the same for equal keys. By default keys are hashed as `Map` compares them. */
  readonly hash?: ((key: K) => number) | undefined;
  /** Whether two keys are the same. It needs a hash to match. By default, as in `Map`. */
  readonly equals?: ((a: K, b: K) => boolean) | undefined;
  /** By default the hash is scrambled with a seed of the table's own, then reduced. */
  readonly reduce?: Reduce | undefined;
  /** By default powers of two, or primes with `byModulo`. */
  readonly sizes?: Sizes | undefined;
  /** By default a `loadTrigger`. */
  readonly trigger?: Trigger | undefined;
  /** Whether to keep each entry's hash, so that a resize never calls `hash`. Default `true`. */
  readonly storeHash?: boolean | undefined;
  /** Entries to make room for. The table does not shrink below that room. Default 0. */
  readonly expectedSize?: number | undefined;
}

/** The options of `HashMap` and `HashSet`. */
export interface HashOptions<K> extends CommonHashOptions<K> {
  /** A key's bucket in `[0, capacity)`, in place of `hash` and `reduce`. */
  readonly bucketOf?: ((key: K, capacity: number) => number) | undefined;
}

/** The options of `ProbingHashMap` and `ProbingHashSet`. */
export interface ProbingHashOptions<K> extends CommonHashOptions<K> {
  /** Default `linearProbe`. */
  readonly probe?: Probe | undefined;
  /** A key's slot in `[0, capacity)` at each attempt, in place of `hash`, `reduce` and `probe`. */
  readonly slotOf?: ((key: K, attempt: number, capacity: number) => number) | undefined;
}

/** The options of `Int32HashSet`. */
export interface Int32HashSetOptions {
  /** A `loadTrigger`, as `setLoadLimits` makes. By default the load stays from 0.125 to 0.5. */
  readonly trigger?: Trigger | undefined;
  /** Entries to make room for. The table does not shrink below that room. Default 0. */
  readonly expectedSize?: number | undefined;
}

/** The options of `Int32HashMap`. */
export interface Int32HashMapOptions<V> extends Int32HashSetOptions {
  /** `Int32Array` or `Float64Array`, to store numbers unboxed. By default values are anything. */
  readonly values?:
    | ((Int32ArrayConstructor | Float64ArrayConstructor) & (new (length: number) => ArrayLike<V>))
    | undefined;
}

/** How evenly a table's entries lie. All three are 0 when it is empty. */
export interface HashStats {
  /** Entries per slot. */
  readonly load: number;
  /** The mean length of the chains that are not empty, or of the probes that find an entry. */
  readonly mean: number;
  /** The longest chain or probe. */
  readonly longest: number;
}
