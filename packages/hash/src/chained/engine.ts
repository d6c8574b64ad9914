/*
 * A hash table with collision chains, which keeps its entries in the order of their insertion.
 *
 * Entries are appended. A removal leaves a hole, which the next rebuild closes. The rest is numbers
 * in one typed array, which the collector need not trace:
 *
 *     links: [ a head for each bucket | a successor for each position | its hash, if stored ]
 *
 * The key's hash picks a bucket, whose head is a link to the first entry of its chain (links.ts).
 * An insert appends the entry, and makes it the head.
 *
 * A table of a few entries is in the small form (shared/engine.ts), which has no links. Positions
 * mean the same in both forms, so handles and iterators never notice the change.
 */
import { loadTrigger } from '../policies/load-trigger.js';
import { optionsReader } from '../policies/options.js';
import { checkSlot } from '../shared/checks.js';
import { EXACT, NO_CODE } from '../shared/codes.js';
import { copyEntry, hashCell, HOLE } from '../shared/entries.js';
import { GeneralEngine } from '../shared/general-engine.js';
import { mix } from '../shared/mix.js';
import { isInt32 } from '../shared/primitives.js';
import { BY_POLICY, LIKE_MAP, STRUCTURAL, type Setup } from '../shared/setup.js';
import { createNumbers, MAX_CELLS } from '../shared/storage.js';
import { hasMore, linkTo, maskFor, mayHave, positionIn } from './links.js';
import { FIRST_NUMBERING, type Numbering } from './numbering.js';

/** The most positions of the small form. Scanning them costs about as much as one hash. */
const SMALL_ROOM = 8;

export const readChainedOptions = optionsReader({
  // A bucket costs only four bytes, and half of them empty makes most searches one step long.
  trigger: loadTrigger({ max: 0.5 }),
  ranged: 'bucketOf',
  replaced: ['hash', 'reduce'],
});

export class ChainedEngine<K, V> extends GeneralEngine<K, V> {
  numbering = FIRST_NUMBERING;
  /** The positions taken, holes included. */
  used = 0;
  /** Every earlier position is a hole. It lets a queue or a cache find its oldest entry in O(1). */
  first = 0;
  /** The bits of a link that hold a position. */
  private mask = 0;
  /** Absent in the small form. */
  private links: Int32Array | undefined = undefined;
  protected search = this.scan;

  constructor(setup: Setup<K>, isMap: boolean, capacity = setup.floor) {
    super(setup, isMap);
    this.rebuild(capacity);
  }

  get tracker(): Numbering {
    return this.numbering;
  }

  /** Integers have a loop of their own, short enough to inline, that compares only numbers. */
  locate(key: K): number {
    if (!isInt32(key) || this.setup.way !== LIKE_MAP) return this.search.call(this, key);
    const { links, capacity, mask } = this;
    const hash = mix(key ^ this.seed) >>> 1;
    if (links === undefined) {
      for (let at = 0; at < this.used; at++) if (this.keyAt(at) === key) return at;
      return ~hash;
    }
    for (let link = links[hash & (capacity - 1)]; link !== 0;) {
      const position = positionIn(link, mask);
      if (mayHave(link, hash, mask) && this.keyAt(position) === key) return position;
      link = hasMore(link) ? links[capacity + position] : 0;
    }
    return ~hash;
  }

  /**
   * Finds a packed tuple without reading the stored key. A link holds the bits of a hash that lie
   * above its position, and the bucket is the hash's low bits. This is used only where the two make up
   * the whole hash (`mask < capacity`), so that `mayHave` is exact.
   */
  private searchCoded(key: K): number {
    const packer = this.setup.packer!;
    const code = packer.codeOf(key);
    if (code === NO_CODE) return this.searchChain(key, code);
    const hash = packer.codeHash(code, this.seed);
    const { capacity, mask, codes } = this;
    const links = this.links!;
    for (let link = links[hash & (capacity - 1)]; link !== 0;) {
      const position = positionIn(link, mask);
      if (mayHave(link, hash, mask)) {
        const isSame = code < EXACT || (codes !== undefined && codes[position] === code);
        return isSame ? position : this.searchChain(key);
      }
      link = hasMore(link) ? links[capacity + position] : 0;
    }
    return ~hash;
  }

  private searchChain(key: K, code = this.codeOf(key)): number {
    const hash = this.hashOf(key, code);
    const { capacity, mask } = this;
    const links = this.links!;
    // The stored hash need not be read if the bucket has fixed the low bits that `mayHave` ignores.
    const mustCompare = this.storeHash && (mask >= capacity || this.setup.way === BY_POLICY);
    for (let link = links[this.bucketFor(key, hash, capacity)]; link !== 0;) {
      const position = positionIn(link, mask);
      if (mayHave(link, hash, mask) && (!mustCompare || this.hashAt(position) === hash)) {
        if (this.holdsAt(position, key, code)) return position;
      }
      link = hasMore(link) ? links[capacity + position] : 0;
    }
    return ~hash;
  }

