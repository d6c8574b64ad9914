import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Gives a whole number in `[0, limit)`. */
export type Random = (limit: number) => number;

export function seeded(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  return (limit) => (generator.next() >>> 1) % limit;
}
