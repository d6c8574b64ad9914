import { counter, ListMap, ListSet, moveToFront, transpose } from '@pbds/list-update';
import { describe, expect, it } from 'vitest';

describe('update', () => {
  it('refuses what is no policy, by name', () => {
    for (const update of [counter, null, 'transpose', { onHit: () => 0 }]) {
      expect(() => new ListSet(null, { update })).toThrow(/^update\.create .*counter\(\)/);
    }
    expect(() => new ListMap(null, { update: { create() {} } })).toThrow(/^update\.onHit must/);
  });

  it.each([-1, 3, 0.5, NaN, undefined, '0'])(
    'refuses the index %s and changes nothing',
    (index) => {
      const entries = [
        ['a', 1],
        ['b', 2],
        ['c', 3],
      ];
      const map = new ListMap(entries, { update: { create() {}, onHit: () => index } });
      expect(() => map.set('b', 9)).toThrow(RangeError);
      expect(() => map.get('b')).toThrow('It must return an index from 0 to 2.');
      expect([...map]).toEqual(entries);
    },
  );

  it('calls a policy as an object with methods', () => {
    class MoveTo {
      place = 1;
      create() {
        return this.place;
      }
      onHit(state) {
        return state + this.place;
      }
    }
    const set = new ListSet('abcd', { update: new MoveTo() });
    set.has('a');
    expect([...set].join('')).toBe('bcad');
  });

  it('lets a user build on a built-in policy', () => {
    const set = new ListSet('abc', { update: { ...moveToFront } });
    set.has('c');
    expect([...set].join('')).toBe('cab');
  });

  it('refuses a counter that could never fire', () => {
    for (const n of [0, -1, 1.5, NaN, Infinity]) expect(() => counter(n)).toThrow(RangeError);
    expect(() => counter('3')).toThrow(TypeError);
  });

  it('has immutable built-in policies', () => {
    expect([moveToFront, transpose, counter()].every(Object.isFrozen)).toBe(true);
  });
});

describe('equals', () => {
  it('must be a function', () => {
    expect(() => new ListSet(null, { equals: true })).toThrow(/^equals must be a function/);
  });

  it('is that of Map by default', () => {
    expect([...new ListSet([NaN, -0, 0, NaN, '0', {}, {}])]).toEqual([NaN, 0, '0', {}, {}]);
    const map = new ListMap();
    expect(map.getOrInsertComputed(-0, (key) => 1 / key)).toBe(Infinity);
    expect([...map]).toEqual([[0, Infinity]]);
  });

  it('takes neither a value nor unused room for a key', () => {
    const map = new ListMap([
      ['a', 'b'],
      ['c', 'b'],
    ]);
    expect([map.has('b'), map.has(undefined)]).toEqual([false, false]);
    map.set('b', undefined).set(undefined, 1).get('a');
    expect([map.peek('b'), map.peek(undefined), map.size]).toEqual([undefined, 1, 4]);
  });

  it('can tell -0 from 0', () => {
    const map = new ListMap(
      [
        [0, 'plus'],
        [-0, 'minus'],
      ],
      { equals: Object.is },
    );
    const [plus, minus] = [map.find(0), map.find(-0)];
    expect([plus.value, minus.value]).toEqual(['plus', 'minus']);
    expect(map.deleteIf((value) => value === 'minus')).toBe(1);
    expect([plus.valid, minus.valid]).toEqual([true, false]);
    expect([...map]).toEqual([[0, 'plus']]);
  });

  it('holds a key once even if it denies that the key equals itself', () => {
    const set = new ListSet([NaN, NaN, 1, 1], { equals: () => false });
    expect([...set]).toEqual([NaN, 1]);
  });
});

describe('policies', () => {
  it('show the defaults', () => {
    expect(new ListMap(null, {}).policies).toEqual(new ListSet().policies);
    expect(new ListSet().policies.update).toBe(moveToFront);
  });

  it('are shared with a list that is made from them, and copied from other options', () => {
    const options = { equals: Object.is, update: transpose };
    const { policies } = new ListSet(null, options);
    options.update = moveToFront;
    expect(policies.update).toBe(transpose);
    expect(new ListMap(null, policies).policies).toBe(policies);
  });
});
