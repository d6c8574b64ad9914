/* Commands that only maps have. */
import assert from 'node:assert/strict';
import { clear, put, remove } from './basic.js';

function getOrInsert(trial) {
  const draft = trial.draft();
  assert.equal(trial.call('getOrInsert', draft.key, draft.value), trial.model.add(draft).value);
}

function getOrInsertComputed(trial) {
  const draft = trial.draft();
  const present = trial.model.byId.get(draft.id);
  let calls = 0;
  const compute = trial.guard((key) => {
    calls++;
    assert.equal(trial.pool.idOf(key), draft.id);
    return draft.value;
  });
  assert.equal(trial.call('getOrInsertComputed', draft.key, compute), (present ?? draft).value);
  assert.equal(calls, present ? 0 : 1);
  trial.model.add(draft);
}

/** The callback changes the map, perhaps at the very key. As in `Map`, its result then wins. */
function computeReentrantly(trial) {
  const draft = trial.draft();
  if (trial.model.byId.has(draft.id)) return;
  const change = trial.oneOf([
    () => trial.drafts().forEach((other) => put(trial, other)),
    () => put(trial, trial.draft(draft.id)),
    () => put(trial),
    () => remove(trial),
    () => clear(trial),
  ]);
  const compute = () => (change(), draft.value);
  assert.equal(trial.call('getOrInsertComputed', draft.key, compute), draft.value);
  trial.model.add(draft).value = draft.value;
}

function writeThroughHandle(trial) {
  const record = trial.oneOf(trial.handles.records.filter(({ handle }) => handle.valid));
  if (!record) return;
  const value = trial.nextValue++;
  trial.attempt('handle.value =', [record.entry.key, value], () => (record.handle.value = value));
  record.entry.value = value;
}

export const mapCommands = {
  getOrInsert: [2, getOrInsert],
  getOrInsertComputed: [2, getOrInsertComputed],
  computeReentrantly: [2, computeReentrantly],
  writeThroughHandle: [4, writeThroughHandle],
};
