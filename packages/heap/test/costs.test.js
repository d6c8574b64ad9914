/* The table of costs in the manual, proved by counting comparisons at several sizes. */
import {
  BinaryHeap,
  BinomialHeap,
  inOrder,
  nullsFirst,
  PairingHeap,
  PriorityMap,
  RcBinomialHeap,
  smallest,
  sortKey,
  ThinHeap,
} from '@pbds/heap';
import { describe, expect, it } from 'vitest';
import { membershipDepth, watchRank } from './invariants.js';
import { roller } from './random.js';

const BINOMIAL = [BinomialHeap, RcBinomialHeap];
const LAZY = [PairingHeap, ThinHeap];
const ALL = [BinaryHeap, ...BINOMIAL, ...LAZY];
const named = (classes) => classes.map((Class) => [Class.name, Class]);

let comparisons = 0;
const options = { compare: (a, b) => (comparisons++, a - b) };

/** The comparisons of each of `times` calls. */
function cost(times, work) {
  let [total, worst] = [0, 0];
  for (let index = 0; index < times; index++) {
    comparisons = 0;
    work(index);
    total += comparisons;
    worst = Math.max(worst, comparisons);
  }
  return { mean: total / times, worst };
}

describe.each([64, 1024, 16_384])('with %i values', (size) => {
  const log = Math.log2(size);
  const roll = roller(size);
  const random = () => roll(1e9);
  const INPUTS = [random, (index) => index, (index) => -index];

  /** A heap that has built its trees, and the handles of its values. */
  function filled(Class, count = size, valueAt = random) {
    const heap = new Class(null, options);
    const handles = Array.from({ length: count }, (_, index) => heap.push(valueAt(index)));
    heap.push(-Infinity);
    heap.pop();
    return { heap, handles };
  }

  function pushes(Class, valueAt) {
    const heap = new Class(null, options);
    return cost(size, (index) => heap.push(valueAt(index)));
  }

  it.each(named(ALL))('%s is built, split and cloned in linear time', (_, Class) => {
    for (const valueAt of INPUTS) {
      const values = Array.from({ length: size }, (_, index) => valueAt(index));
      const heap = new Class(values, options);
      const bound = Class === BinaryHeap ? 3 * size : size;
      expect(cost(1, () => new Class(values, options)).worst).toBeLessThan(bound);
      expect(cost(1, () => heap.clone()).worst).toBeLessThan(bound);
      expect(cost(1, () => heap.deleteIf((value) => value % 9 === 0)).worst).toBeLessThan(bound);
      expect(cost(1, () => heap.split((value) => value % 2)).worst).toBeLessThan(bound);
      expect(cost(1, () => heap.peek()).worst).toBe(0);
    }
  });

  it('every single push is constant, except on the binary and the plain binomial heap', () => {
    for (const valueAt of INPUTS) {
      for (const Class of LAZY) expect(pushes(Class, valueAt).worst).toBe(1);
      expect(pushes(RcBinomialHeap, valueAt).worst).toBe(2);
      expect(pushes(BinomialHeap, valueAt).worst).toBe(log);
      expect(pushes(BinomialHeap, valueAt).mean).toBeLessThan(2);
      expect(pushes(BinaryHeap, valueAt).worst).toBeLessThanOrEqual(log + 1);
    }
  });

  it('a push on RcBinomialHeap is constant where the counter would carry all the way', () => {
    const heap = new RcBinomialHeap(Array.from({ length: size - 1 }, random), options);
    for (let round = 0; round < 200; round++) {
      expect(cost(1 + roll(3), () => heap.push(random())).worst).toBeLessThanOrEqual(2);
      while (heap.size >= size) heap.pop();
    }
  });

  it.each(named(ALL))('%s pops in logarithmic time', (_, Class) => {
    for (const valueAt of INPUTS) {
      const heap = new Class(null, options);
      for (let index = 0; index < size; index++) heap.push(valueAt(index));
      const { mean, worst } = cost(size, () => heap.pop());
      expect(mean).toBeLessThan(2 * log);
      expect(worst).toBeLessThanOrEqual(LAZY.includes(Class) ? size + log : 3 * log);
    }
  });

  it('BinaryHeap updates and deletes in logarithmic time, every time', () => {
    const { heap } = filled(BinaryHeap);
    const handle = heap.push(0);
    const extremes = (index) => [random(), -1, 1e9][index % 3];
    expect(cost(600, (index) => heap.update(handle, extremes(index))).worst).toBeLessThan(
      2 * log + 3,
    );
    const some = () => heap.find(() => roll(30) === 0) ?? heap.find(() => true);
    expect(cost(50, () => heap.delete(some())).worst).toBeLessThan(2 * log + 3);
  });

  it.each(named([...BINOMIAL, ...LAZY]))(
    '%s updates and deletes in logarithmic time',
    (_, Class) => {
      const { heap, handles } = filled(Class);
      const updates = cost(size, () => heap.update(handles[roll(size)], random()));
      const deletes = cost(size, (index) => heap.delete(handles[index]));
      for (const { mean, worst } of [updates, deletes]) {
        expect(mean).toBeLessThan(2 * log);
        if (BINOMIAL.includes(Class)) expect(worst).toBeLessThanOrEqual(3 * log);
      }
    },
  );

  it.each(named(LAZY))('%s moves a value towards the top in two comparisons', (_, Class) => {
    for (const method of ['promote', 'update']) {
      const { heap, handles } = filled(Class);
      const lower = (handle) => heap[method](handle, handle.value - 1 - roll(1e8));
      expect(cost(size, () => lower(handles[roll(size)])).worst).toBe(2);
    }
  });

  it('ThinHeap mends a constant number of nodes for a promote, and O(log n) at worst', () => {
    // Mending compares nothing, but it sets the rank of each node that it passes.
    const { heap, handles } = filled(ThinHeap);
    const ranks = new Map(
      handles.map((handle) => [handle, watchRank(handle, () => comparisons++)]),
    );
    const lower = (handle) => heap.promote(handle, handle.value - 1);
    const byRank = handles.toSorted((a, b) => ranks.get(a) - ranks.get(b));
    const { mean, worst } = cost(size, (index) => lower(byRank[index]));
    expect(mean).toBeGreaterThan(2);
    expect(mean).toBeLessThan(6);
    expect(worst).toBeLessThan(4 * log);
  });

  it('PriorityMap sets, deletes and pops in logarithmic time, every time', () => {
    const map = new PriorityMap(null, options);
    const bound = 2 * log + 3;
    expect(cost(size, (key) => map.set(key, random())).worst).toBeLessThan(bound);
    expect(cost(size, () => map.set(roll(size), random())).worst).toBeLessThan(bound);
    expect(cost(1, () => new PriorityMap(map.toJSON(), options)).worst).toBeLessThan(2 * size);
    expect(cost(size / 2, (key) => map.delete(key)).worst).toBeLessThan(bound);
    expect(cost(size / 2, () => map.pop()).worst).toBeLessThan(bound);
  });

  it('BinaryHeap under sortKey reads a key only when a value arrives', () => {
    const compare = sortKey(({ due }) => (comparisons++, due));
    const heap = new BinaryHeap(null, { compare });
    const next = (index) => ({ due: roll(1e6) + index / size / 2 });
    expect(cost(size, (index) => heap.push(next(index))).worst).toBeLessThan(4);
    expect(cost(size, (index) => heap.replaceTop(next(size + index))).worst).toBeLessThan(4);
    expect(cost(size, () => heap.pop()).worst).toBe(0);
  });

  it('PriorityMap does not search a heap of nulls for the kind of its priorities', () => {
    const compare = sortKey([({ due }) => (comparisons++, due), nullsFirst()]);
    const map = new PriorityMap(null, { compare });
    for (let key = 0; key < size; key++) map.set(key, { due: null });
    const toggle = (index) => map.set(index >> 1, { due: index % 2 ? null : index });
    expect(cost(200, toggle).worst).toBeLessThan(4 * log + 8);
  });

  it('inOrder takes O(k log k) for the first k of a heap in an array, whatever its size', () => {
    const { heap } = filled(BinaryHeap);
    const values = inOrder(heap);
    expect(cost(16, () => values.next()).mean).toBeLessThan(2 * Math.log2(16));
  });

  it('smallest takes O(log count) comparisons an item, whatever the length', () => {
    for (const valueAt of INPUTS) {
      const values = Array.from({ length: size }, (_, index) => valueAt(index));
      expect(cost(1, () => smallest(values, 8, options.compare)).worst).toBeLessThan(8 * size);
    }
  });

  it('joins in constant, logarithmic or linear time, as the structure allows', () => {
    const join = (Class) => {
      const [first, second] = [filled(Class, size - 1).heap, filled(Class, size - 1).heap];
      return cost(1, () => first.join(second)).worst;
    };
    for (const Class of LAZY) expect(join(Class)).toBe(1);
    for (const Class of BINOMIAL) expect(join(Class)).toBeLessThan(4 * log);
    expect(join(BinaryHeap)).toBeLessThan(6 * size);
  });
});

