/*
 * JavaScript offers no hash of an object or a symbol, so one is made up and remembered.
 *
 * It is remembered in WeakMaps. V8's `Map` leaves a deleted key in its chain until it next resizes,
 * so deleting and adding one key again and again takes time in proportion to the size of the map.
 *
 * V8 gives an object 21 bits of hash, and a WeakMap with more keys than that is ten times as slow.
 * So the keys are spread over several, the shards.
 */
const SHARD_SIZE = 2 ** 20;
/** Bounds the work of a lookup, which may have to ask every shard. */
const MAX_SHARDS = 16;

interface Shard {
  readonly numbers: WeakMap<object, number>;
  /** The keys added and not deleted. The garbage collector may have taken some. */
  size: number;
}

/** Whether a WeakMap takes symbols, as it does from ES2023. */
export const SYMBOLS_ARE_WEAK = ((): boolean => {
  try {
    new WeakSet().add(Symbol() as never);
    return true;
  } catch {
    return false;
  }
})();

/** A number for each of some objects and symbols. */
export class IdentityMap {
  private readonly shards: Shard[] = [];
  /** The symbols, on a runtime that cannot hold them weakly. */
  private symbols: Map<unknown, number> | undefined = undefined;

  get(key: unknown): number | undefined {
    for (let index = this.shards.length - 1; index >= 0; index--) {
      const known = this.shards[index].numbers.get(key as object);
      if (known !== undefined) return known;
    }
    return this.symbols?.get(key);
  }

  /** Adds a key that is absent. */
  add(key: object | symbol, number: number): void {
    if (typeof key === 'symbol' && !SYMBOLS_ARE_WEAK) {
      (this.symbols ??= new Map()).set(key, number);
      return;
    }
    const shard = this.shardWithRoom();
    shard.numbers.set(key as object, number);
    shard.size++;
  }

  delete(key: unknown): void {
    for (const shard of this.shards) if (shard.numbers.delete(key as object)) shard.size--;
    this.symbols?.delete(key);
  }

  /** The emptiest shard, or a new one if all are full and there may be more. */
  private shardWithRoom(): Shard {
    const { shards } = this;
    let emptiest: Shard | undefined;
    for (const shard of shards) if (!emptiest || shard.size < emptiest.size) emptiest = shard;
    if (emptiest && (emptiest.size < SHARD_SIZE || shards.length === MAX_SHARDS)) return emptiest;
    shards.push((emptiest = { numbers: new WeakMap(), size: 0 }));
    return emptiest;
  }
}
