// A list update of your own, with state: each hit moves an entry as many places as it has had hits.
import assert from 'node:assert/strict';
import { ListSet, type UpdatePolicy } from '@pbds/list-update';

const accelerate: UpdatePolicy<{ hits: number }> = {
  create: () => ({ hits: 0 }),
  onHit(state, index) {
    state.hits++;
    return Math.max(0, index - state.hits);
  },
};

const letters = new ListSet('abcdef', { update: accelerate });
letters.has('f');
assert.equal([...letters].join(''), 'abcdfe');
letters.has('f');
assert.equal([...letters].join(''), 'abfcde');
