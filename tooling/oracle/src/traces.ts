/* Seeded traces. Both sides get the same steps, and no model has a say in them. */

import fc, { type Arbitrary } from 'fast-check';
import type { Key, Step } from './answer.js';
import { IDS } from './players/heaps.js';

export type KeyKind = 'integers' | 'strings';

/** Steps that belong together, and how often they come. */
type Phrase = fc.WeightedArbitrary<Step[]>;

/** The phrases of a trace over roughly `spread` distinct keys. */
export type Grammar = (spread: number, kind: KeyKind) => Phrase[];

const amount = fc.nat(9999);
const remainder = [fc.integer({ min: 2, max: 12 }), fc.nat(2)];

function keysOf(spread: number, kind: KeyKind): Arbitrary<Key> {
  if (kind === 'integers') return fc.nat(spread).map((index) => 7 * (index - (spread >> 1)));
  // ASCII only, since the original's tries misplace other text. In bijective base 3 many keys
  // are prefixes of others, and the doubled letters give the trie edges to compress.
  return fc.nat(spread).map((index) => {
    let key = '';
    for (let rest = index; rest > 0; rest = Math.floor((rest - 1) / 3)) {
      key += ['A', 'bb', 'bz'][(rest - 1) % 3];
    }
    return key;
  });
}

function step(weight: number, operation: string, ...parameters: Arbitrary<Key>[]): Phrase {
  return { weight, arbitrary: fc.tuple(...parameters).map((drawn) => [[operation, ...drawn]]) };
}

export const basics: Grammar = (spread, kind) => {
  const key = keysOf(spread, kind);
  // Linear steps are as frequent as they can be without keeping the container small.
  const bulk = Math.ceil(2000 / spread);
  return [
    step(400, 'insert', key, amount),
    step(300, 'set', key, amount),
    step(100, 'getOrInsert', key),
    step(100, 'increase', key, amount),
    step(200, 'find', key),
    step(300, 'delete', key),
    step(20, 'size'),
    step(bulk, 'deleteIf', ...remainder),
    step(bulk >> 3, 'clear'),
  ];
};

export const clones: Grammar = () => [step(2, 'clone')];
export const anyOrder: Grammar = () => [step(4, 'sortedEntries')];
export const exactOrder: Grammar = () => [step(4, 'entries')];

export const bounds: Grammar = (spread, kind) => {
  const key = keysOf(spread, kind);
  return [
    ...['ceiling', 'higher', 'floor', 'lower'].map((operation) => step(60, operation, key)),
    step(40, 'walk', key, fc.nat(12)),
  ];
};

export const cursors: Grammar = (spread, kind) => [step(60, 'deleteAt', keysOf(spread, kind))];

export const ranks: Grammar = (spread, kind) => {
  const key = keysOf(spread, kind);
  return [step(100, 'at', fc.nat(spread)), step(100, 'rank', key), step(40, 'count', key, key)];
};

export const prefixes: Grammar = (spread, kind) => {
  const prefix = fc
    .tuple(keysOf(spread, kind), fc.nat(12))
    .map(([key, length]) => String(key).slice(0, length));
  return [step(60, 'prefix', prefix)];
};

/** Joins from below and from above. The insert between may make the halves overlap. */
export const splits: Grammar = (spread, kind) => {
  const key = keysOf(spread, kind);
  const arbitrary = fc
    .tuple(key, fc.boolean(), fc.option(key, { freq: 2 }))
    .map(([at, swaps, intruder]): Step[] => [
      ['split', at],
      ...(swaps ? [['swap'] as const] : []),
      ...(intruder === null
        ? []
        : ([['insert', intruder, 0], ['join'], ['delete', intruder]] as const)),
      ['join'],
    ]);
  return [{ weight: 20, arbitrary }];
};

export const queues: Grammar = (spread) => {
  const id = fc.nat(Math.min(spread, IDS - 1));
  const bulk = Math.ceil(1000 / spread);
  return [
    step(600, 'push', id, amount),
    step(120, 'pop'),
    step(150, 'update', id, amount),
    step(200, 'promote', id, amount),
    step(100, 'delete', id),
    step(bulk, 'deleteIf', ...remainder),
    step(4 * bulk, 'splitPopJoin', ...remainder),
    step(bulk, 'values'),
    step(bulk, 'drainClone'),
    step(bulk >> 3, 'clear'),
  ];
};

export interface TraceShape {
  readonly seed: number;
  readonly spread: number;
  readonly phrases: number;
}

export function traceOf(grammars: Grammar[], kind: KeyKind, shape: TraceShape): Step[] {
  const phrase = fc.oneof(...grammars.flatMap((grammar) => grammar(shape.spread, kind)));
  return fc.sample(phrase, { seed: shape.seed, numRuns: shape.phrases, unbiased: true }).flat();
}
