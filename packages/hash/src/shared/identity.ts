/*
 * Numbers for the objects that `structural` compares by identity. It is shared among tables and
 * never learns of removals, so it holds them weakly.
 *
 * V8 gives an object 21 bits of hash, and one WeakMap crawls once it has more keys than that. So
 * each million objects goes to the next of 16 maps, and then round again.
 */
const SHARD_BITS = 20;
const SHARD_COUNT = 16;

const shards: WeakMap<object, number>[] = [];
let issued = 0;

/** A number that stays with `object` for its life. */
export function identityOf(object: object): number {
  for (let index = shards.length - 1; index >= 0; index--) {
    const known = shards[index].get(object);
    if (known !== undefined) return known;
  }
  const identity = issued;
  (shards[(identity >>> SHARD_BITS) % SHARD_COUNT] ??= new WeakMap()).set(object, identity);
  issued = (issued + 1) | 0;
  return identity;
}
