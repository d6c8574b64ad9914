import { inOrder } from '@pbds/heap';
import { complexityOf, isOrdered, recommend } from '@pbds/traits';
import { BTreeMap, maxOf, RangeMap } from '@pbds/tree';
import { bestCompletions, fuzzySearch, stringAccess } from '@pbds/trie';
import { describe, expect, it } from 'vitest';
import { FREE_FUNCTIONS, OPERATIONS, SET_OPERATIONS } from '../src/catalog/operations.js';
import {
  ALL_CLASSES,
  CLASSES,
  filled,
  idsOf,
  keyOf,
  ofShape,
  PlainMap,
  range,
  SCRAMBLED,
} from './classes.js';

describe('complexityOf', () => {
  it.each(ALL_CLASSES)('has a cost for exactly the methods of $name', ({ Class }) => {
    const methods = OPERATIONS.filter((name) => !FREE_FUNCTIONS.includes(name));
    const costed = methods.filter((operation) => complexityOf(new Class(), operation));
    // The ordered maps and sets have a private method named popAt.
    const offers = (name) => name in Class.prototype && !(name === 'popAt' && isOrdered(Class));
    expect(costed).toEqual(methods.filter(offers));
    for (const operation of costed) {
      expect(complexityOf(Class.traits.tag, operation)).toEqual(complexityOf(Class, operation));
    }
  });

  it.each(ALL_CLASSES)('has a cost for exactly the functions that take $name', ({ Class }) => {
    const summarized = () => new Class(null, { summary: maxOf(() => 1) });
    const calls = {
      inOrder: () => inOrder(new Class()),
      bestCompletions: () => bestCompletions(summarized(), ''),
      fuzzySearch: () => fuzzySearch(new Class(), '', 1),
    };
    for (const name of FREE_FUNCTIONS) {
      if (complexityOf(Class, name)) expect([...calls[name]()]).toEqual([]);
      else expect(calls[name], name).toThrow(TypeError);
    }
  });

  it.each([
    ['probing-hash', 'findOrInsert', 'n²', 'n', '1'],
    ['range-map', 'rangeAt', 'log n', 'log n', 'log n'],
    ['tree-list', 'splice', 'log n + m', 'log n + m', 'log n + m'],
    ['chained-hash', 'get', 'n', 'n', '1'],
    ['b-tree', 'rank', 'log n', 'log n', 'log n'],
    ['b-tree', 'clone', '1', '1', '1'],
    ['b-tree', 'union', 'n + m', 'n + m', 'n + m'],
    ['chained-hash', 'intersection', 'n m', 'n m', 'min(n, m)'],
    ['sorted-list', 'popAt', 'log n', 'log n', 'log n'],
    ['splay-tree', 'split', 'n', 'log n', 'log n'],
    ['sorted-array', 'insert', 'n', 'n', 'n'],
    ['binomial-heap', 'push', 'log n', '1', '1'],
    ['rc-binomial-heap', 'push', '1', '1', '1'],
    ['thin-heap', 'promote', 'log n', '1', '1'],
  ])('gives %s %s as data', (tag, operation, worst, amortized, expected) => {
    expect(complexityOf(tag, operation)).toEqual({ worst, amortized, expected });
  });

  it('knows nothing of a family or a foreign structure, unless that extends a known one', () => {
    for (const subject of ['tree', 'constructor', new PlainMap()]) {
      expect(complexityOf(subject, 'get')).toBeUndefined();
    }
    const kinds = ['logged', ...BTreeMap.traits.kinds];
    const logged = { traits: { ...BTreeMap.traits, tag: 'logged', kinds } };
    expect(complexityOf(logged, 'get').worst).toBe('log n');
  });

  it('refuses an unknown operation, and lists the known ones', () => {
    expect(() => complexityOf('b-tree', 'erase')).toThrow(RangeError);
    expect(() => complexityOf('b-tree', 'erase')).toThrow(/"erase". Use get, has/);
    expect(() => complexityOf('b-tree')).toThrow(TypeError);
  });
});

