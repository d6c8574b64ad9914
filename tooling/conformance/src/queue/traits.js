import assert from 'node:assert/strict';
import { naturalOrder } from '@pbds/core-policies';
import { it } from 'vitest';

/** By tag: invalidation and splitJoinCanThrow. */
const PUBLISHED_TRAITS = {
  'binary-heap': ['basic', true],
  'pairing-heap': ['point', false],
  'binomial-heap': ['point', false],
  'rc-binomial-heap': ['point', false],
  'thin-heap': ['point', false],
};

export function testTraits({ Class }) {
  const { traits } = Class;

  it('declares the traits of its structure', () => {
    const [invalidation, splitJoinCanThrow] = PUBLISHED_TRAITS[traits.tag];
    assert.equal(traits.tag.replaceAll('-', ''), Class.name.toLowerCase());
    assert.deepEqual(traits, {
      tag: traits.tag,
      kinds: [traits.tag, 'priority-queue', 'container'],
      shape: 'queue',
      orderPreserving: false,
      reverseIteration: false,
      invalidation,
      deleteCanThrow: false,
      splitJoinCanThrow,
    });
    assert(Object.isFrozen(traits) && Object.isFrozen(traits.kinds));
    assert.equal(new Class().traits, traits);
  });

  it('shows the policies in force, read-only', () => {
    const options = { compare: (a, b) => b - a, stable: true };
    assert.deepEqual(new Class(null, options).policies, options);
    assert.deepEqual(new Class().policies, { compare: naturalOrder, stable: false });
    assert(Object.isFrozen(new Class().policies));
  });

  it('lacks what only maps, sets and cursors have', () => {
    const queue = new Class();
    for (const name of ['get', 'has', 'add', 'first', 'rank']) assert(!(name in queue), name);
    const handle = queue.push(1);
    for (const name of ['next', 'prev']) assert.notEqual(typeof handle[name], 'function', name);
  });
}
