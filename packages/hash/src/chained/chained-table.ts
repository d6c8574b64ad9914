/*
 * A hash table with collision chains, which keeps its entries in the order of their insertion.
 *
 * Entries are appended. A removal leaves a hole, which the next rebuild closes. The rest is numbers
 * in one typed array, which the collector need not trace:
 *
 *     links: [ a head for each bucket | a successor for each position | its hash, if stored ]
 *
 * A chain ends in 0. Any other link has three parts, which spare a search most of its cache misses:
 * - The low bits are the entry's position plus one.
 * - The bits above are those of the entry's hash, so other entries are passed without a look.
 * - The sign is `MORE` unless the entry is known to be the last of its chain.
 */

import type { Projection } from '@pbds/core-policies/authoring';
import { codeHash, EXACT, NO_CODE } from '../hashing/codes.js';
import { mix } from '../hashing/mix.js';
import { stringHash } from '../hashing/primitives.js';
import type { HashOptions } from '../policies/contracts.js';
import { loadTrigger } from '../policies/load-trigger.js';
import { checkSlot } from '../table/checks.js';
import { GeneralTable } from '../table/general-table.js';
import { resolveOptions, type Policies } from '../table/options.js';
import { copyEntry, createEntries, createNumbers, MAX_CELLS } from '../table/storage.js';
import type { Walker } from '../table/table.js';
import { ChainedIterator } from './chained-iterator.js';
import { FIRST_NUMBERING, NO_SERIALS } from './numbering.js';

const MORE = 1 << 31;
/** The successor of a hole. No link has low bits of 0. */
const HOLE = MORE;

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

/** Makes the entry at `position` the head of a chain. */
function prepend(
  links: Int32Array,
  capacity: number,
  bucket: number,
  position: number,
  highBits: number,
): void {
  const head = links[bucket];
  links[capacity + position] = head;
  // `MORE` if there was a head, without a branch that would wait for the cache.
  links[bucket] = ((head | (0 - head)) & MORE) | highBits | (position + 1);
}

/** Chains `size` entries. Each step misses the cache, and in a short loop the misses overlap. */
function linkByMask(
  links: Int32Array,
  capacity: number,
  size: number,
  hashesAt: number,
  lowMask: number,
): void {
  for (let position = 0; position < size; position++) {
    const hash = links[hashesAt + position];
    prepend(links, capacity, hash & (capacity - 1), position, hash & ~lowMask);
  }
}

export class ChainedTable<K, V> extends GeneralTable<K, V> {
  numbering = FIRST_NUMBERING;
  /** The positions taken, holes included. */
  used = 0;
  /** Every earlier position is a hole. It lets a queue or a cache find its oldest entry in O(1). */
  first = 0;
  /** The positions that there is storage for. */
  private room = 0;
  private links!: Int32Array;
  /** The low bits of a link. */
  private lowMask = 0;
  /** Where the hashes begin in `links`, or 0 if they are not stored. */
  private hashesAt = 0;

  constructor(policies: Policies<K>, isMap: boolean) {
    super(policies, isMap, true);
    this.search = this.plain ? this.locateString : this.codeOf ? this.locateCoded : this.locateAny;
    this.clear();
  }

  get end(): number {
    return this.used;
  }

  isLive(position: number): boolean {
    return this.links[this.capacity + position] !== HOLE;
  }

  protected createIterator(projection: Projection): Walker {
    return new ChainedIterator(this, projection);
  }

  /** Integers and strings have loops of their own, whose comparisons only ever see one type. */
  locate(key: K): number {
    if (typeof key !== 'number' || (key | 0) !== key || this.plain === false) {
      return this.search.call(this, key);
    }
    const hash = mix(key ^ this.seed) >>> 1;
    const { links, capacity, lowMask } = this;
    for (let link = links[hash & (capacity - 1)]; link !== 0;) {
      const position = (link & lowMask) - 1;
      if (((link ^ hash) & 0x7fffffff) <= lowMask && this.keys[position << this.paired] === key)
        return position;
      link = link < 0 ? links[capacity + position] : 0;
    }
    return ~hash;
  }

  /** The usual read, in the fewest steps: the fewer, the more cache misses of a loop overlap. */
  get(key: K): V | undefined {
    if (typeof key !== 'number' || (key | 0) !== key || this.plain === false || this.paired === 0) {
      const position = this.search.call(this, key);
      return position < 0 ? undefined : this.valueAt(position);
    }
    const hash = mix(key ^ this.seed) >>> 1;
    const { links, capacity, lowMask, keys } = this;
    const highBits = hash & ~lowMask;
    for (let link = links[hash & (capacity - 1)]; link !== 0;) {
      // If the high bits agree, this is the position plus one.
      const rest = (link ^ highBits) & 0x7fffffff;
      const at = ((rest << 1) - 2) | 0;
      if (rest <= lowMask && keys[at] === key) return keys[at | 1] as unknown as V;
      link = link < 0 ? links[(capacity + (link & lowMask) - 1) | 0] : 0;
    }
    return undefined;
  }

  private locateString(key: K): number {
    if (typeof key !== 'string') return this.locateAny(key);
    const hash = stringHash(key, this.seed) >>> 1;
    const { links, capacity, lowMask } = this;
    for (let link = links[hash & (capacity - 1)]; link !== 0;) {
      const position = (link & lowMask) - 1;
      if (((link ^ hash) & 0x7fffffff) <= lowMask && this.keys[position << this.paired] === key)
        return position;
      link = link < 0 ? links[capacity + position] : 0;
    }
    return ~hash;
  }

