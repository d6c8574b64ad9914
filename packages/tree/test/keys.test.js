import { runInNewContext } from 'node:vm';
import { JoinError, nullsLast, orderBy, reverseOrder, sortKey } from '@pbds/tree';
import { describe, expect, it } from 'vitest';
import { keyKinds, randomSource, structures, upTo } from './structures.js';

describe.each(structures)('$name', ({ Map, Set, check }) => {
  it.each([
    ['bigints', [-(2n ** 70n), 0n, 9n, 10n]],
    ['booleans', [false, true]],
    ['dates', [new Date(-1), new Date(0), new Date(2e12)]],
    ['arrays', [[], [1], [1, 'a'], [1, 'b', [0]], [2, 0]]],
    ['numbers', [-Infinity, -0.5, 0, 2 ** 53, Infinity]],
  ])('orders %s, and the reverse', (_, keys) => {
    const backwards = [...keys].reverse();
    expect([...new Set(backwards)]).toEqual(keys);
    expect([...new Set(keys, { compare: reverseOrder() })]).toEqual(backwards);
    expect(keys.map((key) => new Set(keys).rank(structuredClone(key)))).toEqual(upTo(keys.length));
  });

  it('takes dates of another realm, and no object that only claims to be one', () => {
    const foreign = runInNewContext('new Date(70)');
    expect(new Map([[new Date(70), 1]]).get(foreign)).toBe(1);
    expect(new Set([foreign]).add(new Date(70)).size).toBe(1);
    const claimant = { __proto__: Date.prototype, getTime: () => 70 };
    expect(() => new Set([foreign]).add(claimant)).toThrow(/an object has no natural order/);
  });

  it.each(keyKinds)('builds from unsorted $name: the first key and last value stay', (kind) => {
    const random = randomSource(11);
    const entries = upTo(900).map((value) => [random(400), value]);
    const keys = entries.map(([id]) => kind.keyOf(id));
    const map = new Map(
      keys.map((key, value) => [key, value]),
      { compare: kind.compare },
    );
    check(map);
    const expected = [...new globalThis.Map(entries)].sort(([a], [b]) => a - b);
    expect([...map.values()]).toEqual(expected.map(([, value]) => value));
    const firsts = expected.map(([id]) => keys[entries.findIndex(([other]) => other === id)]);
    expect([...map.keys()].every((key, index) => key === firsts[index])).toBe(true);
  });

  it('refuses a mix of kinds in the first field, though their codes differ', () => {
    const same = (key) => key;
    for (const [compare, keys, stranger] of [
      [undefined, [[], [1], [2]], ['a']],
      [reverseOrder(), [[], [1], [2]], ['a']],
      [undefined, [[[]], [[1]]], [['a']]],
      [undefined, [[0], [1, 2], [3]], [1, 'a']],
      [undefined, [[0], [1, 'a'], [3]], [1, 2]],
      [reverseOrder(), [[0], [1, 'a'], [3]], [1, Infinity]],
      [sortKey(same), [[0], [1, -2], [3]], [1, 'a']],
      [
        undefined,
        [
          [7, 0],
          [7, 1, 2],
          [7, 3],
        ],
        [7, 1, 'a'],
      ],
      [sortKey(same), [1, 2], 'a'],
      [sortKey(same), [1, 2], NaN],
      [nullsLast(), [1, null], 'a'],
      [nullsLast(), [1, null], {}],
    ]) {
      const set = new Set(keys, { compare });
      expect(() => set.add(stranger)).toThrow(TypeError);
      expect(() => set.rank(stranger)).toThrow(TypeError);
      expect(() => set.union(new Set([stranger], { compare }))).toThrow(TypeError);
      expect(() => new Set([...keys, stranger], { compare })).toThrow(TypeError);
      expect(set.size).toBe(keys.length);
    }
  });

  it.each([orderBy, sortKey])('says what a selector of $name returned', (by) => {
    const compare = by((row) => row.due);
    const message = /returned null.*nullsLast/;
    expect(() => new Set([{ due: 3 }, { due: null }], { compare })).toThrow(message);
    expect(() => new Set([{ due: 3 }], { compare }).add({ due: null })).toThrow(message);
  });

  it('never caches what orderBy selects, which a sweep line changes', () => {
    let x = 0;
    const set = new Set([1, 2, 3], { compare: orderBy((line) => line + x) });
    x = 10;
    expect([...set.add(1.5), set.has(3)]).toEqual([1, 1.5, 2, 3, true]);
  });

  it('stores -0 as 0', () => {
    for (const set of [new Set([-0]), new Set([1]).add(-0), new Set().add(-0)]) {
      expect([...set.entries()][0]).toEqual([0, 0]);
    }
    expect(new Map([[0, 'zero']]).get(-0)).toBe('zero');
  });

  it('names what is wrong with a key', () => {
    expect(() => new Set().add(NaN)).toThrow(/NaN has no natural order/);
    expect(() => new Set().add(new Date(NaN))).toThrow(/invalid date has no natural order/);
    expect(() => new Set([{}])).toThrow(/an object has no natural order.*compare option/);
    expect(() => new Set([1, 'a'])).toThrow(/"a" and 1 are different kinds/);
    expect(() => new Set([1]).rank('a')).toThrow(/different kinds/);
    expect(() => new Set().floor(NaN)).toThrow(TypeError);
    expect(() => new Map([1])).toThrow(/\[key, value\] pair/);
  });

  it('refuses an array whose elements do not compare, and reports it absent', () => {
    for (const compare of [undefined, reverseOrder()]) {
      const set = new Set([[1, 2]], { compare });
      expect(() => set.add([1, 'a'])).toThrow(TypeError);
      expect(() => set.ceiling(['a'])).toThrow(TypeError);
      expect([set.has(['a']), set.find(['a']), set.delete(['a'])]).toEqual([
        false,
        undefined,
        false,
      ]);
      expect(() => set.join(new Set([['a']], { compare }))).toThrow(JoinError);
      expect([...set]).toEqual([[1, 2]]);
    }
  });

  it('takes another kind of key once it is empty', () => {
    const set = new Set([1]);
    set.delete(1);
    expect([set.has('a'), set.rank('a'), set.floor('a')]).toEqual([false, 0, undefined]);
    expect([...set.add('b').add('a')]).toEqual(['a', 'b']);
    expect(() => set.join(new Set([1]))).toThrow(/different kinds/);
    set.clear();
    expect([set.has('a'), set.rank(1)]).toEqual([false, 0]);
    expect([...set.join(new Set([2n])).add(1n)]).toEqual([1n, 2n]);
    expect(() => set.clone().add(1)).toThrow(TypeError);
    expect(() => set.split(1n).add(1)).toThrow(TypeError);
  });

  it('refuses a comparator that gives no order, from the first key on', () => {
    expect(() => new Set(null, { compare: (a, b) => a > b }).add(1)).toThrow(/boolean/);
    expect(() => new Set([1], { compare: () => undefined })).toThrow(TypeError);
    const set = new Set([Infinity, 1, -Infinity, Infinity], { compare: (a, b) => a - b });
    expect(() => set.add(NaN)).toThrow(/compare returned NaN/);
    expect([...set]).toEqual([-Infinity, 1, Infinity]);
  });

  it('stores undefined and null under a comparator', () => {
    const set = new Set([undefined, 1, null], { compare: orderBy(String) });
    expect([...set]).toEqual([1, null, undefined]);
    expect(set.has(undefined)).toBe(true);
  });

  it('refuses bad options by name', () => {
    expect(() => new Set(null, (a, b) => a - b)).toThrow(/compare/);
    expect(() => new Set(null, { comparator: () => 0 })).toThrow(/"comparator"/);
    expect(() => new Set(null, { compare: 'asc' })).toThrow(/compare option must be a function/);
    expect(() => new Set({ compare: () => 0 })).toThrow(/options come second/);
  });

  it('orders strings whose first units tie, or need escapes', () => {
    const random = randomSource(6);
    const units = ['\0', '~', '\x7f', '\x80', 'я', '\ud83d', '\uffff'];
    const stems = ['', 'aaaaaa', 'aaaaaaa', 'яя', '\uffff\uffff\uffff', 'p'.repeat(300)];
    const word = () =>
      stems[random(6)] +
      upTo(random(6))
        .map(() => units[random(7)])
        .join('');
    const set = new Set();
    const model = new globalThis.Set();
    for (let step = 0; step < 6000; step++) {
      const key = word();
      const [ours, theirs] =
        step % 3 ? [set.insert(key), !model.has(key)] : [set.delete(key), model.delete(key)];
      if (step % 3) model.add(key);
      expect(ours).toBe(theirs);
    }
    check(set);
    expect([...set]).toEqual([...model].sort());
  });
});
