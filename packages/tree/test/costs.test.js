/* Costs, counted in calls of the comparator or a selector. */
import { BTreeSet, nullsLast, reverseOrder, SortedArraySet, sortKey } from '@pbds/tree';
import { describe, expect, it } from 'vitest';
import { keyKinds, randomSource, structures, upTo } from './structures.js';

/** How many times `work` calls what `counted` wraps. */
let calls = 0;
const counted = (callback) => (a, b) => (calls++, callback(a, b));
const costOf = (work) => ((calls = 0), work(), calls);

describe.each(structures)('$name', ({ Set, check }) => {
  const compare = counted((a, b) => a.id - b.id);
  const setOf = (ids) =>
    new Set(
      ids.map((id) => ({ id })),
      { compare },
    );

  it('pays for the smaller side wherever Set does', () => {
    const [tiny, huge] = [setOf([700, 1400]), setOf(upTo(20_000))];
    for (const [work, expected] of [
      [() => tiny.isSubsetOf(huge), true],
      [() => huge.isSupersetOf(tiny), true],
      [() => huge.isSubsetOf(tiny), false],
      [() => tiny.isSupersetOf(huge), false],
      [() => tiny.isDisjointFrom(huge), false],
      [() => huge.isDisjointFrom(tiny), false],
      [() => tiny.difference(huge).size, 0],
      [() => tiny.intersection(huge).first().key, tiny.first().key],
      [() => huge.intersection(tiny).first().key, huge.at(700).key],
    ]) {
      expect(costOf(() => expect(work()).toBe(expected))).toBeLessThan(100);
    }
  });

  it('merges with a tree of the same order', () => {
    const [a, b] = [setOf(upTo(5000)), setOf(upTo(5000, 2500))];
    for (const method of ['union', 'intersection', 'difference', 'symmetricDifference']) {
      expect(costOf(() => a[method](b))).toBeLessThan(7600);
    }
  });

  it.each(keyKinds)('merges $name with every structure', ({ keyOf, compare }) => {
    const random = randomSource(12);
    for (const { Set: Other } of structures) {
      const [ours, theirs] = [0, 1].map(() => upTo(400).filter(() => random(3) > 0));
      const [a, b] = [
        new Set(ours.map(keyOf), { compare }),
        new Other(theirs.map(keyOf), { compare }),
      ];
      for (const [method, keeps] of Object.entries({
        union: (x, y) => x || y,
        intersection: (x, y) => x && y,
        difference: (x, y) => x && !y,
        symmetricDifference: (x, y) => x !== y,
      })) {
        const result = a[method](b);
        const ids = upTo(400).filter((id) => keeps(ours.includes(id), theirs.includes(id)));
        check(result);
        expect(result).toBeInstanceOf(Set);
        expect([...result]).toEqual(ids.map(keyOf));
        expect([...result].every((key) => key === (a.find(key) ?? b.find(key)).key)).toBe(true);
      }
    }
  });

  it('finds nothing in common with another kind of key', () => {
    expect(new Set([1]).intersection(new Set(['a'])).size).toBe(0);
    const [a, b] = [2, 'b'].map((second) => new Set([[0], [1, second], [2]]));
    expect([...a.difference(b)]).toEqual([[1, 2]]);
    expect(() => a.union(b)).toThrow(/different kinds/);
  });

  it('skips to a page without a comparison for each key', () => {
    const set = setOf(upTo(20_000));
    const page = () => [...set.keys({ gte: { id: 5 }, offset: 15_000, limit: 2 })];
    expect(costOf(() => expect(page()).toEqual([{ id: 15_005 }, { id: 15_006 }]))).toBeLessThan(60);
  });
});

describe.each([BTreeSet, SortedArraySet])('$name under sortKey', (Set) => {
  const ids = upTo(20_000);
  const { check } = structures.find((each) => each.Set === Set);

  it('compares keys only where codes tie', () => {
    const set = new Set(ids, { compare: sortKey(counted((id) => id)) });
    expect(costOf(() => set.has(7.5))).toBe(1);
  });

  it.each([
    ['as it is', (order) => order],
    ['reversed', reverseOrder],
    ['with nulls', nullsLast],
  ])('finds the place among ties by the second field, with the order %s', (_, wrap) => {
    const status = counted((row) => ['open', 'closed'][row.time % 2]);
    const compare = wrap(sortKey(status, (row) => row.time));
    const set = new Set(
      ids.map((time) => ({ time })),
      { compare },
    );
    // A comparison calls the selector twice. Bisecting 10,000 ties would take 13 of them.
    const cost = costOf(() =>
      upTo(100).forEach((id) => expect(set.has({ time: id * 199 })).toBe(true)),
    );
    expect(cost / 100).toBeLessThan(14);
  });

  it('needs no second field where the first does not tie', () => {
    const compare = sortKey(
      (row) => row.name,
      (row) => row.owner.id,
    );
    const rows = upTo(300, 100).map((id) => ({ name: `a long start ${id}`, owner: { id } }));
    const set = new Set(rows, { compare }).add({ name: 'a long start 150.5' });
    check(set);
    expect(set.rank({ name: 'a long start 200.5' })).toBe(102);
  });

  it('stays logarithmic when all codes tie', () => {
    const set = new Set(ids, {
      compare: sortKey(() => 'same', [(id) => id, counted((a, b) => a - b)]),
    });
    expect(costOf(() => expect(set.rank(12_345)).toBe(12_345))).toBeLessThan(25);
  });
});
