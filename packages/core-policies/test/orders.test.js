import { naturalOrder, orderBy, reverseOrder } from '@pbds/core-policies';
import { compareNaturally, kindOf } from '@pbds/core-policies/authoring';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);

describe('naturalOrder', () => {
  it.each([
    ['number', [-Infinity, -1, 0, Number.MIN_VALUE, 2, 10, Infinity]],
    ['string', ['', '10', '2', 'Z', 'a', 'ab', 'é', '😀', '\uffff']],
    ['bigint', [-(2n ** 70n), 0n, 2n ** 70n, 2n ** 70n + 1n]],
    ['boolean', [false, true]],
    ['date', [new Date(-1), new Date(0), new Date(1e12)]],
    ['array', [[], [1], [1, 'a'], [1, 'a', []], [1, 'a', [true]], [1, 'b'], [2], [10]]],
  ])('orders every pair of the kind %s', (kind, ascending) => {
    for (const [i, a] of ascending.entries()) {
      expect(kindOf(a)).toBe(kind);
      for (const [j, b] of structuredClone(ascending).entries()) {
        expect(Math.sign(naturalOrder(a, b))).toBe(Math.sign(i - j));
      }
    }
  });

  it('ties -0 with 0', () => {
    expect([naturalOrder(-0, 0), naturalOrder([0], [-0])]).toEqual([0, 0]);
  });

  it('sorts strings as the default sort does', () => {
    const property = fc.property(fc.array(fc.string({ unit: 'binary', maxLength: 3 })), (words) => {
      expect(words.toSorted(naturalOrder)).toEqual(words.toSorted());
    });
    fc.assert(property, { seed: 1 });
  });

  it.each([
    [NaN, 'NaN'],
    [new Date(NaN), 'an invalid date'],
    [{}, 'an object'],
    [null, 'null'],
    [undefined, 'undefined'],
    [Symbol('s'), 'Symbol(s)'],
    [[NaN], '[NaN]'],
  ])('refuses and names %s', (key, name) => {
    expect(kindOf(key)).toBeUndefined();
    for (const [a, b] of [
      [key, 1],
      [1, key],
      [key, key],
    ]) {
      expect(compareNaturally(a, b)).toBeNaN();
      expect(() => naturalOrder(a, b)).toThrow(TypeError);
      expect(() => naturalOrder(a, b)).toThrow(`${name} has no natural order`);
    }
  });

  it('refuses two kinds of key', () => {
    for (const [a, b] of [
      [1, '1'],
      [1, 1n],
      [0, false],
      [new Date(0), 0],
      [[1], 1],
      [[1], ['1']],
    ]) {
      expect(() => naturalOrder(a, b)).toThrow(/different kinds of key/);
    }
  });

  it('takes arrays 100 deep, and refuses deeper and cyclic ones', () => {
    const cyclic = [];
    cyclic.push(cyclic);
    expect(kindOf(nested(100))).toBe('array');
    expect(naturalOrder(nested(100), nested(100))).toBe(0);
    for (const key of [nested(101), nested(100_000), cyclic]) {
      expect(kindOf(key)).toBeUndefined();
      expect(() => naturalOrder(key, key)).toThrow(/at most 100 deep/);
    }
  });
});

describe('reverseOrder', () => {
  const byLength = (a, b) => a.length - b.length;

  it('reverses the natural order or a given one', () => {
    expect([2, 10, 1].sort(reverseOrder())).toEqual([10, 2, 1]);
    expect(['b', 'aaa', 'cc'].sort(reverseOrder(byLength))).toEqual(['aaa', 'cc', 'b']);
  });

  it('gives one function for one argument, and undoes itself', () => {
    expect(reverseOrder(naturalOrder)).toBe(reverseOrder());
    expect(reverseOrder(byLength)).toBe(reverseOrder(byLength));
    expect(reverseOrder(reverseOrder())).toBe(naturalOrder);
    expect(reverseOrder(reverseOrder(byLength))).toBe(byLength);
  });

  it('passes a boolean result on, so that a container can refuse it', () => {
    expect(reverseOrder((a, b) => a > b)(1, 2)).toBe(true);
  });

  it('refuses anything but a function', () => {
    expect(() => reverseOrder(null)).toThrow('reverseOrder must be a function, not null');
  });
});

describe('orderBy', () => {
  it('breaks ties with each further selector', () => {
    const compare = orderBy(
      (word) => word.length,
      (word) => word.at(-1),
      (word) => word,
    );
    expect(['bb', 'ca', 'z', 'ab'].sort(compare)).toEqual(['z', 'ca', 'ab', 'bb']);
    expect(compare('ab', 'ab')).toBe(0);
  });

  it('asks a further selector only on a tie', () => {
    expect(orderBy(Math.abs, () => expect.unreachable())(1, -2)).toBeLessThan(0);
  });

  it('refuses a bad selector, and a selection without an order', () => {
    expect(() => orderBy()).toThrow(TypeError);
    expect(() => orderBy(Math.abs, 'name')).toThrow('orderBy must be a function, not "name"');
    expect(() => orderBy((item) => item.missing)({}, {})).toThrow(/undefined has no natural order/);
  });
});
