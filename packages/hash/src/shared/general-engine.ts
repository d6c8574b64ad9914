/*
 * The entries, hashing and equality of the two structures that take any key. A hash here has 31
 * bits, so that its complement is negative and can serve as a miss.
 *
 * JavaScript offers no hash of an object or a symbol. Each table makes one up for those that it
 * holds, and remembers it in `identities`.
 *
 * The entries lie as entries.ts describes. A table of a few entries, in the small form, has no other
 * storage: their hashes follow them in `keys`, last first, and a search scans those.
 */
import { refuseNumber } from './checks.js';
import { EXACT, NO_CODE } from './codes.js';
import { Engine } from './engine.js';
import { hashCell, HOLE, type Entries } from './entries.js';
import { IdentityMap } from './identity.js';
import { mix, randomSeed } from './mix.js';
import { hasIdentity, numberHash, primitiveHash, sameValueZero } from './primitives.js';
import { BY_POLICY, LIKE_MAP, STRUCTURAL, type Setup } from './setup.js';
import { createCells, createNumbers, MAX_FAST_LENGTH } from './storage.js';

/** Stands in until the first rebuild. V8 would give `[]` another layout than the real arrays. */
const NO_CELLS = createCells<never>(0);

/** Counts the hashes that have been made up for objects and symbols. */
let madeUp = 0;

export abstract class GeneralEngine<K, V> extends Engine<K, V> implements Entries<K, V> {
  keys: K[] = NO_CELLS;
  values: V[] = NO_CELLS;
  spacing: number;
  codes: Float64Array | undefined = undefined;
  /** The positions that a scan looks at. */
  abstract readonly used: number;
  /**
   * What `locate` calls for any key but a plain integer. Each rebuild picks the method that suits the
   * table's form and options. V8 does not inline a field that is run by `call`, so `locate` stays
   * small enough to be inlined into the user's loop.
   */
  protected abstract search: (key: K) => number;
  protected seed = randomSeed();
  private identities: IdentityMap | undefined = undefined;

  constructor(setup: Setup<K>, isMap: boolean) {
    super(setup);
    this.spacing = isMap ? 1 : 0;
  }

  get isMap(): boolean {
    // A map has each value beside its key, or in an array of its own. A set has neither.
    return this.spacing === 1 || this.keys !== (this.values as unknown);
  }

  keyAt(position: number): K {
    return this.keys[position << this.spacing];
  }

  valueAt(position: number): V {
    return this.values[(position << this.spacing) | this.spacing];
  }

  write(position: number, value: V): void {
    this.values[(position << this.spacing) | this.spacing] = value;
  }

  /** As in `Map`, `-0` becomes `0`. But an equality of the user's may tell them apart. */
  canonical(key: K): K {
    return typeof key === 'number' && key === 0 && !this.setup.equals ? (0 as K) : key;
  }

  override clear(): void {
    super.clear();
    this.identities = undefined;
    this.seed = randomSeed();
  }

  /** Searches the small form. Keys that compare as in `Map` are hashed only if they are absent. */
  protected scan(key: K): number {
    if (this.setup.way === LIKE_MAP) {
      for (let at = 0; at < this.used; at++) if (sameValueZero(this.keyAt(at), key)) return at;
      return ~this.hashOf(key);
    }
    const code = this.codeOf(key);
    const hash = this.hashOf(key, code);
    for (let at = 0; at < this.used; at++) {
      if (this.keys[hashCell(this.keys, at)] !== hash) continue;
      if (this.keyAt(at) !== HOLE && this.holdsAt(at, key, code)) return at;
    }
    return ~hash;
  }

  /** The key's code, if the table goes by codes and the key has one. */
  protected codeOf(key: K): number {
    return this.setup.way === STRUCTURAL ? this.setup.packer!.codeOf(key) : NO_CODE;
  }

