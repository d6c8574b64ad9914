import assert, { AssertionError } from 'node:assert/strict';
import { PUBLISHED_CLASSES } from '@pbds/conformance/published-traits';
import { traitsOf } from '@pbds/traits';
import { describe, expect, it } from 'vitest';
import { CLASSES, filled, keyOf, range } from './classes.js';
import { holdToTraits } from './hold-to-traits.js';
import { LONGEST, withScarceMemory } from './scarce-memory.js';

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

const SIZE = 8 * LONGEST;

function deleteWithScarceMemory(Class) {
  const ids = range(0, SIZE);
  const container = filled(Class, ids);
  const last = ids.pop();
  withScarceMemory(() => {
    for (const id of ids) {
      if (container.pop) container.pop();
      else container.delete(keyOf(Class, id));
    }
  });
  expect([...container]).toEqual([...filled(Class, [last])]);
}

function splitAndJoinWithScarceMemory(Class) {
  const container = filled(Class, range(0, SIZE));
  const cut = SIZE / 4;
  const sizes = withScarceMemory(() => {
    const upper = container.split(container.pop ? (id) => id >= cut : keyOf(Class, cut - 1));
    return [container.size, upper.size, container.join(upper).size];
  });
  expect(sizes).toEqual([cut, SIZE - cut, SIZE]);
}

/** A subclass whose `methods` first copy the contents, as no trait that is `false` allows. */
function copying(Class, ...methods) {
  const { [Class.name]: Copying } = { [Class.name]: class extends Class {} };
  for (const name of methods.filter((name) => name in Class.prototype)) {
    Copying.prototype[name] = function (...args) {
      Array.from(this);
      return Class.prototype[name].apply(this, args);
    };
  }
  return Copying;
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
      deleteWithScarceMemory(Class);
      expect(() => deleteWithScarceMemory(copying(Class, 'delete', 'pop'))).toThrow(RangeError);
    });
  }

  if (!traits.splitJoinCanThrow && 'join' in Class.prototype) {
    it('splits and joins while storage cannot be allocated', () => {
      splitAndJoinWithScarceMemory(Class);
      expect(() => splitAndJoinWithScarceMemory(copying(Class, 'join'))).toThrow(RangeError);
    });
  }
});

describe('a class that needs storage is noticed', () => {
  const named = (wanted) => CLASSES.find(({ name }) => name === wanted).Class;

  it('when it deletes from a plain array', () => {
    expect(() => deleteWithScarceMemory(named('SortedArrayMap'))).toThrow(RangeError);
  });

  it.each(['SortedArraySet', 'BinaryHeap'])('when %s splits and joins', (name) => {
    expect(() => splitAndJoinWithScarceMemory(named(name))).toThrow(RangeError);
  });

  it('and a join that fails loses nothing', () => {
    const Class = named('BinaryHeap');
    const [small, large] = [filled(Class, [0]), filled(Class, range(1, SIZE))];
    expect(() => withScarceMemory(() => small.join(large))).toThrow(RangeError);
    expect([small.size, large.size]).toEqual([1, SIZE - 1]);
  });
});
