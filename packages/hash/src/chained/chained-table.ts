/*
 * A hash table with collision chains, which keeps its entries in the order of their insertion.
 *
 * Entries are appended to `keys`, `values` and `hashes`. A removal leaves a hole, and the next
 * rebuild closes it. Chains are numbers in one typed array, which the collector need not trace:
 *
 *     links: [ a head for each bucket | a successor for each position ]
 *
 * A link is an index into `links` itself, `capacity + position`, or 0 at a chain's end. So heads and
 * successors are followed and unlinked alike. The successor of a hole is `HOLE`.
 */
import type { ContainerIterator } from '@pbds/core-policies';
import type { Projection } from '@pbds/core-policies/authoring';
import { mix } from '../hashing/mix.js';
import { hasIdentity, stringHash } from '../hashing/primitives.js';
import type { HashOptions } from '../policies/contracts.js';
import { loadTrigger } from '../policies/load-trigger.js';
import { checkSlot } from '../table/checks.js';
import { GeneralTable } from '../table/general-table.js';
import { resolveOptions, type Policies } from '../table/options.js';
import { createCells, createNumbers, MAX_CELLS } from '../table/storage.js';
import { ChainedIterator } from './chained-iterator.js';
import { FIRST_NUMBERING, NO_SERIALS } from './numbering.js';

const HOLE = -1;
const NO_HASHES = new Int32Array(0);

/** A bucket costs only four bytes, and half of them empty makes most searches one step long. */
const trigger = loadTrigger({ max: 0.5 });

function resolve<K>(options?: HashOptions<K>): Policies<K> {
  return resolveOptions<K>(options, { trigger }, 'bucketOf', ['hash', 'reduce']);
}

const defaults = resolve<unknown>();

export function createChainedTable<K, V>(
  options: HashOptions<K> | undefined,
  isMap: boolean,
): ChainedTable<K, V> {
  return new ChainedTable(options === undefined ? defaults : resolve(options), isMap);
}

export class ChainedTable<K, V> extends GeneralTable<K, V> {
  numbering = FIRST_NUMBERING;
  /** The positions taken, holes included. */
  used = 0;
  /** Every earlier position is a hole. It lets a queue or a cache find its oldest entry in O(1). */
  first = 0;
  private links!: Int32Array;
  /** `NO_HASHES` if they are not stored. */
  private hashes!: Int32Array;

  constructor(policies: Policies<K>, isMap: boolean) {
    super(policies, isMap, true);
    this.clear();
  }

  get end(): number {
    return this.used;
  }

  isLive(position: number): boolean {
    return this.links[this.capacity + position] !== HOLE;
  }

  iterate<T>(projection: Projection): ContainerIterator<T> {
    return new ChainedIterator(this, projection) as unknown as ContainerIterator<T>;
  }

  /** Integers and strings have loops of their own, whose comparisons only ever see one type. */
  locate(key: K): number {
    if (this.plain) {
      if (typeof key === 'string') return this.locateString(key);
      if (typeof key === 'number' && (key | 0) === key) return this.locateInteger(key | 0);
    }
    return this.locateAny(key);
  }

  private locateInteger(key: number): number {
    const { links, capacity } = this;
    const hash = mix(key ^ this.seed) >>> 1;
    for (let link = links[hash & (capacity - 1)]; link !== 0; link = links[link]) {
      const position = link - capacity;
      if (this.hashes[position] === hash && this.keys[position] === key) return position;
    }
    return ~hash;
  }

  private locateString(key: string): number {
    const { links, capacity } = this;
    const hash = stringHash(key, this.seed) >>> 1;
    for (let link = links[hash & (capacity - 1)]; link !== 0; link = links[link]) {
      const position = link - capacity;
      if (this.hashes[position] === hash && this.keys[position] === key) return position;
    }
    return ~hash;
  }

  private locateAny(key: K): number {
    const hash = this.hashOf(key);
    const { links, hashes, capacity } = this;
    for (let link = links[this.bucketFor(key, hash, capacity)]; link > 0; link = links[link]) {
      const position = link - capacity;
      if (hashes !== NO_HASHES && hashes[position] !== hash) continue;
      if (this.matches(this.keys[position], key)) return position;
    }
    return ~hash;
  }

