/*
 * Hashing and equality for the two tables that take any key. A hash here has 31 bits, so that its
 * complement is negative and can serve as a miss.
 *
 * JavaScript offers no hash of an object or a symbol. Each table deals one out to those that it
 * holds, and remembers it in a `Map`. A shared `WeakMap` would crawl beyond two million keys.
 */
import { EXACT, NO_CODE, type CodingHash } from '../hashing/codes.js';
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
import { createNumbers, type Entries } from './storage.js';
import { Table } from './table.js';

export abstract class GeneralTable<K, V> extends Table<K, V, Policies<K>> implements Entries<K, V> {
  keys!: K[];
  values!: V[];
  paired = 0;
  codes: Float64Array | undefined = undefined;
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
  /** Set if keys are placed in the default way, and the hash has codes for this equality. */
  protected readonly codeOf: ((key: K) => number) | undefined;
  private readonly hash: CodingHash<K> | undefined;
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
    const coding = this.direct ? this.hash?.coding : undefined;
    this.codeOf = coding?.equals === this.equals ? coding?.codeOf : undefined;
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

  /** The hash of a key that has no code. */
  protected hashOf(key: K): number {
    const { hash } = this;
    // A call site of its own stays fast however many other hashes the program has.
    if (this.codeOf !== undefined) return hash!(key);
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

  protected matches(stored: K, key: K): boolean {
    const { equals } = this;
    return equals === undefined ? sameValueZero(stored, key) : equals(stored, key);
  }

  /** The key as it is stored. An equality of the user's may tell `-0` from `0`. */
  canonical(key: K): K {
    return this.equals === undefined ? withoutNegativeZero(key) : key;
  }

  /** Gives the form in which a new key is stored. It is the last step that can throw. */
  protected admit(key: K, hash: number, position: number): K {
    if (this.codeOf !== undefined) this.recordCode(position, key, hash);
    if (typeof key === 'number') return key === 0 ? this.canonical(key) : key;
    if (this.hash === undefined && typeof key !== 'string') this.recordIdentity(key, hash);
    return key;
  }

  private recordCode(position: number, key: K, hash: number): void {
    const code = hash >= EXACT ? NO_CODE : this.codeOf!(key);
    if (code !== NO_CODE)
      this.codes ??= createNumbers(Float64Array, this.keys.length >> this.paired);
    if (this.codes !== undefined) this.codes[position] = code;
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
    this.codes = entries.codes;
  }

  protected unshare(): void {
    const shared = Object.is(this.keys, this.values);
    this.keys = this.keys.slice();
    this.values = shared ? (this.keys as unknown as V[]) : this.values.slice();
    this.codes = this.codes?.slice();
    this.identities &&= new Map(this.identities);
  }
}
