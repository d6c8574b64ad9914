/*
 * Derives from a declaration of traits what a class must do and what it must refuse. The
 * conformance suite holds handles to the declared level over random sequences; these checks also
 * ask that nothing stronger holds, so that a flag which is wrong in either direction fails.
 */
import assert from 'node:assert/strict';
import { InvalidHandleError } from '@pbds/core-policies';
import { filled, idsOf, keyOf, range, SCRAMBLED, sorted } from './classes.js';

const isFunction = (value) => typeof value === 'function';
const find = (container, Class, id) =>
  container.push ? container.find((value) => value === id) : container.find(keyOf(Class, id));
const idAt = (handle) => Number('key' in handle ? handle.key : handle.value);

function put(container, Class, id) {
  if (container.push) container.push(id);
  else container.insert(keyOf(Class, id), id);
}

function remove(container, Class, id) {
  container.delete(container.push ? find(container, Class, id) : keyOf(Class, id));
}

function holdToShape(Class, { shape }) {
  const container = filled(Class, [1, 1]);
  assert.equal(container.size, shape === 'queue' ? 2 : 1, 'Only a queue keeps duplicates.');
  assert.equal(isFunction(container.set), shape === 'map', 'Only a map has set.');
  assert.equal(isFunction(container.add), shape === 'set', 'Only a set has add.');
  assert.equal(isFunction(container.pop), shape === 'queue', 'Only a queue has pop.');
}

function holdToOrder(Class, { orderPreserving }) {
  const container = filled(Class, SCRAMBLED);
  const inOrder = String(idsOf(container)) === String(sorted(SCRAMBLED));
  assert.equal(inOrder, orderPreserving, 'Iteration is in key order exactly if declared.');
  for (const name of ['first', 'floor', 'rank', 'deleteAt', 'deleteRange']) {
    assert.equal(isFunction(container[name]), orderPreserving, name);
  }
  assert.equal(
    isFunction(find(container, Class, 50).next),
    orderPreserving,
    'Only a cursor moves.',
  );
}

function holdToReversal(Class, { reverseIteration }) {
  const container = filled(Class, SCRAMBLED);
  const backwards = Array.from(container.keys?.({ reverse: true }) ?? container, Number);
  const reverses = String(backwards) === String(idsOf(container).reverse());
  assert.equal(reverses, reverseIteration, 'Iteration runs backwards exactly if declared.');
  assert.equal(isFunction(find(container, Class, 50).prev), reverseIteration, 'prev');
}

/** Structural changes that leave the entry 50 alone. Each may return the container that has it. */
const CHANGES = {
  insert: (container, Class) => put(container, Class, 200),
  growth: (container, Class) => range(200, 600).forEach((id) => put(container, Class, id)),
  removal: (container, Class) => remove(container, Class, 51),
  shrinking: (container) => void container.deleteIf((value) => Number(value) % 25 !== 0),
};

const MOVES = {
  split: (container, Class) => container.split(container.push ? (id) => id > 9 : keyOf(Class, 9)),
  join: (container, Class) => filled(Class, [300, 301]).join(container),
};

function holdToInvalidation(Class, { invalidation }) {
  const changes = { ...CHANGES, ...('join' in Class.prototype && MOVES) };
  for (const [name, change] of Object.entries(changes)) {
    const container = filled(Class, SCRAMBLED);
    const handle = find(container, Class, 50);
    find(container, Class, 7);
    assert(handle.valid, 'A lookup ended a handle.');

    const owner = change(container, Class) ?? container;
    assert.equal(handle.valid, invalidation !== 'basic', `A handle's life after ${name}`);
    if (invalidation === 'basic') {
      assert.throws(() => (owner.push ? owner.delete(handle) : handle.key), InvalidHandleError);
      continue;
    }

    assert.equal(idAt(handle), 50);
    const ids = sorted(idsOf(owner));
    const neighbours = [ids[ids.indexOf(50) - 1], ids[ids.indexOf(50) + 1]];
    const steps = isFunction(handle.next) && [idAt(handle.prev()), idAt(handle.next())];
    assert.deepEqual(steps, invalidation === 'range' && neighbours, `Steps, ${name}`);

    owner.delete(owner.push ? handle : keyOf(Class, 50));
    assert.equal(handle.valid, false, 'The handle of a removed entry is valid.');
  }
}

/** What marks each family. */
const METHOD_OF_KIND = {
  associative: 'has',
  hash: 'reserve',
  branch: 'first',
  trie: 'longestPrefixOf',
  'priority-queue': 'push',
};

function holdToKinds(Class, { kinds }) {
  for (const [kind, name] of Object.entries(METHOD_OF_KIND)) {
    assert.equal(name in Class.prototype, kinds.includes(kind), `${name} marks ${kind}.`);
  }
}

/** Throws unless the class behaves as `traits` says, whatever it declares itself. */
export function holdToTraits(Class, traits) {
  holdToShape(Class, traits);
  holdToKinds(Class, traits);
  holdToOrder(Class, traits);
  holdToReversal(Class, traits);
  holdToInvalidation(Class, traits);
}
