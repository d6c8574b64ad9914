import {
  exponentialSizes,
  HashSet,
  Int32HashSet,
  loadTrigger,
  ProbingHashMap,
  ProbingHashSet,
  ResizeError,
} from '@pbds/hash';
import { describe, expect, it, vi } from 'vitest';
import { capacitiesDuring, counted, range, sorted } from './helpers.js';
import { checkTable } from './invariants.js';

const named = (...classes) => classes.map((Class) => [Class.name, Class]);

describe.each(named(HashSet, ProbingHashSet, Int32HashSet))('%s', (_, Class) => {
  it('holds expectedSize entries without growing, and keeps that room', () => {
    const set = new Class(null, { expectedSize: 1000 });
    expect(capacitiesDuring(set, 1000)).toEqual([2048]);
    expect(capacitiesDuring(set, 1000, (key) => set.delete(key))).toEqual([2048]);
    set.clear();
    expect(set.capacity).toBe(2048);
  });

  it('lets reserve raise and lower the floor', () => {
    const set = new Class(range(10));
    set.reserve(1000);
    set.deleteIf((key) => key > 1);
    expect(set.clone().capacity).toBe(2048);
    set.reserve(0);
    set.deleteIf((key) => key > 0);
    expect([[...set], set.capacity]).toEqual([[0], 8]);
  });

  it('shows reserve and setLoadLimits in its policies, which build a like table', () => {
    const set = new Class();
    set.reserve(1000);
    set.setLoadLimits(0.01, 0.1);
    expect(set.policies).toMatchObject({ expectedSize: 1000, trigger: { min: 0.01, max: 0.1 } });
    expect(new Class(null, set.policies).capacity).toBe(set.capacity);
    expect(new Class().policies.expectedSize).toBe(0);
  });

  it('shrinks as it empties', () => {
    const set = new Class(range(5000));
    for (const key of range(4999)) set.delete(key);
    expect([[...set], set.capacity]).toEqual([[4999], 8]);
  });

  it('resizes to the first allowed size, and refuses an impossible one', () => {
    const set = new Class(range(100));
    set.resize(1000);
    expect(set.capacity).toBe(1024);
    expect(() => set.resize(2 ** 40)).toThrow(ResizeError);
    expect(() => set.reserve(2 ** 40)).toThrow(ResizeError);
    expect([sorted(set), set.capacity]).toEqual([range(100), 1024]);
  });

  it('takes new load limits at once, and passes them to a clone', () => {
    const set = new Class(range(100));
    set.setLoadLimits(0.01, 0.1);
    expect(set.capacity).toBe(1024);
    expect(capacitiesDuring(set.clone(), 0)).toEqual([1024]);
    for (const table of [set.clone(), set]) {
      expect(capacitiesDuring(table, 103)).toEqual([1024, 2048]);
    }
  });

  it('reports statistics', () => {
    expect(new Class().stats()).toEqual({ load: 0, mean: 0, longest: 0 });
    expect(new Class([0]).stats()).toEqual({ load: 1 / 8, mean: 1, longest: 1 });
  });
});

describe.each(named(ProbingHashSet, Int32HashSet))('%s', (_, Class) => {
  it('needs more slots than entries', () => {
    const set = new Class(range(64));
    expect(() => set.resize(64)).toThrow(ResizeError);
    expect(() => set.setLoadLimits(0.1, 1)).toThrow('below 1');
    set.delete(63);
    set.resize(64);
    expect([set.has(99), set.add(99).size, set.capacity]).toEqual([false, 64, 128]);
  });

  it('keeps probes short while keys arrive in the order of its own slots', () => {
    const source = new Class(range(60_000));
    const keys = [...source];
    const [emptied, clone] = [source, source.clone()];
    emptied.deleteIf(() => true);
    clone.clear();
    for (const target of [new Class(), emptied, clone]) {
      for (const key of keys.slice(0, 15_000)) target.add(key);
      expect(target.stats().mean).toBeLessThan(4);
    }
  });

  it('keeps probes short when it shrinks after deletes in the order of its slots', () => {
    const set = new Class(range(40_000));
    [...set].forEach((key, index) => {
      set.delete(key);
      if (index % 2000 === 0) expect(set.stats().mean).toBeLessThan(3);
    });
    let asked = 0;
    const thinned = new Class(range(100_000));
    thinned.deleteIf(() => asked++ < 90_000);
    expect(thinned.stats().mean).toBeLessThan(2);
  });

  it('keeps probes short in a copy from a table that began as its clone', () => {
    const target = new Class([-1]);
    const source = target.clone();
    for (const key of range(65_000)) source.add(key);
    [...source].forEach((key, index) => {
      target.add(key);
      if (index > 2000 && index % 2000 === 0) expect(target.stats().mean).toBeLessThan(4);
    });
  });

  it('keeps probes short while keys leave in the order of its slots', () => {
    const set = new Class(range(9500));
    for (let batch = 1; batch <= 60; batch++) {
      for (const key of [...set].slice(0, 1000)) set.delete(key);
      for (const key of range(1000)) set.add(batch * 10_000 + key);
      expect(set.stats().mean).toBeLessThan(20);
    }
  });
});

it("copying through a user's probe in the order of the slots stays linear", () => {
  const probe = counted((attempt) => attempt);
  const set = new ProbingHashSet(range(20_000), { probe, hash: (key) => key });
  const keys = [...set];
  set.deleteIf(() => true);
  probe.calls = 0;
  for (const key of keys) set.add(key);
  expect(probe.calls / keys.length).toBeLessThan(60);
});

it('a chained table can have fewer buckets than entries', () => {
  const set = new HashSet(range(100), { sizes: exponentialSizes(1) });
  set.resize(0);
  expect(set.stats()).toEqual({ load: 100, mean: 100, longest: 100 });
  expect(set.add(100).capacity).toBe(256);
});

it('a map keeps its entries when it has too many slots to pair them in one array', () => {
  const entries = range(20, (key) => [key, `value ${key}`]);
  const map = new ProbingHashMap(entries);
  map.resize(2 ** 25);
  expect(map.set(20, 'value 20').get(7)).toBe('value 7');
  map.resize(64);
  expect(new Map(map)).toEqual(new Map(entries).set(20, 'value 20'));
  checkTable(map);
});

it('storage that cannot be had is a ResizeError', () => {
  expect(() => new ProbingHashSet().resize(2 ** 28)).toThrow(ResizeError);
  expect(() => new HashSet(null, { sizes: exponentialSizes(2 ** 30) })).toThrow(ResizeError);
  const set = new Int32HashSet(range(10));
  vi.stubGlobal('Int32Array', function () {
    throw new RangeError('Array buffer allocation failed');
  });
  try {
    expect(() => set.resize(1024)).toThrow(ResizeError);
  } finally {
    vi.unstubAllGlobals();
  }
  expect(sorted(set)).toEqual(range(10));
});

it('reserves more room than V8 gives one new array', () => {
  const options = {
    expectedSize: 2 ** 25 + 1,
    storeHash: false,
    trigger: loadTrigger({ max: 64 }),
  };
  expect([...new HashSet(['a', 'b'], options)]).toEqual(['a', 'b']);
});
