import { stripVTControlCharacters } from 'node:util';
import { HashMap, HashSet, structural } from '@pbds/hash';
import { BinaryHeap, NumericHeap } from '@pbds/heap';
import { ListSet } from '@pbds/list-update';
import { containerEquality } from '@pbds/traits';
import { BTreeMap, BTreeSet, IntervalTree } from '@pbds/tree';
import { expect as jestExpect } from 'expect';
import fc from 'fast-check';
import { describe, it, expect as vitestExpect } from 'vitest';
import { ALL_CLASSES, filledAny, PlainMap, range, SCRAMBLED, sorted } from './classes.js';

/** The message of a failed assertion. */
function failureOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
  throw new Error('The assertion held.');
}

describe.each([
  ['Jest', jestExpect, /"pear",\n- +2,\n\+ +3,/],
  ['Vitest', vitestExpect, /expected BTreeMap\(2\) .* to deeply equal BTreeMap\(2\) /s],
])('in %s', (_, expect, message) => {
  expect.addEqualityTesters([containerEquality]);

  it.each(ALL_CLASSES)('a $name equals another of the same contents', ({ Class }) => {
    const grown = filledAny(Class, [...SCRAMBLED, ...range(200, 600)]);
    grown.deleteIf((...entry) => Number(entry[Class.name === 'PriorityMap' ? 1 : 0]) >= 200);
    const ids = Class.name === 'TreeList' ? SCRAMBLED : range(0, 101);
    expect(grown).toEqual(filledAny(Class, ids));
    expect(grown).toStrictEqual(filledAny(Class, ids));
    expect(grown).not.toEqual(filledAny(Class, ids.with(50, 150)));
    expect(grown).not.toEqual(filledAny(Class, ids.slice(1)));
  });

  it('agrees with sorted arrays on duplicates', () => {
    const lists = fc.array(fc.nat(2), { minLength: 3, maxLength: 4 });
    const heapOf = (ids) =>
      new BinaryHeap(
        ids.map((id) => ({ box: { box: { id } } })),
        { compare: () => 0 },
      );
    fc.assert(
      fc.property(lists, lists, (a, b) => {
        const assertion = expect(heapOf(a));
        (String(sorted(a)) === String(sorted(b)) ? assertion : assertion.not).toEqual(heapOf(b));
      }),
    );
  });

  it("judges keys and values by the framework's equality, at any depth", () => {
    const make = (tags, born) => ({
      people: [new HashMap([[{ id: 1 }, { born, tags: new HashSet(tags) }]])],
    });
    expect(make('ab', new Date(5))).toEqual(make('ba', new Date(5)));
    expect(make('ab', new Date(5))).toEqual(make('ba', expect.any(Date)));
    expect(make('ab', new Date(5))).not.toEqual(make('ba', new Date(6)));
    expect(make('ab', new Date(5))).not.toEqual(make('ac', new Date(5)));
    expect(new HashSet([1, 2])).toEqual(new HashSet([expect.any(Number), 1]));
    expect(new PlainMap([[1, new HashSet('ab')]])).toEqual(new PlainMap([[1, new HashSet('ba')]]));
  });

  it('sees what iteration leaves out', () => {
    expect(new NumericHeap([['a', 1]])).not.toEqual(new NumericHeap([['a', 2]]));
    expect(new IntervalTree([[1, 2]])).not.toEqual(new IntervalTree([[1, 2]], { closed: true }));
  });

  it('tells classes apart, and leaves other values alone', () => {
    expect(new HashSet([1])).not.toEqual(new BTreeSet([1]));
    expect(new HashSet([1])).not.toEqual(new Set([1]));
    expect({ Class: HashSet, none: null }).toEqual({ Class: HashSet, none: null });
    expect({ traits: HashSet.traits, n: 1 }).not.toEqual({ traits: HashSet.traits, n: 2 });
  });

  it('ends on a container that holds itself, and reorders no list', () => {
    const [a, b] = [new ListSet('xy'), new ListSet('yx')];
    expect(a.add(a)).toEqual(b.add(b));
    expect([...b].slice(1)).toEqual(['y', 'x']);
  });

  it('shows the entries when it fails', () => {
    const stock = (pears) => new BTreeMap(Object.entries({ fig: 1, pear: pears }));
    const text = failureOf(() => expect(stock(3)).toEqual(stock(2)));
    expect(text).toMatch(message);
    expect(text).not.toMatch(/engine|root/);
  });
});

describe('containerEquality', () => {
  it('compares each entry once, whatever the order', () => {
    const keys = range(0, 2000).map((id) => ({ id, at: new Date(id) }));
    const [a, b] = [keys, keys.toReversed()].map((each) => new HashSet(each, structural));
    let calls = 0;
    const equals = (x, y) => (calls++, x.id === y.id);
    vitestExpect([containerEquality.call({ equals }, a, b), calls]).toEqual([true, 2000]);
  });

  it('says how it is meant to be called', () => {
    vitestExpect(() => containerEquality(new HashSet(), new HashSet())).toThrow(
      /addEqualityTesters/,
    );
  });
});