describe('the stated costs bound the comparisons', () => {
  const SIZE = 1024;
  // After its join, a heap holds twice SIZE.
  const LIMITS = { 1: 4, 'log n': 4 * Math.log2(SIZE), n: 3 * 2 * SIZE };
  // Sorted input makes splay trees and lazy heaps as lopsided as they get.
  const ORDERS = [
    range(0, SIZE),
    range(0, SIZE).reverse(),
    range(0, SIZE).map((id) => (id * 2741) % SIZE),
  ];

  /** Gives a comparator, and a function that holds a run of calls to a method's stated cost. */
  function meter(Class) {
    let comparisons = 0;
    const compare = (a, b) => (comparisons++, a - b);
    function run(operation, ids, call) {
      const counts = ids.map((id) => {
        comparisons = 0;
        call(id);
        return comparisons;
      });
      const { worst, amortized } = complexityOf(Class, operation);
      const mean = counts.reduce((sum, count) => sum + count) / counts.length;
      expect(Math.max(...counts), `${operation} at worst`).toBeLessThanOrEqual(LIMITS[worst]);
      expect(mean, `${operation} amortised`).toBeLessThanOrEqual(LIMITS[amortized]);
    }
    return { compare, run };
  }

  it.each(ofShape('queue'))('of $name', ({ Class }) => {
    const { compare, run } = meter(Class);
    for (const ids of ORDERS) {
      const [heap, other] = [new Class(null, { compare }), filled(Class, ids, { compare })];
      const handles = [];
      const handleOf = (id) => (handles[id].valid ? handles[id] : heap.find(() => true));
      run('push', ids, (id) => (handles[id] = heap.push(id)));
      run('join', [0], () => heap.join(other));
      run('promote', ids, (id) => heap.promote(handleOf(id), handleOf(id).value - SIZE));
      run('update', ids, (id) => heap.update(handleOf(id), id + SIZE));
      run('delete', ids, (id) => heap.delete(handleOf(id)));
      run('pop', ids, () => heap.pop());
    }
  });

  const trees = ofShape('map').filter(({ packageName }) => packageName === '@pbds/tree');
  it.each(trees)('of $name', ({ Class }) => {
    const { compare, run } = meter(Class);
    for (const ids of ORDERS) {
      const map = new Class(null, { compare });
      run('set', ids, (id) => map.set(id, id));
      for (const name of ['get', 'floor', 'rank', 'delete', 'findOrInsert']) {
        run(name, ids, (id) => map[name](id));
      }
    }
  });

  it('of RangeMap', () => {
    const { compare, run } = meter(RangeMap);
    const map = new RangeMap(
      range(0, SIZE).map((id) => [2 * id, 2 * id + 1, id]),
      { compare },
    );
    for (const name of ['rangeAt', 'floor', 'ceiling']) run(name, ORDERS[2], (id) => map[name](id));
  });
});

describe('the stated costs of the set operations bound the calls of a policy', () => {
  /** The value of a bound such as 'n log m', with the length and fan-out of a trie's keys as 1. */
  function evaluate(bound, n, m) {
    const [sum, least] = [n + m, Math.min(n, m)];
    const log = (size) => Math.log2(size + 1);
    return {
      n,
      m,
      'n + m': sum,
      'min(n, m)': least,
      'n log m': n * log(m),
      'm log n': m * log(n),
      'min(n, m) log (n + m)': least * log(sum),
      'n m': n * m,
      'n (n + m)': n * sum,
      '(n + m)²': sum ** 2,
    }[bound.replace(/^\((.*)\) k f$| k f$/, '$1')];
  }

  let calls = 0;
  const counted =
    (policy) =>
    (...operands) => (calls++, policy(...operands));
  const equals = counted((a, b) => a === b);
  const OPTIONS = {
    '@pbds/hash': { hash: counted((key) => key), equals },
    '@pbds/tree': { compare: counted((a, b) => a - b) },
    '@pbds/trie': { access: { ...stringAccess, length: counted((key) => key.length) } },
    '@pbds/list-update': { equals },
  };

  // An Int32HashSet calls no policy.
  const sets = ofShape('set').filter(({ name }) => name !== 'Int32HashSet');
  it.each(sets)('of $name', ({ Class, packageName }) => {
    const make = (ids) => filled(Class, ids, OPTIONS[packageName]);
    const [few, many, others] = [[500, 700], range(0, 1000), range(500, 1500)].map(make);
    // The first lookups in a splay tree pay for its building.
    for (const id of SCRAMBLED) many.has(keyOf(Class, id * 9));
    for (const [a, b] of [
      [few, many],
      [many, few],
      [many, others],
    ]) {
      for (const operation of SET_OPERATIONS) {
        calls = 0;
        a[operation](b);
        const limit = 12 * evaluate(complexityOf(Class, operation).expected, a.size, b.size);
        expect(calls, `${a.size} ${operation} ${b.size}`).toBeLessThanOrEqual(limit);
      }
    }
  });
});

