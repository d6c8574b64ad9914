import { HashMap } from '@pbds/hash';
import { BinaryHeap } from '@pbds/heap';
import * as pbds from '@pbds/traits';
import { BTreeMap, RedBlackTreeMap } from '@pbds/tree';
import { TrieSet } from '@pbds/trie';
import { describe, expect, it, vi } from 'vitest';
import { CLASSES, PlainMap } from './classes.js';

const { dispatch, guarantees, hasTraits, isKindOf, traitsOf } = pbds;
const { isHash, isOrdered, isPriorityQueue, isTrie } = pbds;

/** A structure that is newer than this package. */
const skipList = {
  traits: {
    ...RedBlackTreeMap.traits,
    tag: 'skip-list',
    kinds: ['skip-list', 'layered', 'branch', 'associative', 'container'],
  },
};

describe.each(CLASSES)('$name', ({ Class, packageName }) => {
  it('gives traitsOf the same traits as a container and as a class', () => {
    for (const subject of [new Class(), Class]) expect(traitsOf(subject)).toBe(Class.traits);
  });

  it('is of its own kinds and no others, as a container, a class or a tag', () => {
    const { tag, kinds } = Class.traits;
    const allKinds = new Set(CLASSES.flatMap((other) => other.Class.traits.kinds));
    for (const subject of [new Class(), Class, tag]) {
      const found = [...allKinds].filter((kind) => isKindOf(subject, kind));
      expect(new Set(found)).toEqual(new Set(kinds));
    }
  });

  it('passes the guards of its family', () => {
    for (const subject of [new Class(), Class]) {
      expect(isHash(subject)).toBe(packageName === '@pbds/hash');
      expect(isTrie(subject)).toBe(packageName === '@pbds/trie');
      expect(isPriorityQueue(subject)).toBe(packageName === '@pbds/heap');
      expect(isOrdered(subject)).toBe(['@pbds/tree', '@pbds/trie'].includes(packageName));
    }
  });
});

describe('traitsOf', () => {
  it("reads a user's declaration, on an object or only on its class", () => {
    expect(traitsOf(skipList)).toBe(skipList.traits);
    expect(traitsOf(new PlainMap())).toBe(PlainMap.traits);
    expect([skipList, PlainMap, new PlainMap()].map(hasTraits)).toEqual([true, true, true]);
  });

  const strangers = [new WeakMap(), Set, [], 7, null, undefined];
  const halfDeclared = [{ traits: 'brave' }, { traits: { tag: 'hash' } }, Object.create(null)];
  it.each([...strangers, ...halfDeclared].map((value) => [value]))('refuses %o', (stranger) => {
    expect(hasTraits(stranger)).toBe(false);
    const calls = [
      ...[traitsOf, isOrdered, isHash, isTrie, isPriorityQueue],
      (value) => isKindOf(value, 'container'),
      (value) => guarantees(value, 'basic'),
      (value) => dispatch(value, { container() {} }),
      (value) => pbds.complexityOf(value, 'get'),
      (value) => pbds.insertAll(value, []),
      (value) => pbds.extractIf(value, () => true),
      (value) => pbds.sameEntries(value, new HashMap()),
      (value) => pbds.sameEntries(new HashMap(), value),
    ];
    for (const call of calls) {
      expect(() => call(stranger)).toThrow(TypeError);
      expect(() => call(stranger)).toThrow(/has no traits/);
    }
  });
});

describe('isKindOf', () => {
  it('goes up the tree of tags, never down or across', () => {
    expect(isKindOf('tree', 'associative')).toBe(true);
    expect(isKindOf('tree', 'b-tree')).toBe(false);
    expect(isKindOf('trie', 'tree')).toBe(false);
    expect(isKindOf('container', 'container')).toBe(true);
  });

  it('places a newer structure by its kinds, and a bare unknown tag under the root', () => {
    expect(['layered', 'branch', 'tree'].map((tag) => isKindOf(skipList, tag))).toEqual([
      true,
      true,
      false,
    ]);
    for (const tag of ['skip-list', 'constructor', '__proto__']) {
      const answers = [tag, 'container', 'branch'].map((kind) => isKindOf(tag, kind));
      expect(answers).toEqual([true, true, false]);
    }
  });

  it('refuses a class in place of the tag', () => {
    expect(() => isKindOf(new HashMap(), HashMap)).toThrow(/tag must be a string/);
  });
});

describe('guarantees', () => {
  it('is true of the declared level and those below', () => {
    const met = (Class) => ['basic', 'point', 'range'].filter((level) => guarantees(Class, level));
    expect(met(BTreeMap)).toEqual(['basic']);
    expect(met(HashMap)).toEqual(['basic', 'point']);
    expect(met(new RedBlackTreeMap())).toEqual(['basic', 'point', 'range']);
  });

  it('refuses another level', () => {
    expect(() => guarantees(HashMap, 'forever')).toThrow(RangeError);
    expect(() => guarantees(HashMap)).toThrow(TypeError);
  });
});

describe('dispatch', () => {
  const handlers = Object.fromEntries(
    ['container', 'branch', 'tree', 'b-tree'].map((tag) => [tag, () => tag]),
  );

  it('calls the handler of the nearest tag, whatever their order', () => {
    const subjects = [BTreeMap, new RedBlackTreeMap(), new TrieSet(), skipList, new BinaryHeap()];
    const chosen = subjects.map((subject) => dispatch(subject, handlers));
    expect(chosen).toEqual(['b-tree', 'tree', 'branch', 'branch', 'container']);
  });

  it('gives the handler the container, and calls no other', () => {
    const map = new HashMap();
    const container = vi.fn();
    expect(dispatch(map, { 'chained-hash': undefined, hash: (it) => it, container })).toBe(map);
    expect(container).not.toHaveBeenCalled();
  });

  it('takes nothing of Object.prototype for a handler', () => {
    const odd = { traits: { tag: 'toString', kinds: ['toString', 'container'] } };
    expect(dispatch(odd, handlers)).toBe('container');
  });

  it('names the tags that would fit, and refuses what is no handler', () => {
    expect(() => dispatch(HashMap, { tree() {} })).toThrow(/chained-hash, hash, associative/);
    expect(() => dispatch(HashMap, { hash: 1 })).toThrow(/handler for "hash" must be a function/);
    expect(() => dispatch(HashMap, () => {})).toThrow(/handlers must be an object/);
    expect(() => dispatch(HashMap, null)).toThrow(/handlers must be an object/);
  });
});

it('works on containers from a second copy of core', async () => {
  vi.resetModules();
  const second = await import('@pbds/tree');
  expect(second.naturalOrder).not.toBe(new BTreeMap().policies.compare);
  const theirs = new second.BTreeMap([
    [1, 'a'],
    [2, 'b'],
  ]);
  const ours = new BTreeMap();
  expect(isOrdered(theirs)).toBe(true);
  expect(dispatch(theirs, { tree: (tree) => tree.last().key })).toBe(2);
  expect(pbds.insertAll(ours, theirs)).toBe(2);
  expect(pbds.sameEntries(ours, theirs)).toBe(true);
  expect(pbds.extractIf(theirs, (value) => value === 'a')).toBeInstanceOf(second.BTreeMap);
  expect([...theirs]).toEqual([[2, 'b']]);
});
