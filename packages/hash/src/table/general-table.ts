/*
 * Hashing and equality for the two tables that take any key. A hash here has 31 bits, so that its
 * complement is negative and can serve as a miss.
 *
 * JavaScript offers no hash of an object or a symbol. Each table deals one out to those that it
 * holds, and remembers it in a `Map`. A shared `WeakMap` would crawl beyond two million keys.
 */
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
import { Table } from './table.js';

export abstract class GeneralTable<K, V> extends Table<K, V, Policies<K>> {
  keys!: K[];
  /** On a set, the very array `keys`: code that writes the value first serves both shapes. */
  values!: V[];
  protected seed = randomSeed();
  /** Whether keys are placed in the default way, which has code of its own. */
  protected readonly direct: boolean;
  /** Whether they are also hashed in the default way. */
  protected readonly plain: boolean;
  private readonly hash: Policies<K>['hash'];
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
  }

  get comparesLikeMap(): boolean {
    return !this.equals;
  }

  keyAt(position: number): K {
    return this.keys[position];
  }

  valueAt(position: number): V {
    return this.values[position];
  }

  write(position: number, value: V): void {
    this.values[position] = value;
  }

  override clear(): void {
    super.clear();
    this.identities = undefined;
    this.seed = randomSeed();
  }

  protected hashOf(key: K): number {
    const { hash, seed } = this;
    if (hash !== undefined) {
      const given = hash(this.canonical(key));
      if (typeof given !== 'number') refuseNumber('The result of hash', 'a number', given);
      // A reduction of the user's choice sees a 32-bit hash unscrambled.
      const asItIs = !this.direct && this.policies.reduce && given >>> 0 === given;
      return (asItIs ? given : numberHash(given, seed)) & 0x7fffffff;
    }
    if (this.ranged) return 0;
    if (!hasIdentity(key)) return primitiveHash(key, seed) >>> 1;
    // An absent key is lent the next hash, and keeps it if it is admitted.
    return this.identities?.get(key) ?? mix(this.nextIdentity ^ seed) >>> 1;
  }

  protected matches(stored: K, key: K): boolean {
    const { equals } = this;
    return equals === undefined ? sameValueZero(stored, key) : equals(stored, key);
  }

  /** The key as it is stored. An equality of the user's may tell `-0` from `0`. */
  canonical(key: K): K {
    return this.equals === undefined ? withoutNegativeZero(key) : key;
  }

  /** Notes a key that is about to be stored. This is the last step that can throw. */
  protected admit(key: K, hash: number): void {
    if (this.hash !== undefined || this.ranged) return;
    (this.identities ??= new Map()).set(key, hash);
    this.nextIdentity = (this.nextIdentity + 1) | 0;
  }

  /** Lets go of the key and the value at `position`. */
  protected release(position: number): void {
    this.identities?.delete(this.keys[position]);
    this.keys[position] = this.values[position] = undefined as never;
    this.size--;
  }

  protected unshare(): void {
    this.keys = this.keys.slice();
    this.values = this.isMap ? this.values.slice() : (this.keys as unknown as V[]);
    this.identities &&= new Map(this.identities);
  }
}
