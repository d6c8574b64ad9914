/* The generic functions in programs that freeze their state or extend Object.prototype. */
import { freezeDeeply } from '@pbds/conformance/freeze';
import { whilePolluted } from '@pbds/conformance/pollution';
import { containerEquality, extractIf, insertAll, recommend, sameEntries } from '@pbds/traits';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import { ALL_CLASSES, filledAny, PlainMap, range, SCRAMBLED } from './classes.js';

const areEqual = (a, b) => containerEquality.call({ equals: isDeepStrictEqual }, a, b);
const REFUSED_BY_INSERT_ALL = ['RangeMap', 'NumericHeap', 'IndexedHeap'];

// A splay tree rotates when it is read, so it cannot be frozen.
const FREEZABLE = ALL_CLASSES.filter(({ Class }) => Class.traits.tag !== 'splay-tree');

describe.each(FREEZABLE)('a deeply frozen $name', ({ Class, name }) => {
  const frozen = (ids) => freezeDeeply(filledAny(Class, ids));
  const ids = Class.traits.tag === 'tree-list' ? SCRAMBLED : range(0, 101);

  it('is compared on either side', () => {
    for (const compare of [sameEntries, areEqual]) {
      expect(compare(frozen(SCRAMBLED), filledAny(Class, ids))).toBe(true);
      expect(compare(filledAny(Class, ids), frozen(SCRAMBLED))).toBe(true);
      expect(compare(frozen(ids.with(50, 150)), frozen(SCRAMBLED))).toBe(false);
    }
  });

  it('loses nothing to extractIf', () => {
    const container = frozen(ids);
    expect(() => extractIf(container, () => true)).toThrow(TypeError);
    expect(sameEntries(container, filledAny(Class, ids))).toBe(true);
  });

  if (REFUSED_BY_INSERT_ALL.includes(name)) return;

  it('is a source of insertAll, and is refused as its target', () => {
    const [target, source] = [filledAny(Class, range(0, 50)), frozen(range(50, 200))];
    expect(insertAll(target, source)).toBe(150);
    expect(sameEntries(target, filledAny(Class, range(0, 200)))).toBe(true);
    const more = filledAny(Class, range(200, 400));
    expect(() => insertAll(source, more)).toThrow(TypeError);
    expect(sameEntries(source, filledAny(Class, range(50, 200)))).toBe(true);
    expect(more.size).toBe(200);
  });
});

describe('fields on Object.prototype', () => {
  it('are no needs of recommend, unlike those that the needs inherit from elsewhere', () => {
    const ask = () => [recommend(), recommend(Object.create({ prefixSearch: true }))];
    const clean = ask();
    expect(clean[1].map(({ name }) => name)).toEqual(['TrieMap', 'TrieSet']);
    expect(whilePolluted({ x: 1, shape: 'queue', fastJoin: true }, ask)).toEqual(clean);
  });

  it("are no methods of a user's container", () => {
    const fields = { insert: () => true, deleteIf: () => 0, toJSON: () => [] };
    const map = new PlainMap();
    const results = whilePolluted(fields, () => [
      insertAll(map, Object.entries({ a: 1, b: 2 })),
      extractIf(map, (value) => value === 1).size,
      areEqual(map, new PlainMap([['c', 3]])),
    ]);
    expect(results).toEqual([2, 1, false]);
  });

  it.each(ALL_CLASSES)('do not disturb the algorithms on a $name', ({ Class }) => {
    const [a, b] = [filledAny(Class, range(0, 9)), filledAny(Class, range(0, 9))];
    const results = whilePolluted({ x: 1, traits: 1, closed: 1, limit: 1, summary: 1 }, () => [
      sameEntries(a, b),
      areEqual(a, b),
      extractIf(a, () => true).size,
    ]);
    expect(results).toEqual([true, true, 9]);
  });
});