  /** `structural`'s hash has its own call site, so that V8 inlines it whatever other hashes run. */
  protected hashOf(key: K, code = NO_CODE): number {
    const { way, hash, packer } = this.setup;
    if (code !== NO_CODE) return packer!.codeHash(code, this.seed);
    if (way === STRUCTURAL) return hash!(key);
    if (hash !== undefined) return this.adapt(hash(this.canonical(key)));
    if (!hasIdentity(key)) return primitiveHash(key, this.seed) >>> 1;
    // An absent key gets a fresh hash, which `admit` remembers if the key is then inserted.
    return this.identities?.get(key) ?? mix((madeUp = (madeUp + 1) | 0) ^ this.seed) >>> 1;
  }

  /** Turns the result of a user's hash into 31 bits, scrambled unless they also chose `reduce`. */
  private adapt(given: number): number {
    if (typeof given !== 'number') refuseNumber('The result of hash', 'a number', given);
    const { way, policies } = this.setup;
    const asItIs = way === BY_POLICY && policies.reduce && given >>> 0 === given;
    return (asItIs ? given : numberHash(given, this.seed)) & 0x7fffffff;
  }

  /** Whether the entry at `position`, which has the hash of `key`, is the entry of `key`. */
  protected holdsAt(position: number, key: K, code = NO_CODE): boolean {
    // No two short codes have the same hash.
    if (code !== NO_CODE && code < EXACT) return true;
    const { way, equals } = this.setup;
    const stored = this.keyAt(position);
    if (way === STRUCTURAL) return equals!(stored, key);
    return equals === undefined ? sameValueZero(stored, key) : equals(stored, key);
  }

  /** Records a new key's made-up hash or long code. No later step of an insert can throw. */
  protected admit(key: K, hash: number, position: number): void {
    if (this.setup.way !== STRUCTURAL) return this.admitIdentity(key, hash);
    const code = hash >= EXACT ? NO_CODE : this.codeOf(key);
    if (code === NO_CODE && this.codes === undefined) return;
    (this.codes ??= createNumbers(Float64Array, this.keys.length >> this.spacing))[position] = code;
  }

  protected admitIdentity(key: K, hash: number): void {
    if (hasIdentity(key) && !this.setup.hash)
      (this.identities ??= new IdentityMap()).add(key, hash);
  }

  protected store(position: number, key: K, value: V): void {
    this.write(position, value);
    this.keys[position << this.spacing] = key;
  }

  /** Lets go of the entry at `position`, and leaves `filler` for its key. */
  protected release(position: number, filler?: unknown): void {
    this.identities?.delete(this.keyAt(position));
    this.store(position, filler as K, undefined as V);
  }

  /** New storage for `size` of the entries in `room` positions, and their hashes if it is small. */
  protected createEntries(room: number, size: number, isSmall: boolean): Entries<K, V> {
    const { isMap } = this;
    const spacing = isMap && 2 * room <= MAX_FAST_LENGTH ? 1 : 0;
    const keys = createCells<K & V>(room * (1 + spacing + +isSmall));
    const values = isMap && !spacing ? createCells<V>(room) : keys;
    const codes = size > 0 && this.codes ? createNumbers(Float64Array, room) : undefined;
    return { keys, values, spacing, codes };
  }

  protected adoptEntries(entries: Entries<K, V>): void {
    this.keys = entries.keys;
    this.values = entries.values;
    this.spacing = entries.spacing;
    this.codes = entries.codes;
  }

  protected unshare(): void {
    const isOneArray = this.keys === (this.values as unknown);
    this.keys = this.keys.slice();
    this.values = isOneArray ? (this.keys as unknown as V[]) : this.values.slice();
    this.codes = this.codes?.slice();
    const shared = this.identities;
    this.identities = undefined;
    for (let at = 0; shared !== undefined && at < this.keys.length >> this.spacing; at++) {
      const hash = shared.get(this.keyAt(at));
      if (hash !== undefined) this.admitIdentity(this.keyAt(at), hash);
    }
  }
}
