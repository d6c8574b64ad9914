import { byMask, byModulo, HashSet, Int32HashMap, structural } from '@pbds/hash';
import { ask, formatCount, heading, prepare } from '../stage.js';

const STEPS = 400_000;

/** Walks at random over a grid, the same way each time, and tells `visit` of each cell. */
function walk(visit: (x: number, y: number) => void): void {
  for (let step = 0, x = 0, y = 0, random = 1; step < STEPS; step++) {
    random = (Math.imul(random, 1_664_525) + 1_013_904_223) | 0;
    const stride = random < 0 ? -1 : 1;
    if (random & (1 << 30)) x += stride;
    else y += stride;
    visit(x, y);
  }
}

/** Counts each id in `counts`, and gives the number of distinct ones. */
function tally(ids: Int32Array, counts: Map<number, number>): number {
  for (let index = 0; index < ids.length; index++) {
    counts.set(ids[index], (counts.get(ids[index]) ?? 0) + 1);
  }
  return counts.size;
}

/** Composite keys, unboxed integers, and what a policy does to a table. */
export function hashAct(): void {
  heading('@pbds/hash: a Map that takes [x, y] as a key, and can be tuned');

  const addresses = Array.from({ length: 1000 }, (_, page) => page * 65_536);
  const hash = (address: number) => address;
  prepare(
    () => [byMask, byModulo, undefined].map((reduce) => new HashSet(addresses, { hash, reduce })),
    (sets) => {
      const [mask, modulo, scrambled] = sets.map((set) => formatCount(set.stats().longest));
      return `Longest chain among 1,000 multiples of 65,536: ${mask} by mask, ${modulo} by modulo, ${scrambled} by default`;
    },
  );

  ask(`How many different cells does a random walk of ${formatCount(STEPS)} steps visit?`, {
    ours() {
      const cells = new HashSet<[number, number]>(null, structural);
      walk((x, y) => cells.add([x, y]));
      return cells.size;
    },
    plain() {
      const cells = new Set<string>();
      walk((x, y) => cells.add(`${x},${y}`));
      return cells.size;
    },
    plainWay: 'a Set of "x,y" strings',
    show: formatCount,
  });

  const modulus = 1_000_003;
  const squares = Int32Array.from({ length: modulus }, (_, root) => (root * root) % modulus);
  ask(`How many different remainders do squares leave, divided by ${formatCount(modulus)}?`, {
    ours: () => tally(squares, new Int32HashMap(null, { values: Int32Array })),
    plain: () => tally(squares, new Map()),
    plainWay: 'counting in a Map',
    show: formatCount,
  });
}