it.each(named([...BINOMIAL, ...LAZY]))(
  '%s finds the membership of a handle after many joins',
  (_, Class) => {
    const handles = [];
    const single = (value) => {
      const heap = new Class();
      handles.push(heap.push(value));
      return heap;
    };
    // Balanced joins make the deepest forest of memberships. A chain would be linear without ranks.
    const heaps = Array.from({ length: 1024 }, (_, value) => single(value));
    while (heaps.length > 1) heaps.push(heaps.shift().join(heaps.shift()));
    let [heap] = heaps;
    for (let value = 0; value < 1024; value++) heap = single(value).join(heap);
    expect(Math.max(...handles.map(membershipDepth))).toBe(10);
    for (const handle of handles.toReversed()) heap.delete(handle);
    expect(heap.size).toBe(0);
  },
);

it.each([25_000, 40_000, 100_000])('PairingHeap has no cliff at %i values', (size) => {
  const roll = roller(size);
  const heap = new PairingHeap(null, options);
  const pushMany = (count) => {
    for (let index = 0; index < count; index++) heap.push(roll(1e9));
  };
  pushMany(size);
  heap.pop();
  const rounds = cost(size / 20, () => (heap.pop(), pushMany(20)));
  expect(rounds.mean).toBeLessThan(150);
});
