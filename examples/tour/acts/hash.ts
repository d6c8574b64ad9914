import { byMask, byModulo, HashMap, HashSet, Int32HashMap, structural } from '@pbds/hash';
import { ask, formatCount, heading, prepare } from '../stage.js';

type Cell = [x: number, y: number];

/** The R-pentomino: five cells that take over a thousand generations to settle. */
const SEED: Cell[] = [
  [1, 0],
  [2, 0],
  [0, 1],
  [1, 1],
  [1, 2],
];
const GENERATIONS = 300;

function survives(neighbours: number, isAlive: boolean): boolean {
  return neighbours === 3 || (neighbours === 2 && isAlive);
}

function forEachNeighbour(x: number, y: number, visit: (x: number, y: number) => void): void {
  for (let dx = -1; dx <= 1; dx++) {
    for (let dy = -1; dy <= 1; dy++) if (dx !== 0 || dy !== 0) visit(x + dx, y + dy);
  }
}

function lifeWithPairs(): number {
  let alive = new HashSet(SEED, structural);
  for (let generation = 0; generation < GENERATIONS; generation++) {
    const counts = new HashMap<Cell, number>(null, structural);
    const count = (x: number, y: number) => counts.set([x, y], (counts.get([x, y]) ?? 0) + 1);
    for (const [x, y] of alive) forEachNeighbour(x, y, count);
    const next = new HashSet<Cell>(null, structural);
    for (const [cell, total] of counts) if (survives(total, alive.has(cell))) next.add(cell);
    alive = next;
  }
  return alive.size;
}

function lifeWithStrings(): number {
  let alive = new Set(SEED.map(String));
  for (let generation = 0; generation < GENERATIONS; generation++) {
    const counts = new Map<string, number>();
    const count = (x: number, y: number) => {
      const cell = `${x},${y}`;
      counts.set(cell, (counts.get(cell) ?? 0) + 1);
    };
    for (const cell of alive) {
      const [x, y] = cell.split(',');
      forEachNeighbour(+x, +y, count);
    }
    const next = new Set<string>();
    for (const [cell, total] of counts) if (survives(total, alive.has(cell))) next.add(cell);
    alive = next;
  }
  return alive.size;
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

  ask(`In Conway's Life, how many cells does the R-pentomino have after ${GENERATIONS} steps?`, {
    ours: lifeWithPairs,
    plain: lifeWithStrings,
    plainWay: 'a Map of "x,y" strings',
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
