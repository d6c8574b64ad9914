import assert, { AssertionError } from 'node:assert/strict';
import { PUBLISHED_CLASSES } from '@pbds/conformance/published-traits';
import { traitsOf } from '@pbds/traits';
import { describe, expect, it, vi } from 'vitest';
import { CLASSES, filled, keyOf, range } from './classes.js';
import { holdToTraits } from './hold-to-traits.js';

/** Each way of getting one observable trait wrong. */
function lies(traits) {
  const otherValues = (field, values) =>
    values.filter((value) => value !== traits[field]).map((value) => ({ [field]: value }));
  const toggled = (kind) => ({
    kinds: traits.kinds.includes(kind)
      ? traits.kinds.filter((other) => other !== kind)
      : [...traits.kinds, kind],
  });
  return [
    ...otherValues('shape', ['map', 'set', 'queue']),
    ...otherValues('orderPreserving', [true, false]),
    ...otherValues('reverseIteration', [true, false]),
    ...otherValues('invalidation', ['basic', 'point', 'range']),
    ...['associative', 'hash', 'branch', 'trie', 'priority-queue'].map(toggled),
  ];
}

/** Runs `work` while typed arrays are refused: the one allocation that a program sees fail. */
function withoutMemory(work) {
  const construct = () => {
    throw new RangeError('Array buffer allocation failed');
  };
  for (const name of ['Int32Array', 'Float64Array']) {
    vi.stubGlobal(name, new Proxy(globalThis[name], { construct }));
  }
  try {
    work();
  } finally {
    vi.unstubAllGlobals();
  }
}

it('finds every published class', () => {
  expect(CLASSES.map(({ name }) => name).sort()).toEqual(PUBLISHED_CLASSES.toSorted());
});

describe.each(CLASSES)('$name', ({ Class }) => {
  const traits = traitsOf(Class);

  it('behaves as its traits say, and as no other value of an observable trait would', () => {
    holdToTraits(Class, traits);
    for (const lie of lies(traits)) {
      const hold = () => holdToTraits(Class, { ...traits, ...lie });
      assert.throws(hold, AssertionError, `${JSON.stringify(lie)} went unnoticed.`);
    }
  });

  if (!traits.deleteCanThrow) {
    it('deletes while storage cannot be allocated', () => {
      const ids = range(0, 2000);
      const container = filled(Class, ids);
      withoutMemory(() => {
        for (const id of ids.slice(0, -1)) {
          if (traits.shape === 'queue') container.pop();
          else container.delete(keyOf(Class, id));
        }
      });
      expect([...container]).toEqual([...filled(Class, [1999])]);
    });
  }

  if (!traits.splitJoinCanThrow && 'join' in Class.prototype) {
    it('splits and joins while storage cannot be allocated', () => {
      const container = filled(Class, range(0, 2000));
      const at = traits.shape === 'queue' ? (id) => id > 499 : 499;
      const sizes = [];
      withoutMemory(() => {
        const upper = container.split(at);
        sizes.push(container.size, upper.size, container.join(upper).size);
      });
      expect(sizes).toEqual([500, 1500, 2000]);
    });
  }
});

it('notices a class that needs storage to join', () => {
  const { Class } = CLASSES.find(({ name }) => name === 'BinaryHeap');
  const [small, large] = [filled(Class, [0]), filled(Class, range(1, 2000))];
  expect(() => withoutMemory(() => small.join(large))).toThrow(RangeError);
  expect([small.size, large.size]).toEqual([1, 1999]);
});
