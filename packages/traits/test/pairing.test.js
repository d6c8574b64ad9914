/* How containerEquality and sameEntries pair entries that no lookup can find: answers and costs. */
import { HashSet } from '@pbds/hash';
import { BinaryHeap, NumericHeap } from '@pbds/heap';
import { containerEquality, insertAll, sameEntries } from '@pbds/traits';
import { BTreeSet, IntervalTree, SortedList, TreeList, TreeMultiset } from '@pbds/tree';
import { expect as jestExpect } from 'expect';
import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { range } from './classes.js';

const allTie = { compare: () => 0 };
const listOf = (values) => new SortedList(values, allTie);
const equalBy = (equals, a, b) => containerEquality.call({ equals }, a, b);

/** Whether some order of `theirs` is equal to `ours`, item by item. */
const canPair = ([first, ...rest], theirs, equal) =>
  theirs.length === 0 ||
  theirs.some((item, i) => equal(first, item) && canPair(rest, theirs.toSpliced(i, 1), equal));

describe.each([
  ['Jest', jestExpect],
  ['Vitest', expect],
])('matchers of %s', (_, expect) => {
  expect.addEqualityTesters([containerEquality]);

  it('get the partner that only they can take', () => {
    const matchers = () => new HashSet([expect.anything(), expect.any(Number)]);
    expect(new HashSet([7, 'b'])).toEqual(matchers());
    expect(new HashSet(['b', 7])).toEqual(matchers());
    expect(new HashSet(['a', 'b'])).not.toEqual(matchers());
  });

  it('tell apart instances that look the same', () => {
    const [Cat, Dog] = [class {}, class {}];
    const pets = new HashSet([new Cat(), new Dog()]);
    expect(pets).toEqual(new HashSet([expect.anything(), expect.any(Cat)]));
  });
});