describe('recommend', () => {
  const namesFor = (needs) => recommend(needs).map(({ name }) => name);

  it('names every class, with the package that exports it', () => {
    const described = ({ name, Class, packageName }) => ({
      name,
      package: packageName,
      tag: Class.traits.tag,
      shape: Class.traits.shape,
      suits: expect.any(String),
    });
    const byName = (a, b) => a.name.localeCompare(b.name);
    const listed = [...recommend(), ...recommend({ shape: 'special' })];
    expect(listed.sort(byName)).toEqual(ALL_CLASSES.map(described).sort(byName));
  });

  it.each(
    Object.entries({
      keyOrder: (Class) => Class.traits.orderPreserving,
      lastingHandles: (Class) => Class.traits.invalidation !== 'basic',
      prefixSearch: (Class) => 'prefixesOf' in Class.prototype,
      fastJoin: (Class) => 'join' in Class.prototype && !/^(SortedArray|Binary)/.test(Class.name),
      insertionOrder(Class) {
        const container = filled(Class, SCRAMBLED);
        container.has?.(50);
        return String(idsOf(container)) === String(SCRAMBLED);
      },
    }),
  )('picks exactly the classes with %s', (need, hasIt) => {
    const expected = CLASSES.filter(({ Class }) => hasIt(Class)).map(({ name }) => name);
    expect(namesFor({ [need]: true }).sort()).toEqual(expected.sort());
    expect(namesFor({ [need]: false })).toEqual(namesFor({}));
  });

  it('meets all needs at once, the most general class first', () => {
    expect(namesFor({ shape: 'map', keyOrder: true })[0]).toBe('BTreeMap');
    expect(namesFor({ shape: 'queue', fastJoin: true })[0]).toBe('PairingHeap');
    expect(namesFor({ shape: 'set', keyOrder: true, lastingHandles: true })).toEqual([
      'RedBlackTreeSet',
      'SplayTreeSet',
      'TrieSet',
    ]);
    expect(namesFor({ keyOrder: true, insertionOrder: true })).toEqual([]);
  });

  it('names a special container only when asked for one', () => {
    expect(namesFor().sort()).toEqual(CLASSES.map(({ name }) => name).sort());
    expect(namesFor({ shape: 'special', keyOrder: true })).toEqual([
      'SortedList',
      'TreeMultiset',
      'IntervalTree',
      'RangeMap',
    ]);
    expect(namesFor({ shape: 'special', lastingHandles: true })).toEqual(['IntervalTree']);
    expect(namesFor({ shape: 'special', fastJoin: true })).toEqual([]);
    expect(recommend({ shape: 'special' })[0].suits).toMatch(/medians/);
  });

  it('refuses needs that it does not understand', () => {
    expect(() => recommend({ sorted: true })).toThrow(/cannot have "sorted". Use shape, keyOrder/);
    expect(() => recommend({ keyOrder: 'yes' })).toThrow(/keyOrder must be a boolean/);
    expect(() => recommend({ shape: 'list' })).toThrow(RangeError);
    expect(() => recommend({ shape: 1 })).toThrow(TypeError);
    expect(() => recommend(['keyOrder'])).toThrow(/must be an object/);
  });
});
