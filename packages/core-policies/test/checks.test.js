import {
  checkEntry,
  checkFunction,
  checkIterable,
  checkOptions,
  defineTraits,
  describe as describeValue,
  readIndex,
} from '@pbds/core-policies/authoring';
import { describe, expect, it } from 'vitest';

describe('describe', () => {
  it.each([
    ['a"b', '"a\\"b"'],
    ['x'.repeat(99), `"${'x'.repeat(40)}"`],
    [1.5, '1.5'],
    [2n, '2n'],
    [null, 'null'],
    [Symbol('s'), 'Symbol(s)'],
    [Math.abs, 'a function'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new Date(NaN), 'an invalid date'],
    [[1, 'a', [2]], '[1,"a",an array]'],
    [Array(99).fill(0), '[0,0,0,0,0,0,0,0]'],
    [Object.create(null), 'an object'],
    [{ toString: () => expect.unreachable() }, 'an object'],
  ])('gives a short text for value %#', (value, text) => {
    expect(describeValue(value)).toBe(text);
  });
});

describe('checkOptions', () => {
  const names = ['compare', 'summary'];

  it('gives the options, or an empty object for none', () => {
    const options = { compare: undefined };
    expect(checkOptions(options, names)).toBe(options);
    expect([checkOptions(null, names), checkOptions(undefined, names)]).toEqual([{}, {}]);
  });

  it('names an unknown option, and the known ones', () => {
    expect(() => checkOptions({ cmp: 1 }, names)).toThrow(
      new TypeError('The options cannot have "cmp". Use compare, summary.'),
    );
  });

  it('reads inherited options, and refuses no inherited field', () => {
    expect(checkOptions(Object.create({ compare: 1, cmp: 2 }), names).compare).toBe(1);
  });

  it('takes nothing from Object.prototype', () => {
    Object.prototype.compare = Object.prototype.summary = 1;
    let read;
    try {
      read = [undefined, { summary: 1 }, Object.create({ compare: 2 })].map((options) => {
        const { compare, summary } = checkOptions(options, names);
        return [compare, summary];
      });
    } finally {
      delete Object.prototype.compare;
      delete Object.prototype.summary;
    }
    expect(read).toEqual([
      [undefined, undefined],
      [undefined, 1],
      [2, undefined],
    ]);
  });

  it('refuses anything but an object of fields', () => {
    for (const options of [() => 0, 'compare', 0, false, [], new Map(), new Date()]) {
      expect(() => checkOptions(options, names)).toThrow('an object such as { compare, summary }');
    }
  });
});

describe('the other checks', () => {
  it('checkFunction names the argument and what it was', () => {
    expect(() => checkFunction(Math.abs, 'hash')).not.toThrow();
    expect(() => checkFunction(3, 'hash')).toThrow(
      new TypeError('hash must be a function, not 3.'),
    );
  });

  it('checkIterable takes what the constructor of Set takes', () => {
    expect([null, undefined, 'ab'].map(checkIterable)).toEqual([[], [], 'ab']);
    for (const items of [{ compare() {} }, () => 0, 0, { length: 0 }]) {
      expect(() => checkIterable(items)).toThrow(/options come second/);
    }
  });

  it('checkEntry takes what the constructor of Map takes', () => {
    expect(() => [[], { 0: 'key' }, () => 0].forEach(checkEntry)).not.toThrow();
    for (const entry of ['ab', 1, null, undefined]) {
      expect(() => checkEntry(entry)).toThrow('must be a [key, value] pair');
    }
  });

  it('readIndex reads a position as Array.prototype.at does, but only a number', () => {
    const indices = [0, -0, -0.5, 1.9, -1, -4, 3, Infinity];
    expect(indices.map((index) => readIndex(index, 3))).toEqual([0, 0, 0, 1, 2, -1, 3, Infinity]);
    for (const index of [NaN, '1', 1n, undefined]) {
      expect(() => readIndex(index, 3)).toThrow('The index must be a number');
    }
  });

  it('defineTraits freezes the traits and their kinds', () => {
    const traits = defineTraits({ kinds: ['container'] });
    expect([traits, traits.kinds].every(Object.isFrozen)).toBe(true);
  });
});
