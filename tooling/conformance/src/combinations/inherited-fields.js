/* Containers in a program that has added fields to Object.prototype. */
import assert from 'node:assert/strict';
import { it } from 'vitest';
import { whilePolluted } from '../pollution.js';

const POLLUTIONS = {
  'an unknown field': 'x',
  'the names of options':
    'compare summary closed hash equals access update values expectedSize storeHash reduce sizes ' +
    'trigger probe bucketOf slotOf stable',
  'the names of range fields': 'gt gte lt lte reverse offset limit prefix',
};

/** `exercise` builds containers and uses them. It must give the same answers whatever is inherited. */
export function testInheritedFields(exercise) {
  it.each(Object.entries(POLLUTIONS))('ignores %s on Object.prototype', (_, names) => {
    const expected = exercise();
    for (const value of [1, true]) {
      const fields = Object.fromEntries(names.split(' ').map((name) => [name, value]));
      assert.deepEqual(whilePolluted(fields, exercise), expected);
    }
  });
}
