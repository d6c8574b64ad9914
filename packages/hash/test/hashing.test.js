import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import {
  byMask,
  hashCombine,
  hashNumber,
  HashSet,
  hashString,
  Int32HashSet,
  loadTrigger,
  ProbingHashSet,
  structural,
} from '@pbds/hash';
import { describe, expect, it, vi } from 'vitest';
import { range } from './helpers.js';

const COUNT = 8000;

const integerPatterns = {
  'consecutive integers': (index) => index,
  'multiples of 65,536': (index) => index * 65_536,
  'negative multiples of 1,024': (index) => -1024 * (index + 1),
};
const patterns = {
  ...integerPatterns,
  'multiples of 2³²': (index) => index * 2 ** 32,
  fractions: (index) => index / COUNT,
  'neighbouring doubles': (index) => 1 + index * Number.EPSILON,
  'bigints that differ in high bits': (index) => BigInt(index) << 40n,
  'huge bigints': (index) => (BigInt(index) << 300n) + (1n << 600n),
  'a long common prefix': (index) => 'x'.repeat(200) + index,
  'a long common suffix': (index) => index + 'x'.repeat(200),
  'strings that differ in high bits': (index) =>
    index.toString(2).replaceAll('0', 'a').replaceAll('1', '\u8061'),
  objects: () => ({}),
  'symbols of one description': () => Symbol('same'),
};
const compositePatterns = {
  'small pairs': (index) => [index % 90, Math.floor(index / 90)],
  'small records': (index) => ({ x: index % 90, y: Math.floor(index / 90) }),
  'bit vectors': (index) => range(13, (bit) => (index >> bit) & 1),
  'nestings of nothing': (index) => range(13, (bit) => ((index >> bit) & 1 ? [] : [[]])),
  bytes: (index) => Uint8Array.of(index >> 8, index),
  days: (index) => new Date(index * 86_400_000),
  'instances in arrays': () => [new Map()],
  'fields whose value is their name': (index) => ({ [`k${index}`]: `k${index}` }),
  'fields that differ only in name': (index) => ({ [`k${index}`]: 1 }),
  'fields whose names are their values, swapped': (index) => ({
    [`a${index}`]: `b${index}`,
    [`b${index}`]: `a${index}`,
  }),
  'two fields with one value': (index) => ({ a: index, b: index }),
  'values swapped among fields': (index) =>
    Object.fromEntries(range(26, (at) => [`f${at}`, ((index >> (at >> 1)) ^ at) & 1])),
  'nestings of two names': (index) =>
    range(13).reduce((inner, bit) => ({ [(index >> bit) & 1 ? 'a' : 'b']: inner }), 0),
  'repeated elements': (index) => [index, index, index, index],
  ...Object.fromEntries(
    [
      [{}, 0],
      [[], {}],
      [null, 'null'],
      [true, 'true'],
      [new Date(2 ** 40), 2 ** 40],
      [Uint8Array.of(1), [1]],
      [Uint8Array.of(1), Int8Array.of(1)],
      [1n, Number.MIN_VALUE],
      [{ 0: 1 }, [1]],
    ].map((alike) => [
      `vectors of ${inspect(alike, { breakLength: Infinity })}`,
      (index) => range(13, (bit) => alike[(index >> bit) & 1]),
    ]),
  ),
};

/** At these loads, a random hash gives means of at most 1.3 in chains and 1.5 in probes. */
function expectSpread(set) {
  const { mean, longest } = set.stats();
  const isChained = set instanceof HashSet;
  expect(set.size).toBe(COUNT);
  expect(mean).toBeLessThan(isChained ? 1.35 : 1.7);
  expect(longest).toBeLessThan(isChained ? 14 : 120);
}

describe('spread', () => {
  it.each(Object.entries(patterns))('of the default hash over %s', (_, keyOf) => {
    const keys = range(COUNT, keyOf);
    expectSpread(new HashSet(keys));
    expectSpread(new ProbingHashSet(keys));
  });

  it.each(Object.entries(integerPatterns))('of Int32HashSet over %s', (_, keyOf) => {
    expectSpread(new Int32HashSet(range(COUNT, keyOf)));
  });

  // The mask adds no scrambling of its own.
  it.each(Object.entries({ ...patterns, ...compositePatterns }))(
    'of structural over %s',
    (name, keyOf) => {
      const keys = range(COUNT, name === 'objects' ? () => () => {} : keyOf);
      expectSpread(new HashSet(keys, { ...structural, reduce: byMask }));
    },
  );

  it.each([
    ['hashNumber', (key) => hashNumber(key * 2 ** 32)],
    ['hashString', (key) => hashString(`key ${key}`)],
    ['hashCombine', (key) => hashCombine(key % 90, Math.floor(key / 90))],
  ])('of %s', (_, hash) => {
    expectSpread(new HashSet(range(COUNT), { hash, reduce: byMask }));
  });
});