  append(miss: number, key: K, value: V): number {
    const hash = ~miss;
    if (this.size >= this.growAt) {
      this.prepareInsert(this.lengthAt(this.bucketFor(key, hash, this.capacity)));
    }
    if (this.used === this.room) this.rebuild(this.capacity);
    const { links, capacity, mask, used } = this;
    if (links === undefined) this.keys[hashCell(this.keys, used)] = hash as K;
    else {
      const bucket = this.bucketFor(key, hash, capacity);
      this.admit(key, hash, used);
      if (this.storeHash) links[capacity + this.room + used] = hash;
      links[bucket] = linkTo(used, hash, mask, (links[capacity + used] = links[bucket]));
    }
    this.store(used, this.canonical(key), value);
    this.used++;
    this.size++;
    return used;
  }

  protected removeAt(position: number): void {
    const { links, capacity, mask } = this;
    if (links !== undefined) {
      let at = this.bucketFor(this.keyAt(position), this.hashAt(position), capacity);
      for (let link = links[at]; positionIn(link, mask) !== position; link = links[at]) {
        // If the key was edited, or its hash is inconsistent, it is in another chain: scan all links.
        if (link !== 0) at = capacity + positionIn(link, mask);
        else for (at = 0; positionIn(links[at], mask) !== position;) at++;
      }
      links[at] = links[capacity + position];
      links[capacity + position] = 0;
    }
    this.release(position, HOLE);
    this.size--;
    while (this.first < this.used && !this.isLive(this.first)) this.first++;
  }

  isLive(position: number): boolean {
    return this.keyAt(position) !== HOLE;
  }

  /** How many positions the storage has. `capacity` counts buckets instead. */
  private get room(): number {
    if (this.links === undefined) return this.keys.length / (2 + this.spacing);
    return this.keys.length >> this.spacing;
  }

  private get storeHash(): boolean {
    return this.setup.way !== BY_POLICY || this.setup.policies.storeHash!;
  }

  private hashAt(position: number): number {
    const { links, capacity } = this;
    if (links === undefined) return this.keys[hashCell(this.keys, position)] as number;
    if (this.storeHash) return links[capacity + this.room + position];
    return this.hashOf(this.keyAt(position));
  }

  private bucketFor(key: K, hash: number, capacity: number): number {
    if (this.setup.way !== BY_POLICY) return hash & (capacity - 1);
    const { bucketOf, reduce } = this.setup.policies;
    if (bucketOf) return checkSlot(bucketOf(this.canonical(key), capacity), capacity, 'bucketOf');
    return reduce ? checkSlot(reduce(hash, capacity), capacity, 'reduce') : hash % capacity;
  }

  /** The length of a bucket's chain. In the small form, the length that it would have. */
  lengthAt(bucket: number): number {
    const { links, capacity, mask } = this;
    let length = 0;
    if (links === undefined) {
      for (let position = 0; position < this.used; position++) {
        if (this.isLive(position) && this.hashAt(position) % capacity === bucket) length++;
      }
    } else {
      for (let at = bucket; links[at] !== 0; at = capacity + positionIn(links[at], mask)) length++;
    }
    return length;
  }

  protected rebuild(capacity: number, size = this.size): void {
    const { way, floor, policies } = this.setup;
    // A rebuild takes time for each entry and bucket, so it leaves room for about as many inserts.
    const wanted = Math.min(Math.max(2 * size, capacity >> 1), MAX_CELLS);
    const room = Math.max(wanted, size + 1, capacity < floor ? 0 : policies.expectedSize);
    const wasSmall = size === 0 || this.links === undefined;
    const isSmall = wasSmall && room <= SMALL_ROOM && way !== BY_POLICY;
    const entries = this.createEntries(room, size, isSmall);
    const { keys, spacing } = entries;
    const mask = maskFor(room);
    const hashesAt = capacity + room;
    const { storeHash } = this;
    const links = isSmall ? undefined : createNumbers(Int32Array, hashesAt + +storeHash * room);
    const hasHoles = size < this.used;
    const serials = hasHoles && !isSmall ? createNumbers(Float64Array, size) : [];

    for (let from = this.first, to = 0; to < size; from++) {
      if (hasHoles) {
        if (!this.isLive(from)) continue;
        serials[to] = this.numbering.stampAt(from);
      }
      if (links === undefined) keys[hashCell(keys, to)] = this.hashAt(from) as K;
      else if (storeHash) links[hashesAt + to] = this.hashAt(from);
      if (wasSmall && !isSmall) this.admitIdentity(this.keyAt(from), this.hashAt(from));
      copyEntry(this, from, entries, to++);
    }
    // Linking misses the cache for each entry. In a short loop of its own, those waits overlap.
    for (let at = 0; links !== undefined && at < size; at++) {
      const hash = storeHash ? links[hashesAt + at] : this.hashOf(keys[at << spacing]);
      let bucket = hash & (capacity - 1);
      if (way === BY_POLICY) bucket = this.bucketFor(keys[at << spacing], hash, capacity);
      links[bucket] = linkTo(at, hash, mask, (links[capacity + at] = links[bucket]));
    }

    if (hasHoles) this.numbering = this.numbering.closeUp(this.used, serials);
    this.adoptEntries(entries);
    this.links = links;
    const goesByCode = way === STRUCTURAL && mask < capacity;
    this.search = isSmall ? this.scan : goesByCode ? this.searchCoded : this.searchChain;
    this.mask = mask;
    this.used = size;
    this.first = 0;
    this.adopt(capacity);
  }

  protected override unshare(): void {
    super.unshare();
    this.links = this.links?.slice();
  }
}
