/* The set operations cost what those of `Set` do. Costs are counted in calls of `hash`. */
import { hashBy, HashMap, HashSet, ProbingHashMap, ProbingHashSet, structural } from '@pbds/hash';
import { describe, expect, it } from 'vitest';
import { counted, range } from './helpers.js';

describe.each([
  [HashSet, HashMap],
  [ProbingHashSet, ProbingHashMap],
])('%o', (Class, MapClass) => {
  const options = { hash: counted(structural.hash), equals: structural.equals };
  const keys = range(5000, (id) => ({ id }));
  const huge = new Class(keys, options);
  const hugeMap = new MapClass(huge.entries(), options);
  const tiny = new Class([{ id: 70 }, { id: 7 }], options);
  const apart = new Class([{ id: -1 }], options);
  const ids = (set) => [...set].map(({ id }) => id).sort((a, b) => a - b);

  it.each([
    ['tiny.isSubsetOf(huge)', () => tiny.isSubsetOf(huge), true],
    ['tiny.isSubsetOf(a huge map)', () => tiny.isSubsetOf(hugeMap), true],
    ['huge.isSubsetOf(tiny)', () => huge.isSubsetOf(tiny), false],
    ['tiny.isSupersetOf(huge)', () => tiny.isSupersetOf(huge), false],
    ['huge.isSupersetOf(tiny)', () => huge.isSupersetOf(tiny), true],
    ['tiny.isDisjointFrom(huge)', () => apart.isDisjointFrom(huge), true],
    ['huge.isDisjointFrom(tiny)', () => huge.isDisjointFrom(apart), true],
    ['tiny.intersection(huge)', () => ids(tiny.intersection(huge)), [7, 70]],
    ['tiny.intersection(a huge map)', () => ids(tiny.intersection(hugeMap)), [7, 70]],
    ['huge.intersection(tiny)', () => ids(huge.intersection(tiny)), [7, 70]],
    ['huge.intersection(a tiny Set)', () => ids(huge.intersection(new Set(tiny))), [7, 70]],
    ['tiny.difference(huge)', () => ids(apart.difference(huge)), [-1]],
  ])('hashes only the smaller side in %s', (_, operate, expected) => {
    options.hash.calls = 0;
    expect(operate()).toEqual(expected);
    expect(options.hash.calls).toBeLessThanOrEqual(4);
  });

  it('trusts no operand that has another equality', () => {
    expect(tiny.isSubsetOf(new Class(keys))).toBe(true);
    expect(new Class([{ id: 7 }]).isSubsetOf(huge)).toBe(false);
    expect(new Class([{ id: 7 }]).isSubsetOf(hugeMap)).toBe(false);
  });

  it('knows two sets with one selector to agree', () => {
    const select = counted(({ id }) => id);
    const [one, all] = [[{ id: 7 }], keys].map((each) => new Class(each, hashBy(select)));
    select.calls = 0;
    expect(one.isSubsetOf(all)).toBe(true);
    expect(select.calls).toBeLessThan(10);
  });

  it("gives a result that takes none of the receiver's reserved room", () => {
    const reserved = new Class([1, 2], { expectedSize: 100_000 });
    const result = reserved.intersection(new Set([2]));
    expect([[...result], result.capacity, result.policies]).toEqual([[2], 8, reserved.policies]);
  });
});

it("an intersection keeps the receiver's own keys, in its order", () => {
  const keys = range(100, (id) => ({ id }));
  const operand = new Set([{ id: 70 }, { id: -1 }, { id: 7 }, { id: 70 }]);
  const common = [...new HashSet(keys, structural).intersection(operand)];
  expect(common.map((key) => keys.indexOf(key))).toEqual([7, 70]);
});
