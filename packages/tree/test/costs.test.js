/* Costs, counted in calls of the comparator or a selector. */
import { BTreeSet, reverseOrder, SortedArraySet, sortKey } from '@pbds/tree';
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
  ])('tells ties apart by a second number without comparing, with the order %s', (_, wrap) => {
    const status = counted((row) => row.time % 2);
    const compare = wrap(sortKey(status, (row) => row.time));
    const set = new Set(
      ids.map((time) => ({ time })),
      { compare },
    );
    // The code calls the selector once, and a comparison twice. Bisecting would take 13 of those.
    const cost = costOf(() =>
      upTo(100).forEach((id) => expect(set.has({ time: id * 199 })).toBe(true)),
    );
    expect(cost / 100).toBeLessThan(4);
  });

  it.each([
    ['the natural order', undefined],
    ['its reverse', reverseOrder()],
    [
      'sortKey',
      sortKey(
        (key) => key[0],
        (key) => key[1],
      ),
    ],
    ['a descending field', sortKey((key) => key[0], [(key) => key[1], reverseOrder()])],
  ])('refuses a second field of another kind, under %s', (_, compare) => {
    const seconds = [-5, 'a', 0, 'b', 1e15];
    const keys = upTo(1000).map((id) => [id - 500, seconds[id % 5]]);
    const set = new Set(keys, { compare });
    for (const [first, second] of keys) {
      const other = typeof second === 'number' ? 'c' : 7;
      expect(() => set.add([first, other])).toThrow(/different kinds/);
      expect(() => set.rank([first, other])).toThrow(/different kinds/);
    }
    expect(set.size).toBe(1000);
    expect(() => new Set([...keys, [0, 'c']], { compare })).toThrow(/different kinds/);
    check(set);
  });

  it('keeps the order of pairs of any numbers', () => {
    const numbers = [
      -Infinity,
      -1e308,
      -(2 ** 53),
      -1.5,
      -1,
      -0.5,
      0,
      1e-9,
      1,
      2.5,
      2 ** 52,
      Infinity,
    ];
    const pairs = numbers.flatMap((first) => numbers.map((second) => [first, second]));
    const byBoth = sortKey(
      (key) => key[0],
      (key) => key[1],
    );
    for (const compare of [undefined, byBoth]) {
      const set = new Set(null, { compare });
      upTo(pairs.length).forEach((id) => set.add(pairs[(id * 35) % pairs.length]));
      expect([...set]).toEqual(pairs);
      expect(pairs.map((pair) => set.rank([...pair]))).toEqual(upTo(pairs.length));
    }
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
    const numbered = new Set(
      upTo(300).map((id) => ({ name: id, owner: { id } })),
      { compare },
    );
    expect(numbered.add({ name: 400 }).rank({ name: 200.5 })).toBe(201);
  });

  it('stays logarithmic when all codes tie', () => {
    const set = new Set(ids, {
      compare: sortKey(() => 'same', [(id) => id, counted((a, b) => a - b)]),
    });
    expect(costOf(() => expect(set.rank(12_345)).toBe(12_345))).toBeLessThan(25);
  });
});
