import { counter, ListMap, ListSet, moveToFront, transpose } from '@pbds/list-update';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const orderOf = (list) => [...list.keys()].join('');
const mapOf = (keys, options) =>
  new ListMap(
    [...keys].map((key) => [key, key.toUpperCase()]),
    options,
  );
const setOf = (keys, options) => new ListSet(keys, options);
const put = (list, key) => (list.add ? list.add(key) : list.set(key, key.toUpperCase()));

describe.each([
  ['ListMap', mapOf],
  ['ListSet', setOf],
])('the order of a %s', (_name, listOf) => {
  it("is the constructor's, with later entries in front", () => {
    const list = listOf('abcb');
    expect(orderOf(list)).toBe('abc');
    put(list, 'd').insert('e', 'E');
    expect(orderOf(list)).toBe('edabc');
  });

  it.each([
    ['the default', undefined, ['dabc', 'dabc', 'cdab', 'dcab']],
    ['moveToFront', moveToFront, ['dabc', 'dabc', 'cdab', 'dcab']],
    ['transpose', transpose, ['abdc', 'adbc', 'adcb', 'dacb']],
    ['counter(2)', counter(2), ['abcd', 'dabc', 'dabc', 'dabc']],
  ])('follows %s', (_policy, update, expected) => {
    const list = listOf('abcd', { update });
    expect([...'ddcd'].map((key) => list.has(key) && orderOf(list))).toEqual(expected);
  });

  it('counts to five by default, for each entry and again after each move', () => {
    const list = listOf('abc', { update: counter() });
    for (const key of 'bcbcbcbc') list.has(key);
    expect(orderOf(list)).toBe('abc');
    for (const key of 'cbcccc') list.has(key);
    expect(orderOf(list)).toBe('bca');
    list.has('c');
    expect(orderOf(list)).toBe('cba');
  });

  it('agrees with an array that applies the same policy', () => {
    // The states tell the entries apart, and send them both forwards and backwards.
    const target = (state, index, size) => (state.born + index + state.hits++) % size;
    const steps = fc.array(
      fc.tuple(
        fc.constantFrom('put', 'findOrInsert', 'has', 'delete'),
        fc.constantFrom(...'abcdefghijklmnopqrstuvwxyz'),
      ),
      { maxLength: 150, size: 'max' },
    );
    const property = fc.property(steps, (sequence) => {
      const model = [];
      let born = 0;
      const list = listOf('', {
        update: {
          create: () => ({ born, hits: 0 }),
          onHit: (state, index) => target(state, index, model.length),
        },
      });
      for (const [action, key] of sequence) {
        born++;
        if (action === 'put') put(list, key);
        else if (action === 'findOrInsert') expect(list.findOrInsert(key, 0).key).toBe(key);
        else list[action](key);
        const index = model.findIndex((entry) => entry.key === key);
        if (index >= 0) {
          const [entry] = model.splice(index, 1);
          if (action !== 'delete') model.splice(target(entry, index, model.length + 1), 0, entry);
        } else if (action === 'put' || action === 'findOrInsert') {
          model.unshift({ key, born, hits: 0 });
        }
        expect(orderOf(list)).toBe(model.map((entry) => entry.key).join(''));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('is searched once by findOrInsert, which gives the handle that find does', () => {
    let comparisons = 0;
    const list = listOf('abcd', { equals: (a, b) => (comparisons++, a === b.toLowerCase()) });
    comparisons = 0;
    const [added, found] = [list.findOrInsert('e', 'E'), list.findOrInsert('C', 'new')];
    expect([comparisons, orderOf(list), found.key]).toEqual([4 + 4, 'ceabd', 'c']);
    expect([...list.values()].join('').toLowerCase()).toBe('ceabd');
    expect(list.find('e')).toBe(added);
    expect(() => list.deleteIf(() => list.findOrInsert('f', 'F'))).toThrow(/cannot be changed/);
  });

  it('survives clone, with fresh states', () => {
    const list = listOf('abc', { update: counter(2) });
    list.has('c');
    const copy = list.clone();
    copy.has('c');
    expect([orderOf(list), orderOf(copy)]).toEqual(['abc', 'abc']);
    list.has('c');
    expect([orderOf(list), orderOf(copy)]).toEqual(['cab', 'abc']);
  });

  it('is not changed by lookups from the test of deleteIf', () => {
    const list = listOf('abcd');
    list.deleteIf((_value, key) => list.has('d') && key === 'b');
    expect(orderOf(list)).toBe('acd');
  });

  it('stays as it was for an iteration whose body reorders the list', () => {
    const list = listOf('abcd');
    const seen = [];
    for (const key of list.keys()) if (list.has('d') && list.has(key)) seen.push(key);
    expect(seen.join('')).toBe('abcd');
    expect(orderOf(list)).toBe('dcba');
  });
});

it('judges a set operation by its own equality when the argument is a list with another', () => {
  const caseless = { equals: (a, b) => a.toLowerCase() === b.toLowerCase() };
  for (const other of [setOf('AB', caseless), mapOf('AB', caseless)]) {
    expect(setOf('a').isSubsetOf(other)).toBe(false);
    expect(setOf('A').isSubsetOf(other)).toBe(true);
  }
});

describe('hits', () => {
  function countHits(listOf, use) {
    let hits = 0;
    const list = listOf('abcc', {
      update: { create() {}, onHit: (_state, index) => (hits++, index) },
    });
    use(list);
    return hits;
  }

  it.each([
    'get',
    'has',
    'find',
    'findOrInsert',
    'set',
    'insert',
    'getOrInsert',
    'getOrInsertComputed',
  ])('ListMap.%s is one hit on a present key, and none on another', (method) => {
    expect(countHits(mapOf, (map) => map[method]('b', () => 1))).toBe(1);
    expect(countHits(mapOf, (map) => map[method]('z', () => 1))).toBe(0);
  });

  it.each(['has', 'find', 'findOrInsert', 'add', 'insert'])(
    'ListSet.%s is one hit on a present key',
    (method) => {
      expect(countHits(setOf, (set) => set[method]('b'))).toBe(1);
      expect(countHits(setOf, (set) => set[method]('z'))).toBe(0);
    },
  );

  it('peek is no hit', () => {
    const [map, set] = [mapOf('abc'), setOf('abc')];
    expect([map.peek('c'), map.peek('z')]).toEqual(['C', undefined]);
    expect([set.peek('c'), set.peek('z')]).toEqual([true, false]);
    expect([orderOf(map), orderOf(set)]).toEqual(['abc', 'abc']);
  });

  it('the use of a handle is no hit', () => {
    expect(countHits(mapOf, (map) => (map.find('b').value += '!'))).toBe(1);
  });

  it('a set operation is no hit on its receiver', () => {
    const methods = ['union', 'intersection', 'difference', 'symmetricDifference'];
    for (const method of [...methods, 'isSubsetOf', 'isSupersetOf', 'isDisjointFrom']) {
      expect(countHits(setOf, (set) => set[method](new Set('cb')))).toBe(0);
    }
  });
});
