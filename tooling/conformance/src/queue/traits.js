import assert from 'node:assert/strict';
import { naturalOrder } from '@pbds/core-policies';
import { it } from 'vitest';
import { testPublishedTraits } from '../published-traits.js';

export function testTraits({ Class }) {
  testPublishedTraits(Class);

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