  private locateCoded(key: K): number {
    const code = this.codeOf!(key);
    if (code === NO_CODE) return this.locateAny(key);
    const hash = codeHash(code, this.seed);
    const { links, capacity, lowMask, codes } = this;
    for (let link = links[hash & (capacity - 1)]; link !== 0;) {
      const position = (link & lowMask) - 1;
      if (((link ^ hash) & 0x7fffffff) <= lowMask) {
        // Mostly the bucket and the link have every bit of an exact hash between them.
        const isSame =
          code < EXACT
            ? lowMask < capacity || this.hashAt(position) === hash
            : codes?.[position] === code;
        if (isSame) return position;
      }
      link = link < 0 ? links[capacity + position] : 0;
    }
    return ~hash;
  }

  private locateAny(key: K): number {
    const hash = this.hashOf(key);
    const { links, capacity, lowMask } = this;
    for (let link = links[this.bucketFor(key, hash, capacity)]; link !== 0;) {
      const position = (link & lowMask) - 1;
      if (((link ^ hash) & 0x7fffffff) <= lowMask && this.holdsAt(position, key, hash))
        return position;
      link = link < 0 ? links[capacity + position] : 0;
    }
    return ~hash;
  }

  private holdsAt(position: number, key: K, hash: number): boolean {
    // The high bits of an unscrambled hash may say nothing, so the whole of it is compared.
    if (!this.direct && this.hashesAt !== 0 && this.hashAt(position) !== hash) return false;
    return this.matches(this.keyAt(position), key);
  }

  append(miss: number, key: K, value: V): void {
    const hash = ~miss;
    if (this.size >= this.growAt || this.used === this.room) this.makeRoom(key, hash);
    const { links, hashesAt, capacity, used } = this;
    const bucket = this.bucketFor(key, hash, capacity);
    this.store(used, this.admit(key, hash, used), value);
    if (hashesAt !== 0) links[hashesAt + used] = hash;
    prepend(links, capacity, bucket, used, hash & ~this.lowMask);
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
    const { links, capacity, lowMask } = this;
    let previous = this.bucketFor(this.keyAt(position), this.hashAt(position), capacity);
    for (let link = links[previous]; (link & lowMask) !== position + 1; link = links[previous]) {
      previous = link === 0 ? this.searchForLink(position) : capacity + (link & lowMask) - 1;
    }
    links[previous] = links[capacity + position];
    links[capacity + position] = HOLE;
    this.release(position);
    if (position === this.first) {
      do this.first++;
      while (this.first < this.used && !this.isLive(this.first));
    }
  }

  /** For an entry that is not in its chain, because a policy has changed its mind about the key. */
  private searchForLink(position: number): number {
    return this.links.findIndex((link) => (link & this.lowMask) === position + 1);
  }

  private makeRoom(key: K, hash: number): void {
    if (this.size >= this.growAt) {
      this.prepareInsert(this.lengthAt(this.bucketFor(key, hash, this.capacity)));
    }
    if (this.used === this.room) this.rebuild(this.capacity);
  }

  private hashAt(position: number): number {
    const { hashesAt } = this;
    return hashesAt === 0 ? this.hashOf(this.keyAt(position)) : this.links[hashesAt + position];
  }

  private bucketFor(key: K, hash: number, capacity: number): number {
    return this.direct === true ? hash & (capacity - 1) : this.bucketByPolicy(key, hash, capacity);
  }

  private bucketByPolicy(key: K, hash: number, capacity: number): number {
    const { bucketOf, reduce } = this.policies;
    if (bucketOf) return checkSlot(bucketOf(this.canonical(key), capacity), capacity, 'bucketOf');
    return reduce ? checkSlot(reduce(hash, capacity), capacity, 'reduce') : hash % capacity;
  }

  protected lengthAt(bucket: number): number {
    const { links, capacity, lowMask } = this;
    let length = 0;
    for (let link = links[bucket]; link !== 0; length++)
      link = links[capacity + (link & lowMask) - 1];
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
    const entries = createEntries<K, V>(room, this.isMap, size > 0 && !!this.codes);
    const lowMask = (-1 >>> Math.clz32(room)) | 0;
    const hashesAt = this.policies.storeHash ? capacity + room : 0;
    const links = createNumbers(Int32Array, (hashesAt || capacity) + room);
    const hasHoles = size < this.used;
    const serials = hasHoles && size > 0 ? createNumbers(Float64Array, size) : NO_SERIALS;

    for (let from = this.first, to = 0; to < size; from++) {
      if (hasHoles) {
        if (!this.isLive(from)) continue;
        serials[to] = this.numbering.serialAt(from);
      }
      if (hashesAt !== 0) links[hashesAt + to] = this.links[this.hashesAt + from];
      copyEntry(this, from, entries, to++);
    }
    if (this.direct) linkByMask(links, capacity, size, hashesAt, lowMask);
    else {
      for (let position = 0; position < size; position++) {
        const key = entries.keys[position << entries.paired];
        const hash = hashesAt === 0 ? this.hashOf(key) : links[hashesAt + position];
        const bucket = this.bucketByPolicy(key, hash, capacity);
        prepend(links, capacity, bucket, position, hash & ~lowMask);
      }
    }

    if (hasHoles) this.numbering = this.numbering.closeUp(this.used, serials);
    this.adoptEntries(entries);
    this.room = room;
    this.lowMask = lowMask;
    this.links = links;
    this.hashesAt = hashesAt;
    this.used = size;
    this.first = 0;
    this.adopt(capacity);
  }

  protected override unshare(): void {
    super.unshare();
    this.links = this.links.slice();
  }
}
