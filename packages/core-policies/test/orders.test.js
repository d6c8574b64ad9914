import { runInNewContext } from 'node:vm';
import {
  naturalOrder,
  nullsFirst,
  nullsLast,
  orderBy,
  reverseOrder,
  sortKey,
} from '@pbds/core-policies';
import { codeFrom, coderOf, compareNaturally, kindOf, timeOf } from '@pbds/core-policies/authoring';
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

  it('takes dates of another realm, and no object that only claims to be one', () => {
    const foreign = runInNewContext('new Date(70)');
    expect([kindOf(foreign), timeOf(foreign)]).toEqual(['date', 70]);
    expect(naturalOrder([foreign], [new Date(70)])).toBe(0);
    expect(() => naturalOrder(foreign, 1)).toThrow('1970-01-01T00:00:00.070Z and 1 are different');
    const getTime = () => 70;
    for (const claimant of [
      Object.create(Date.prototype),
      { __proto__: Date.prototype, getTime },
      { [Symbol.toStringTag]: 'Date', getTime },
    ]) {
      expect(timeOf(claimant)).toBeUndefined();
      expect(() => naturalOrder(claimant, foreign)).toThrow('an object has no natural order');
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

describe.each([orderBy, sortKey])('$name', (by) => {
  it('breaks ties with each further selector', () => {
    const compare = by(
      (word) => word.length,
      (word) => word.at(-1),
      (word) => word,
    );
    expect(['bb', 'ca', 'z', 'ab'].sort(compare)).toEqual(['z', 'ca', 'ab', 'bb']);
    expect(compare('ab', 'ab')).toBe(0);
  });

  it('asks a further selector only on a tie', () => {
    expect(by(Math.abs, () => expect.unreachable())(1, -2)).toBeLessThan(0);
  });

  it('takes an order for each field', () => {
    const rows = [
      [null, 'a'],
      [2, 'B'],
      [undefined, 'A'],
      [2, 'a'],
      [1, 'z'],
    ];
    const compare = by(
      [(row) => row[0], nullsLast()],
      [(row) => row[1], new Intl.Collator('en').compare],
    );
    expect(rows.sort(compare)).toEqual([
      [1, 'z'],
      [2, 'a'],
      [2, 'B'],
      [null, 'a'],
      [undefined, 'A'],
    ]);
  });

  it('goes on to the next field after two infinities that are subtracted', () => {
    const compare = by([() => Infinity, (a, b) => a - b], (item) => item);
    expect(compare(1, 2)).toBeLessThan(0);
  });

  it('refuses a bad selector', () => {
    expect(() => by()).toThrow(TypeError);
    expect(() => by(Math.abs, 'name')).toThrow(`2 of ${by.name} must be a function, not "name"`);
    expect(() => by([Math.abs])).toThrow(/\[select, compare\].* must be a function, not undefined/);
  });

  it.each([
    [3, null, /Selector 2 of \w+ returned null, .* \[select, nullsLast\(\)\]/],
    [undefined, 3, /returned undefined, .*nullsFirst/],
    [NaN, 3, /returned NaN, which has no natural order. Return a number/],
    [3, 'a', /returned 3 and "a", which are different kinds/],
  ])('says what a selector returned, for %s and %s', (a, b, message) => {
    const compare = by(
      () => 0,
      (row) => row.due,
    );
    expect(() => compare({ due: a }, { due: b })).toThrow(message);
    expect(() => compare({ due: a }, { due: b })).not.toThrow(/compare option/);
  });
});

describe('nullsFirst and nullsLast', () => {
  it('put null and undefined, which tie, at one end', () => {
    expect([2, null, -Infinity].sort(nullsFirst())).toEqual([null, -Infinity, 2]);
    expect([2, null, 3].sort(nullsLast(reverseOrder()))).toEqual([3, 2, null]);
    expect([nullsFirst()(null, undefined), nullsLast()(undefined, null)]).toEqual([0, 0]);
  });

  it('give one function for one argument', () => {
    expect(nullsFirst()).toBe(nullsFirst(naturalOrder));
    expect(nullsLast(reverseOrder())).toBe(nullsLast(reverseOrder()));
    expect(nullsLast()).not.toBe(nullsFirst());
  });

  it('refuse anything but a function', () => {
    expect(() => nullsLast(null)).toThrow('nullsLast must be a function, not null');
  });
});

describe('codes', () => {
  const unit = fc.constantFrom('\0', 'a', 'b', '~', '\x7f', 'é', '\ud83d', '\uffff');
  const kinds = {
    number: fc.double({ noNaN: true }),
    string: fc.string({ unit }),
    bigint: fc.bigInt().map((n) => (n % 2n ? 2n ** 60n + (n % 500n) : n ** 5n)),
    boolean: fc.boolean(),
    date: fc.date({ noInvalidDate: true }),
    array: fc.array(fc.array(fc.integer({ min: -2, max: 2 }), { maxLength: 2 }), { maxLength: 2 }),
  };
  const same = (key) => key;
  const plain = [naturalOrder, sortKey(same), sortKey([same, reverseOrder()])];
  const nullable = [nullsFirst(), sortKey([same, nullsLast(reverseOrder())])];

  it.each(Object.keys(kinds))('never contradict an order of the kind %s', (kind) => {
    for (const order of [...plain, ...nullable]) {
      const key = nullable.includes(order) ? fc.option(kinds[kind]) : kinds[kind];
      for (const compare of [order, reverseOrder(order)]) {
        const property = fc.property(fc.array(key, { minLength: 10 }), (keys) => {
          const codes = keys.sort(compare).map(coderOf(compare));
          return codes.every((code, i) => code >= (i === 0 ? -Infinity : codes[i - 1]));
        });
        fc.assert(property, { seed: 1 });
      }
    }
  });

  it('never contradict the order of arrays when they take in a second number', () => {
    const number = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.double({ noNaN: true }));
    const property = fc.property(fc.array(fc.array(number, { maxLength: 3 })), (keys) => {
      const codes = keys.sort(naturalOrder).map((key) => codeFrom(['skipped', ...key], 1));
      return codes.every((code, i) => code >= (i === 0 ? -Infinity : codes[i - 1]));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
    expect(codeFrom([5000, 4998], 0)).toBeLessThan(codeFrom([5000, 4999], 0));
  });

  it('tell strings apart by their first seven letters', () => {
    const code = coderOf(naturalOrder);
    expect(code('abcdefg')).toBeLessThan(code('abcdefh'));
  });

  it('are NaN for what has no order', () => {
    const cyclic = [];
    cyclic.push(cyclic);
    for (const key of [NaN, null, {}, [new Date(NaN)], cyclic]) {
      expect(coderOf(naturalOrder)(key)).toBeNaN();
    }
  });

  it('do not exist where a result may change, or the order is unknown', () => {
    const own = (a, b) => a - b;
    for (const order of [own, orderBy(same), sortKey([same, own]), nullsLast(orderBy(same))]) {
      expect([coderOf(order), coderOf(reverseOrder(order))]).toEqual([undefined, undefined]);
    }
  });
});
