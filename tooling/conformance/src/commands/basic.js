/* Commands for every map and set. */
import assert from 'node:assert/strict';
import { InjectedFault } from '../faults.js';
import { assertSame } from '../subject.js';

export function put(trial, draft = trial.draft()) {
  const { isMap } = trial.subject;
  const result = isMap ? trial.call('set', draft.key, draft.value) : trial.call('add', draft.key);
  assert(result === trial.container, 'A write must return the container.');
  const entry = trial.model.add(draft);
  if (isMap) entry.value = draft.value;
}

export function remove(trial, { id, key } = trial.draft()) {
  const entry = trial.model.byId.get(id);
  assert.equal(trial.call('delete', key), entry !== undefined);
  if (entry) trial.model.remove(entry);
}

export function lookUp(trial, { id, key } = trial.draft()) {
  const entry = trial.model.byId.get(id);
  assert.equal(trial.call('has', key), entry !== undefined);
  if (trial.subject.isMap) assert.equal(trial.call('get', key), entry?.value);
}

export function clear(trial) {
  assert.equal(trial.call('clear'), undefined);
  trial.model.extract(() => true);
  trial.model.changes++;
}

function insert(trial) {
  const draft = trial.draft();
  const args = trial.subject.isMap ? [draft.key, draft.value] : [draft.key];
  assert.equal(trial.call('insert', ...args), !trial.model.byId.has(draft.id));
  trial.model.add(draft);
}

function find(trial) {
  const { id, key } = trial.draft();
  trial.expectHandle(trial.call('find', key), trial.model.byId.get(id));
}

function findOrInsert(trial) {
  const draft = trial.draft();
  const args = trial.subject.isMap ? [draft.key, draft.value] : [draft.key];
  trial.expectHandle(trial.call('findOrInsert', ...args), trial.model.add(draft));
}

function deleteIf(trial) {
  const { model, pool } = trial;
  const modulus = trial.oneOf([1, 2, 3, 10, 50]);
  const wanted = trial.roll(3) > 0;
  const passes = ({ id }) => (id % modulus === 0) === wanted;
  const unasked = new Set(model.entries);
  const test = trial.guard((value, key) => {
    const entry = model.byId.get(pool.idOf(key));
    assert(unasked.delete(entry), 'deleteIf must ask about each entry once.');
    assertSame(value, entry.value, 'The value given to the test');
    return passes(entry) ? 'truthy' : 0;
  });
  model.changes++;
  try {
    assert.equal(trial.call('deleteIf', test), model.extract(passes).length);
  } catch (error) {
    // deleteIf need not be all or nothing, but only entries that passed may be gone.
    if (error instanceof InjectedFault) {
      model.extract(
        (entry) => !unasked.has(entry) && passes(entry) && !trial.container.has(entry.key),
      );
    }
    throw error;
  }
}

function construct(trial) {
  const { subject } = trial;
  const drafts = trial.drafts();
  const items = drafts.map((draft) => subject.itemOf(draft));
  const source = trial.roll(2) ? items : items.values();
  const container = trial.attempt('new', [items], () => subject.create(source, trial.options));
  trial.model = trial.modelOf(container, drafts);
  if (subject.isMap) for (const { id, value } of drafts) trial.model.byId.get(id).value = value;
  assert.equal(items.length, drafts.length, "The caller's array was changed.");
}

function clone(trial) {
  trial.spare = trial.modelOfDerived(trial.call('clone'), trial.model.entries);
  if (trial.subject.iteration !== 'fail-fast') {
    trial.expectItems([...trial.spare.container], [...trial.container]);
  }
  swap(trial);
}

/** Goes on with the spare container, which changes to the other must not have reached. */
export function swap(trial) {
  if (!trial.spare) return;
  trial.verify(trial.model);
  [trial.model, trial.spare] = [trial.spare, trial.model];
  trial.calls.push(['go on with the other container', []]);
}

function listEverything(trial) {
  const { container, subject } = trial;
  const entries = [...container.entries()];
  const items = entries.map(([key, value]) => subject.itemOf({ key, value }));
  const visited = [];
  container.forEach((value, key) => visited.push([key, value]));
  trial.expectItems(visited, entries);
  trial.expectItems(
    [...container.keys()],
    entries.map(([key]) => key),
  );
  trial.expectItems(
    [...container.values()],
    entries.map(([, value]) => value),
  );
  trial.expectItems([...container], items);
  trial.expectItems(container.toJSON(), items);
  const rebuilt = trial.modelOf(subject.create(container.toJSON()), trial.model.entries);
  trial.verify(rebuilt);
  // The order of an open-addressed table depends on its seed.
  if (subject.iteration !== 'fail-fast') trial.expectItems([...rebuilt.container], items);
}

/** Each command is `[weight, run]`. */
export const basicCommands = {
  put: [8, put],
  insert: [4, insert],
  delete: [8, remove],
  lookUp: [4, lookUp],
  find: [8, find],
  putMany: [5, (trial) => trial.drafts().forEach((draft) => put(trial, draft))],
  deleteMany: [3, (trial) => trial.drafts().forEach((draft) => remove(trial, draft))],
  lookUpMany: [1, (trial) => trial.drafts().forEach((draft) => lookUp(trial, draft))],
  deleteIf: [2, deleteIf],
  clear: [1, clear],
  construct: [1, construct],
  clone: [1, clone],
  swap: [1, swap],
  listEverything: [1, listEverything],
};

export const findOrInsertCommands = { findOrInsert: [6, findOrInsert] };

export const reshapeCommands = {
  reshape: [
    3,
    (trial) => {
      const amount = trial.roll(2 * trial.breadth);
      trial.model.changes++;
      trial.attempt('reshape', [amount], () => trial.subject.reshape(trial.container, amount));
    },
  ],
};
