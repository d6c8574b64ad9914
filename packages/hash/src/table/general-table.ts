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
