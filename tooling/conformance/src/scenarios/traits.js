/* The traits of each structure, and that its methods are the ones that they promise. */
import assert from 'node:assert/strict';
import { it } from 'vitest';
import { testPublishedTraits } from '../published-traits.js';

/** Groups of methods, each with a test of whether a subject has them. */
const METHODS = [
  [({ isMap }) => isMap, 'get set getOrInsert getOrInsertComputed'],
  [({ isMap }) => !isMap, 'add union intersection difference symmetricDifference'],
  [({ isMap }) => !isMap, 'isSubsetOf isSupersetOf isDisjointFrom'],
  [
    ({ ordered }) => ordered,
    'first last at floor ceiling lower higher rank count popFirst popLast',
  ],
  [({ ordered }) => ordered, 'deleteAt deleteRange split join summarize search seek root'],
  [(subject) => subject.is('trie'), 'longestPrefixOf prefixesOf'],
  [(subject) => subject.is('hash'), 'reserve'],
  [(subject) => subject.is('list-update'), 'peek'],
];

export function testTraits(subject) {
  const { Class, isMap, ordered } = subject;

  testPublishedTraits(Class, subject.expectedTraits);

  it('shows its policies, read-only', () => {
    const { policies } = subject.create();
    assert(Object.isFrozen(policies));
    for (const name in subject.options) assert.equal(policies[name], subject.options[name], name);
  });

  it('has the methods that its traits call for, and no others', () => {
    const container = subject.filled(0, 3);
    for (const [applies, names] of METHODS) {
      const type = applies(subject) ? 'function' : 'undefined';
      for (const name of names.split(' ')) assert.equal(typeof container[name], type, name);
    }
    const handle = container.find(subject.pool.keys[1]);
    assert.equal('next' in handle, ordered);
    assert.equal('prev' in handle, ordered);
    subject.assertRefused(() => (handle.key = subject.pool.keys[9]), TypeError, container);
    if (!isMap) subject.assertRefused(() => (handle.value = 1), TypeError, container);
  });
}