it('an integer is found beyond a slot whose key is undefined', () => {
  for (let table = 0; table < 300; table++) {
    const set = new ProbingHashSet([undefined, 1, 2, 3]);
    expect(range(5, (key) => set.has(key))).toEqual([false, true, true, true, false]);
  }
});

describe('seeds', () => {
  it.each([ProbingHashSet, Int32HashSet])('differ from table to table', (Class) => {
    expect([...new Class(range(100))]).not.toEqual([...new Class(range(100))]);
  });

  it('differ between chained tables', () => {
    const means = range(20, () => new HashSet(range(500)).stats().mean);
    expect(new Set(means).size).toBeGreaterThan(1);
  });

  it('of the helpers differ from run to run', async () => {
    vi.resetModules();
    const again = await import('@pbds/hash');
    expect(again.hashString('key')).not.toBe(hashString('key'));
  });

  it('leave equal numbers equal', () => {
    const otherNaN = new Float64Array(Uint32Array.of(1, 0x7ff80000).buffer)[0];
    expect([hashNumber(-0), hashNumber(otherNaN)]).toEqual([hashNumber(0), hashNumber(NaN)]);
  });
});

describe('structural', () => {
  class Point {
    x = 1;
  }
  const point = new Point();
  const symbol = Symbol('own');
  const hidden = Object.defineProperty({ b: 1 }, 'a', { value: 1 });

  it.each([
    [
      [1, ['a', [2n]]],
      [1, ['a', [2n]]],
    ],
    [
      [0, NaN, 0.5],
      [-0, NaN, 0.5],
    ],
    [
      { a: 1, b: { c: [null] } },
      { b: { c: [null] }, a: 1 },
    ],
    [{ a: 1 }, Object.assign(Object.create(null), { a: 1 })],
    [{ a: [1] }, runInNewContext('({ a: [1] })')],
    [JSON.parse('{"__proto__":1,"b":2}'), JSON.parse('{"b":2,"__proto__":1}')],
    [
      [new Date(5), new Date(NaN)],
      [new Date(5), new Date(NaN)],
    ],
    [Uint8Array.of(1, 2), Buffer.from([1, 2])],
    [Float64Array.of(NaN, -0), Float64Array.of(NaN, 0)],
    [BigInt64Array.of(1n), BigInt64Array.of(1n)],
    [
      [point, symbol, Symbol.for('shared')],
      [point, symbol, Symbol.for('shared')],
    ],
    [new Array(1), [undefined]],
    [
      { '': 1, b: 2 },
      { b: 2, '': 1 },
    ],
  ])('finds %o equal to %o', (a, b) => {
    expect([structural.equals(a, b), structural.equals(b, a)]).toEqual([true, true]);
    expect(structural.hash(a)).toBe(structural.hash(b));
  });

  it('counts no inherited field, even one that all objects have', () => {
    const set = new HashSet([{ a: 1 }, { a: 1, extra: 2 }], structural);
    let found;
    try {
      Object.prototype.extra = 2;
      found = [set.has({ a: 1 }), structural.equals({ a: 1 }, { a: 1, extra: 2 })];
    } finally {
      delete Object.prototype.extra;
    }
    expect(found).toEqual([true, false]);
  });

  it('tells all of these apart', () => {
    const view = () => new DataView(new ArrayBuffer(1));
    const keys = [
      ...[1, '1', 1n, null, undefined, true, symbol, Symbol('own'), point, new Point()],
      ...[[], [1], [2], ['1'], [[1]], [1, 2], [2, 1], [undefined], [null], view(), view()],
      ...[{}, { x: 1 }, { x: 2 }, { a: 1 }, { a: undefined }, { b: undefined }, { 0: 1 }, hidden],
      ...[new Date(1), new Date(2), Uint8Array.of(1), Uint8Array.of(2), Int8Array.of(1)],
      ...[Uint8Array.of(1, 2), Object.create(Object.create(null))],
    ];
    for (const a of keys) expect(keys.filter((b) => structural.equals(a, b))).toHaveLength(1);
    expect(new HashSet(keys, structural).size).toBe(keys.length);
  });

  it.each([HashSet, ProbingHashSet])('tells pairs apart on both sides of 15 bits', (Class) => {
    const edges = [0, 2 ** 14, 2 ** 15, 2 ** 16, 2 ** 32].flatMap((edge) => [
      edge,
      edge - 1,
      edge + 0.5,
      -edge - 1,
      -edge - 2,
    ]);
    const coordinates = [...new Set([...edges, '1', 1n, null, NaN])];
    const pairs = () => coordinates.flatMap((x) => coordinates.map((y) => [x, y]));
    const set = new Class(pairs(), structural);
    expect(set.size).toBe(coordinates.length ** 2);
    expect([...pairs(), [-0, -0]].every((pair) => set.has(pair))).toBe(true);
  });

  describe.each([HashSet, ProbingHashSet])('keys that fit in a number, in a %o', (Class) => {
    const around = (...limits) => limits.flatMap((at) => [-at - 1, -at, at - 1, at]);
    const wide = [0, 1, 0.5, ...around(2 ** 14, 2 ** 25)];
    const narrow = [0, 1, '1', ...around(2 ** 16)];
    const keys = () => [
      'first, before any key has a code',
      ...wide.flatMap((x) => wide.map((y) => [x, y])),
      ...narrow.flatMap((x) => narrow.flatMap((y) => narrow.map((z) => [x, y, z]))),
      ...narrow.flatMap((x) => [[x], [0, 0, 0, x]]),
    ];

    it('are told apart at the edges of their ranges', () => {
      const set = new Class(keys(), structural);
      expect(set.size).toBe(keys().length);
      expect(keys().map((key) => set.find(key).key)).toEqual(keys());
      expect(set.has([-0, -0, -0]) && set.has([-0, 2 ** 14])).toBe(true);
      expect(new Class([[1, 2]], structural).has([1, 2, 3])).toBe(false);
    });

    it('follow their entries through removals, shrinking, reuse and cloning', () => {
      const set = new Class(keys(), structural);
      const copy = set.clone();
      const stays = keys().map((_, index) => index % 9 === 0);
      keys().forEach((key, index) => stays[index] || set.delete(key));
      for (let other = 0; other < 500; other++) set.add({ other });
      expect(keys().map((key) => set.has(key))).toEqual(stays);
      expect(keys().every((key) => copy.has(key))).toBe(true);
      set.clear();
      expect(set.has([0, 0, 0])).toBe(false);
      expect(set.add([0, 0, 0]).has([0, 0, 0])).toBe(true);
    });

    it('are found without reading the stored key', () => {
      let reads = 0;
      const watched = (key) => new Proxy(key, { get: (array, name) => (reads++, array[name]) });
      const known = [
        [1, 2],
        [1e6, -1e6],
        [1, 2, 3],
      ];
      const set = new Class(known.map(watched), { ...structural, expectedSize: 100 });
      reads = 0;
      expect(known.every((key) => set.has(key))).toBe(true);
      expect(reads).toBe(0);
    });
  });

  it.each([HashSet, ProbingHashSet])('gives no two small pairs one hash in a %o', (Class) => {
    // Random 30-bit hashes of this many keys would collide about 30 times.
    const pair = (index) => [(index % 500) * 65 - 16_384, 16_383 - Math.floor(index / 500) * 65];
    expect(new Class(range(250_000, pair), structural).size).toBe(250_000);
  });

  it('tells small pairs apart when there are fewer buckets than entries', () => {
    const cell = (index) => [index % 100, Math.floor(index / 100)];
    const set = new HashSet(range(5000, cell), {
      ...structural,
      trigger: loadTrigger({ max: 64 }),
    });
    expect(range(10_000).filter((index) => set.has(cell(index)))).toEqual(range(5000));
  });

  it('leaves the last word to another equals', () => {
    expect(
      new HashSet(
        [
          [1, 2],
          [1, 2],
        ],
        { ...structural, equals: Object.is },
      ).size,
    ).toBe(2);
  });

  const doubled = (times, pair, leaf = 0) => range(times).reduce((key) => pair(key), leaf);

  it.each([
    ['shared arrays', () => doubled(40, (key) => [key, key])],
    ['shared records', () => doubled(40, (key) => ({ a: key, b: key }))],
    ['a sparse array', () => new Array(2 ** 32 - 1)],
    ['a nested sparse array', () => ({ items: [new Array(2 ** 32 - 1)] })],
  ])(
    'refuses %s beyond 2²⁴ parts',
    (_, keyOf) => {
      const set = new HashSet([[1, 'a']], structural);
      expect(() => set.add(keyOf())).toThrow('more than 16777216 parts');
      expect(() => structural.equals(keyOf(), keyOf())).toThrow(RangeError);
      expect([set.size, set.has([1, 'a'])]).toEqual([1, true]);
    },
    60_000,
  );

  it('takes exactly 2²⁴ parts, and counts long strings and typed arrays', () => {
    const padded = (item, spare) => Object.assign(new Array(2 ** 24 - spare), [item]);
    expect(structural.hash(padded('x'.repeat(64), 2))).toBeTypeOf('number');
    for (const item of ['x'.repeat(64), new Uint8Array(64), [0, 0], { a: 0, b: 0 }]) {
      expect(() => structural.hash(padded(item, 1))).toThrow('parts');
    }
  }, 60_000);

  it('refuses cycles, and nesting beyond 500 levels', () => {
    const nest = (depth, wrap) => range(depth).reduce(wrap, 0);
    const cycle = [];
    cycle.push({ cycle }, cycle);
    const set = new HashSet(null, structural);
    for (const wrap of [(inner) => [inner], (inner) => ({ inner })]) {
      expect(set.add(nest(500, wrap)).has(nest(500, wrap))).toBe(true);
      expect(() => set.add(nest(501, wrap))).toThrow('deeper than 500');
      expect(() => structural.equals(nest(501, wrap), nest(501, wrap))).toThrow(RangeError);
    }
    expect(() => set.add(cycle)).toThrow('cycle');
    expect(set.size).toBe(2);
  });
});
