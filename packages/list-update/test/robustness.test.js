/* Lists among subclasses, frozen state and careless callers. */
import { inspect } from 'node:util';
import { freezeDeeply } from '@pbds/conformance/freeze';
import { counter, ListMap, ListSet } from '@pbds/list-update';
import { describe, expect, it } from 'vitest';
import { checkList } from './invariants.js';

const mapOf = (keys, options) =>
  new ListMap(
    Array.from(keys, (key) => [key, key.toUpperCase()]),
    options,
  );

describe.each([ListMap, ListSet])('a subclass of $name', (Class) => {
  it('may have fields of any name', () => {
    expect(Object.getOwnPropertyNames(new Class())).toEqual([]);
    class Shelf extends Class {
      slots = 'x';
      end = 'x';
      stride = 'x';
      settings = 'x';
      annex = 'x';
    }
    const shelf = new Shelf();
    for (const key of 'abc') shelf.insert(key, key);
    expect(shelf.deleteIf((value) => value === 'b')).toBe(1);
    const copy = shelf.clone();
    expect([[...copy.keys()], copy.end]).toEqual([['c', 'a'], 'x']);
    checkList(copy);
  });
});

it('takes no option from Object.prototype', () => {
  const added = { x: 1, equals: () => true, update: counter(9) };
  let order;
  Object.assign(Object.prototype, added);
  try {
    const set = new ListSet('abc', Object.freeze({}));
    set.has('c');
    order = [...set].join('');
  } finally {
    for (const name of Object.keys(added)) delete Object.prototype[name];
  }
  expect(order).toBe('cab');
});

it('goes on after a break, and past keys that are deleted, edited and added again', () => {
  const set = new ListSet([[1], [2], [3]], { equals: (a, b) => a[0] === b[0] });
  const keys = set.keys();
  for (const key of keys) if (key[0] === 1) break;
  for (const key of keys) {
    set.delete(key);
    key[0] += 10;
    set.add(key);
  }
  expect([...set]).toEqual([[13], [12], [1]]);
});

describe('a handle', () => {
  it('refuses every write but that of its value', () => {
    const map = mapOf('abc');
    const handle = map.find('b');
    for (const name of [...Reflect.ownKeys(handle), 'key', 'valid', 'check']) {
      expect(() => (handle[name] = 'c'), name).toThrow(TypeError);
    }
    handle.value = 'new';
    expect(map.find('b')).toBe(handle);
    expect(inspect(handle)).toBe("{ key: 'b', value: 'new' }");
    expect([map.delete('b'), handle.valid]).toEqual([true, false]);
    expect([...map]).toEqual([...mapOf('ac')]);
    checkList(map);
  });
});

describe('a deeply frozen list', () => {
  it.each([undefined, { update: counter(2) }])('answers all reads (%#)', (options) => {
    const map = mapOf('abc', options);
    const handle = map.find('a');
    freezeDeeply(map);
    expect([map.peek('c'), map.size, handle.value]).toEqual(['C', 3, 'A']);
    expect(map.toJSON()).toEqual([...mapOf('abc')]);
    expect(inspect(map)).toBe("ListMap(3) { 'a' => 'A', 'b' => 'B', 'c' => 'C' }");
    expect(map.clone().set('d', 'D').get('c')).toBe('C');

    const set = freezeDeeply(new ListSet('abc', options));
    const other = new Set('cd');
    expect([...set.union(other)].join('')).toBe('abcd');
    expect([...set.intersection(other)].join('')).toBe('c');
    expect([...set.difference(other)].join('')).toBe('ab');
    expect([...set.symmetricDifference(other)].join('')).toBe('abd');
    expect([set.isSupersetOf(new Set('c')), set.isDisjointFrom(other)]).toEqual([true, false]);
  });

  it.each([undefined, { update: counter(2) }])('is looked up without a hit (%#)', (options) => {
    const map = freezeDeeply(mapOf('abc', options));
    expect([map.get('c'), map.has('c'), map.find('b').value]).toEqual(['C', true, 'B']);
    for (const key of 'cd') expect(() => map.set(key, '')).toThrow(TypeError);
    expect(() => (map.find('b').value = '')).toThrow(TypeError);
    expect([...map]).toEqual([...mapOf('abc')]);
  });

  it('can be the argument of a set operation', () => {
    const frozen = freezeDeeply(new ListSet('abc'));
    for (const set of [new ListSet('c'), freezeDeeply(new ListSet('c'))]) {
      expect([set.isSubsetOf(frozen), set.isDisjointFrom(frozen)]).toEqual([true, false]);
      expect([set.intersection(frozen).size, set.difference(frozen).size]).toEqual([1, 0]);
    }
    expect([...frozen].join('')).toBe('abc');
  });

  it('leaves other lists writable, though empty ones share their storage', () => {
    const frozen = freezeDeeply(new ListSet());
    for (const set of [new ListSet(), frozen.clone()]) {
      expect(set.deleteIf(() => true)).toBe(0);
      expect([...set.add('a').add('b')]).toEqual(['b', 'a']);
    }
  });
});

describe('a list with an equals of its own, as the argument of a set operation', () => {
  const equals = (a, b) => a[0] === b[0];
  const keys = [[1], [2], [3]];

  it.each([
    ['ListSet', () => new ListSet(keys, { equals })],
    [
      'ListMap',
      () =>
        new ListMap(
          keys.map((key) => [key, 0]),
          { equals },
        ),
    ],
  ])('is not hit, so a %s keeps its order and may be frozen', (_, create) => {
    const small = new ListSet([[3]], { equals });
    for (const list of [create(), freezeDeeply(create())]) {
      expect([small.isSubsetOf(list), small.isDisjointFrom(list)]).toEqual([true, false]);
      expect([small.intersection(list).size, small.difference(list).size]).toEqual([1, 0]);
      expect([...list.keys()]).toEqual(keys);
    }
  });
});
