import { reverseOrder } from '@pbds/tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { structures } from './structures.js';

const strings = fc.string({
  unit: fc.constantFrom('\0', 'a', 'b', '\ufffe', '\uffff'),
  maxLength: 4,
});
const tuples = fc
  .tuple(
    fc.constantFrom('eu', 'eur', 'us'),
    fc.nat(3),
    fc.array(fc.nat(1), { maxLength: 2 }),
    fc.nat(3),
  )
  .map((parts) => parts.slice(0, parts[3]));

describe.each(structures)('$name', ({ Set }) => {
  it.each([
    ['strings', strings],
    ['tuples', tuples],
    ['arrays of numbers', fc.array(fc.constantFrom(-1, 0, 0.5, 1, Infinity), { maxLength: 3 })],
    [
      'numbers with names',
      fc.tuple(fc.nat(3), strings, fc.nat(2)).map((parts) => parts.slice(0, parts[2])),
    ],
  ])('selects %s by prefix, with bounds and pages, in either direction', (_, keys) => {
    const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
    const ranges = fc.record({
      prefix: keys,
      gt: maybe(keys),
      offset: maybe(fc.nat(3)),
      reverse: fc.boolean(),
    });
    const orders = fc.constantFrom(undefined, reverseOrder());
    const property = fc.property(
      fc.array(keys, { size: 'large' }),
      ranges,
      orders,
      (all, range, order) => {
        const set = new Set(all, { compare: order });
        const { compare } = set.policies;
        const { prefix, gt, offset, reverse } = range;
        const inside = [...set.keys({ reverse })]
          .filter((key) => compare(key.slice(0, prefix.length), prefix) === 0)
          .filter((key) => gt === undefined || compare(key, gt) > 0)
          .slice(offset);
        expect([...set.keys(range)]).toEqual(inside);
        expect([set.count(range), set.deleteRange(range)]).toEqual([inside.length, inside.length]);
        expect(inside.some((key) => set.has(key))).toBe(false);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('keeps to the prefix in a loop that writes', () => {
    const set = new Set([[1], [1, 2], [1, 3], [2]]);
    for (const key of set.keys({ prefix: set.first().key })) set.delete(key);
    expect([...set]).toEqual([[2]]);
  });

  it('refuses a prefix under another order, or of another kind', () => {
    const compare = (a, b) => a.localeCompare(b);
    expect(() => new Set(null, { compare }).count({ prefix: 'a' })).toThrow(
      /^A prefix needs the natural order/,
    );
    expect(() => new Set([1]).count({ prefix: 1 })).toThrow(/string or an array, not 1/);
    expect(() => new Set([['a']]).count({ prefix: 'a' })).toThrow(/different kinds/);
    expect(() => new Set(['a']).count({ prefix: [] })).toThrow(/different kinds/);
    expect(() => new Set([['a']]).count({ prefix: [1] })).toThrow(/different kinds/);
  });
});
