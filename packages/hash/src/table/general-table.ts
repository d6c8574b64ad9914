/*
 * Hashing and equality for the two tables that take any key. A hash here has 31 bits, so that its
 * complement is negative and can serve as a miss.
 *
 * JavaScript offers no hash of an object or a symbol. Each table deals one out to those that it
 * holds, and remembers it in a `Map`. A shared `WeakMap` would crawl beyond two million keys.
 */
import { EXACT, type ExactHash } from '../hashing/exact.js';
import { mix, randomSeed } from '../hashing/mix.js';
import {
  hasIdentity,
  numberHash,
  primitiveHash,
  sameValueZero,
  withoutNegativeZero,
} from '../hashing/primitives.js';
import { refuseNumber } from './checks.js';
import type { Policies } from './options.js';
import type { Entries } from './storage.js';
import { Table } from './table.js';

export abstract class GeneralTable<K, V> extends Table<K, V, Policies<K>> implements Entries<K, V> {
  keys!: K[];
  values!: V[];
  paired = 0;
  /** Drawn by `clear`, which each constructor ends with. */
  protected seed = 0;
  /** Whether keys are placed in the default way, which has code of its own. */
  protected readonly direct: boolean;
  /** Whether they are also hashed in the default way. */
  protected readonly plain: boolean;
  /**
   * `locate`, for all but the integers of a plain table. V8 does not inline a function that is in a
   * field and is run by `call`. So `locate` stays small enough to be inlined itself, whatever other
   * keys and policies the program uses.
   */
  protected search!: (key: K) => number;
  /** Whether keys are placed in the default way by an `ExactHash`. */
  private readonly exact: boolean;
  private readonly hash: ExactHash<K> | undefined;
  private readonly equals: Policies<K>['equals'];
  /** Whether `bucketOf` or `slotOf` places keys, which then have no hash. */
  private readonly ranged: boolean;
  private identities: Map<K, number> | undefined = undefined;
  private nextIdentity = 0;

  constructor(policies: Policies<K>, isMap: boolean, direct: boolean) {
    super(policies, isMap, policies.trigger);
    this.hash = policies.hash;
    this.equals = policies.equals;
    this.ranged = !!(policies.bucketOf ?? policies.slotOf);
    this.direct =
      direct && !this.ranged && !policies.reduce && !policies.sizes && policies.storeHash;
    this.plain = this.direct && !policies.hash;
    this.exact = this.direct && !!this.equals && this.hash!.exactFor === this.equals;
  }

  get comparesLikeMap(): boolean {
    return !this.equals;
  }

  keyAt(position: number): K {
    return this.keys[position << this.paired];
  }

  valueAt(position: number): V {
    return this.values[(position << this.paired) + this.paired];
  }

  write(position: number, value: V): void {
    this.values[(position << this.paired) + this.paired] = value;
  }

  override clear(): void {
    super.clear();
    this.identities = undefined;
    this.seed = randomSeed();
  }

  protected hashOf(key: K): number {
    const { hash } = this;
    // A call site of its own stays fast however many other hashes the program has.
    if (this.exact) return hash!(key);
    return hash === undefined ? this.defaultHashOf(key) : this.adapt(hash(this.canonical(key)));
  }

  /** Makes 31 bits of a user's hash. A reduction of their choice sees an integer unscrambled. */
  private adapt(given: number): number {
    if (typeof given !== 'number') refuseNumber('The result of hash', 'a number', given);
    const asItIs = !this.direct && this.policies.reduce && given >>> 0 === given;
    return (asItIs ? given : numberHash(given, this.seed)) & 0x7fffffff;
  }

  private defaultHashOf(key: K): number {
    const { seed } = this;
    if (this.ranged) return 0;
    if (!hasIdentity(key)) return primitiveHash(key, seed) >>> 1;
    // An absent key is lent the next hash, and keeps it if it is admitted.
    return this.identities?.get(key) ?? mix(this.nextIdentity ^ seed) >>> 1;
  }

  /** Whether only one key has this hash. */
  protected isExact(hash: number): boolean {
    return hash >= EXACT && this.exact;
  }

  protected matches(stored: K, key: K): boolean {
    const { equals } = this;
    return equals === undefined ? sameValueZero(stored, key) : equals(stored, key);
  }

  /** The key as it is stored. An equality of the user's may tell `-0` from `0`. */
  canonical(key: K): K {
    return this.equals === undefined ? withoutNegativeZero(key) : key;
  }

  /** Gives the form in which a new key is stored. It is the last step that can throw. */
  protected admit(key: K, hash: number): K {
    if (typeof key === 'number') return key === 0 ? this.canonical(key) : key;
    if (this.hash === undefined && typeof key !== 'string') this.recordIdentity(key, hash);
    return key;
  }

  private recordIdentity(key: K, hash: number): void {
    if (this.ranged || !hasIdentity(key)) return;
    (this.identities ??= new Map()).set(key, hash);
    this.nextIdentity = (this.nextIdentity + 1) | 0;
  }

  protected store(position: number, key: K, value: V): void {
    const { paired } = this;
    this.values[(position << paired) + paired] = value;
    this.keys[position << paired] = key;
  }

  /** Lets go of the key and the value at `position`. */
  protected release(position: number): void {
    this.identities?.delete(this.keyAt(position));
    this.store(position, undefined as K, undefined as V);
    this.size--;
  }

  protected adoptEntries(entries: Entries<K, V>): void {
    this.keys = entries.keys;
    this.values = entries.values;
    this.paired = entries.paired;
  }

  protected unshare(): void {
    const shared = Object.is(this.keys, this.values);
    this.keys = this.keys.slice();
    this.values = shared ? (this.keys as unknown as V[]) : this.values.slice();
    this.identities &&= new Map(this.identities);
  }
}