describe('any relation', () => {
  const ids = (length) => fc.array(fc.nat(3), { minLength: length, maxLength: length });
  const cases = fc.nat(6).chain((length) => fc.tuple(ids(length), ids(length), fc.nat(0xffff)));

  it.each([
    ['sameEntries', (a, b, equal) => sameEntries(listOf(a), listOf(b), equal)],
    ['counted keys', (a, b, equal) => equalBy(equal, new TreeMultiset(a), new TreeMultiset(b))],
    [
      'records',
      (a, b, equal) => {
        const [ours, theirs] = [a, b].map((each) => listOf(each.map((id) => [{ id }])));
        return equalBy(([x], [y]) => equal(x.id, y.id), ours, theirs);
      },
    ],
  ])('is paired as by trying every order: %s', (_, compare) => {
    const property = fc.property(cases, ([a, b, bits]) => {
      const related = (x, y) => Boolean((bits >> (4 * x + y)) & 1);
      expect(compare(a, b, related)).toBe(canPair(a, b, related));
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  it('follows a path through every item, with no recursion', () => {
    const near = (x, y) => y === x || y === x + 1;
    const [ours, theirs] = [[...range(1, 1000), 0], range(1, 1001)];
    expect(sameEntries(listOf(ours), listOf(theirs), near)).toBe(true);
  });
});

describe('the number of comparisons is linear', () => {
  const SIZE = 500;
  const nest = (depth, value) => (depth === 0 ? value : { in: nest(depth - 1, value) });
  const functions = range(0, SIZE).map(() => () => {});
  const symbols = range(0, SIZE).map(() => Symbol());
  function cyclic(id) {
    const parent = { children: [] };
    parent.children.push({ parent, tag: nest(3, id) });
    return parent;
  }

  it.each(
    Object.entries({
      'three levels down': (id) => nest(3, id),
      'fifty levels down': (id) => nest(50, id),
      'in the names of fields': (id) => ({ [`field ${id}`]: true }),
      'at the end of a typed array': (id) => new Float64Array(100).fill(id, 99),
      'in a buffer': (id) => Int32Array.of(id).buffer,
      'as functions': (id) => functions[id],
      'as symbols': (id) => [symbols[id]],
      'as patterns': (id) => new RegExp(id),
      'as URLs': (id) => new URL(`file:///${id}`),
      'as boxed numbers': (id) => Object(id),
      'in a Map': (id) => new Map([['id', id]]),
      'in a Set': (id) => new Set([id]),
      'in a container': (id) => new BTreeSet([id]),
      'in the order of a list': (id) =>
        new TreeList([id, SIZE - id].flatMap((n) => [n >> 5, n & 31])),
      'within a cycle': (id) => id < 60 && cyclic(id),
    }),
  )('on values that differ only %s', (_, valueOf) => {
    const ids = range(0, SIZE).filter((id) => valueOf(id));
    const [ours, theirs] = [ids, ids.toReversed()].map((each) => each.map(valueOf));
    for (const compare of [
      (equal) => equalBy(equal, new HashSet(ours), new HashSet(theirs)),
      (equal) => sameEntries(listOf(ours), listOf(theirs), equal),
      (equal) => sameEntries(new BinaryHeap(ours, allTie), new BinaryHeap(theirs, allTie), equal),
    ]) {
      const equal = vi.fn(isDeepStrictEqual);
      expect(compare(equal)).toBe(true);
      expect(equal.mock.calls.length).toBeLessThan(2 * ids.length);
    }
  });

  it.each([
    ['SortedList', listOf],
    ['NumericHeap', (values) => new NumericHeap(values.map((value) => [value, 0]))],
    ['IntervalTree', (values) => new IntervalTree(values.map((value) => [[0], [1], value]))],
  ])('on the very same values of a %s, which all look alike', (_, create) => {
    const values = range(0, SIZE).map(() => ({}));
    const equal = vi.fn(Object.is);
    expect(sameEntries(create(values), create(values.toReversed()), equal)).toBe(true);
    expect(equal).toHaveBeenCalledTimes(SIZE);
  });

  it('where the equality ignores what differs deep inside', () => {
    const create = (ids) => listOf(ids.map((id) => ({ id, run() {}, log: nest(3, Symbol()) })));
    const equal = vi.fn((x, y) => x.id === y.id);
    expect(sameEntries(create(range(0, SIZE)), create(range(0, SIZE).reverse()), equal)).toBe(true);
    expect(equal).toHaveBeenCalledTimes(SIZE);
  });

  it.each([
    ['numbers', (id) => id],
    ['records', (id) => ({ id, at: [new Date(0)] })],
  ])('where many equal %s are one too many', (_, valueOf) => {
    const create = (zeros) => listOf(range(0, SIZE).map((i) => valueOf(i < zeros ? 0 : 1)));
    const equal = vi.fn(isDeepStrictEqual);
    expect(sameEntries(create(SIZE / 2 + 1), create(SIZE / 2), equal)).toBe(false);
    expect(equal.mock.calls.length).toBeLessThan(4 * SIZE);
  });
});

describe('a multiset is never expanded', () => {
  const counts = (a, b) => new TreeMultiset().add('a', a).add('b', b);

  it('by containerEquality', () => {
    const equal = vi.fn(Object.is);
    expect(equalBy(equal, counts(1e12, 1), counts(1e12, 1))).toBe(true);
    expect(equal).toHaveBeenCalledTimes(2);
    expect(equalBy(equal, counts(1e12, 1), counts(1, 1e12))).toBe(false);
    expect(equalBy((x, y) => x === y || y === 'b', counts(1e12, 1), counts(1, 1e12))).toBe(true);
    const nested = () => listOf([counts(1e12, 1), counts(1, 1e12)]);
    expect(sameEntries(nested(), nested(), sameEntries)).toBe(true);
  });

  it('by insertAll into a multiset or a set', () => {
    const target = counts(1e12, 1);
    expect(insertAll(target, counts(1, 1e12))).toBe(1e12 + 1);
    expect(insertAll(target, target)).toBe(2e12 + 2);
    expect(target.countOf('b')).toBe(2e12 + 2);
    expect(insertAll(new HashSet(), target)).toBe(2);
  });
});

it('reads shared parts once, skips holes, and runs no getter', () => {
  let shared = [0];
  for (let level = 0; level < 40; level++) shared = [shared, shared];
  const detached = new Uint8Array(8);
  structuredClone(detached, { transfer: [detached.buffer] });
  const guarded = Object.defineProperty({}, 'id', { enumerable: true, get: expect.unreachable });
  const create = () =>
    listOf(range(0, 4).map((id) => [[[id]], shared, new Array(2 ** 32 - 1), detached, guarded]));
  expect(sameEntries(create(), create(), (x, y) => x[0][0][0] === y[0][0][0])).toBe(true);
});