  append(miss: number, key: K, value: V): void {
    const hash = ~miss;
    if (this.size >= this.growAt || this.used === this.keys.length) this.makeRoom(key, hash);
    const { links, hashes, capacity, used } = this;
    const bucket = this.bucketFor(key, hash, capacity);
    if (hasIdentity(key)) this.admit(key, hash);
    this.values[used] = value;
    this.keys[used] = this.canonical(key);
    if (hashes !== NO_HASHES) hashes[used] = hash;
    links[capacity + used] = links[bucket];
    links[bucket] = capacity + used;
    this.used++;
    this.size++;
  }

  remove(key: K): boolean {
    this.checkUnlocked();
    const position = this.locate(key);
    if (position < 0) return false;
    if (this.size <= this.shrinkAt) return this.removeWatched(key, position);
    this.removeAt(position);
    return true;
  }

  protected removeAt(position: number): void {
    const { links, capacity } = this;
    const link = capacity + position;
    let previous = this.bucketFor(this.keys[position], this.hashAt(position), capacity);
    while (links[previous] !== link) {
      // The chain ends without the entry only if a policy has changed its mind about the key.
      previous = links[previous] || links.indexOf(link);
    }
    links[previous] = links[link];
    links[link] = HOLE;
    this.release(position);
    if (position === this.first) {
      do this.first++;
      while (this.first < this.used && !this.isLive(this.first));
    }
  }

  private makeRoom(key: K, hash: number): void {
    if (this.size >= this.growAt) {
      this.prepareInsert(this.lengthAt(this.bucketFor(key, hash, this.capacity)));
    }
    if (this.used === this.keys.length) this.rebuild(this.capacity);
  }

  private hashAt(position: number): number {
    return this.hashes === NO_HASHES ? this.hashOf(this.keys[position]) : this.hashes[position];
  }

  private bucketFor(key: K, hash: number, capacity: number): number {
    return this.direct ? hash & (capacity - 1) : this.bucketByPolicy(key, hash, capacity);
  }

  private bucketByPolicy(key: K, hash: number, capacity: number): number {
    const { bucketOf, reduce } = this.policies;
    if (bucketOf) return checkSlot(bucketOf(this.canonical(key), capacity), capacity, 'bucketOf');
    return reduce ? checkSlot(reduce(hash, capacity), capacity, 'reduce') : hash % capacity;
  }

  protected lengthAt(bucket: number): number {
    let length = 0;
    for (let link = this.links[bucket]; link !== 0; link = this.links[link]) length++;
    return length;
  }

  protected reset(capacity: number): void {
    this.rebuild(capacity, 0);
  }

  /** Keeps the first `size` entries. */
  protected rebuild(capacity: number, size = this.size): void {
    // Free positions pay for the next rebuild, so they are in proportion to entries and buckets.
    const wanted = Math.min(Math.max(2 * size, capacity >> 1), MAX_CELLS);
    const room = Math.max(wanted, size + 1, this.reserved);
    const keys = createCells<K>(room);
    const values = this.isMap ? createCells<V>(room) : (keys as unknown as V[]);
    const links = createNumbers(Int32Array, capacity + room);
    const hashes = this.policies.storeHash ? createNumbers(Int32Array, room) : NO_HASHES;
    const hasHoles = size < this.used;
    const serials = hasHoles && size > 0 ? createNumbers(Float64Array, size) : NO_SERIALS;

    for (let from = this.first, to = 0; to < size; from++) {
      if (hasHoles) {
        if (!this.isLive(from)) continue;
        serials[to] = this.numbering.serialAt(from);
      }
      const key = this.keys[from];
      const hash = this.hashAt(from);
      const bucket = this.bucketFor(key, hash, capacity);
      values[to] = this.values[from];
      keys[to] = key;
      if (hashes !== NO_HASHES) hashes[to] = hash;
      links[capacity + to] = links[bucket];
      links[bucket] = capacity + to++;
    }

    if (hasHoles) this.numbering = this.numbering.closeUp(this.used, serials);
    this.keys = keys;
    this.values = values;
    this.links = links;
    this.hashes = hashes;
    this.used = size;
    this.first = 0;
    this.adopt(capacity);
  }

  protected override unshare(): void {
    super.unshare();
    this.links = this.links.slice();
    if (this.hashes !== NO_HASHES) this.hashes = this.hashes.slice();
  }
}
