/* Changes during an iteration. Each behaviour is a function that judges the iterator's next step. */
import assert from 'node:assert/strict';
import { InvalidHandleError } from '@pbds/core-policies';
import { clear, lookUp, put, remove } from './basic.js';
import { someRange } from './ranges.js';

/** A behaviour in which the model tells the one entry that can come after `last`. */
function predicted(trial, successorOf) {
  let last;
  return (next) => {
    const entry = successorOf(last);
    const { done, value } = next();
    assert.equal(done ?? false, entry === undefined, 'done');
    if (entry) trial.expectItem(value, [entry.key, entry.value]);
    return (last = entry);
  };
}

/** Each entry that was there at the start and is still there comes once, in any order. */
function eachOnce(trial) {
  const { model, pool } = trial;
  const awaited = new Map(model.byId);
  return (next) => {
    const { done, value } = next();
    if (done) {
      assert(![...awaited.values()].some(({ owner }) => owner), 'The iteration missed an entry.');
      return undefined;
    }
    const entry = model.byId.get(pool.idOf(value[0]));
    // A key that was removed and put back before its turn may come or not.
    assert(awaited.delete(entry?.id), 'The iteration gave a removed, repeated or later entry.');
    trial.expectItem(value, [entry.key, entry.value]);
    return entry;
  };
}

const behaviours = {
  'key-order': (trial, { range, contains, pageOf }) => {
    let yielded = 0;
    return predicted(trial, (last) => {
      const { entries } = trial.model;
      if (yielded++ === range.limit) return undefined;
      if (!last) return pageOf(trial.model).at(range.reverse ? -1 : 0);
      return range.reverse
        ? entries.findLast((entry) => entry.id < last.id && contains(entry))
        : entries.find((entry) => entry.id > last.id && contains(entry));
    });
  },
  'insertion-order': (trial) =>
    predicted(trial, (last) =>
      trial.model.entries.find(({ serial }) => !last || serial > last.serial),
    ),
  snapshot: eachOnce,
  'fail-fast': (trial) => {
    const judge = eachOnce(trial);
    const { changes } = trial.model;
    return (next) => {
      if (trial.model.changes === changes) return judge(next);
      assert.throws(next, (error) => error instanceof InvalidHandleError && /deleteIf/.test(error));
      return undefined;
    };
  },
};

function someChange(trial, current) {
  const roll = trial.roll(60);
  if (roll < 10) put(trial);
  else if (roll < 20) remove(trial);
  else if (roll < 30) remove(trial, current);
  else if (roll < 36) put(trial, trial.draft(current.id));
  else if (roll < 50) lookUp(trial);
  else if (roll === 50) trial.drafts().forEach((draft) => put(trial, draft));
  else if (roll === 51) trial.drafts().forEach((draft) => remove(trial, draft));
  else if (roll === 52 && trial.model.entries.length > 0) clear(trial);
}

function iterateWhileChanging(trial) {
  const { subject } = trial;
  const selection = subject.ordered ? someRange(trial) : undefined;
  const iterator = selection ? trial.call('entries', selection.range) : trial.call('entries');
  const judge = behaviours[subject.iteration](trial, selection);
  const next = () => trial.attempt('iterator.next', [], () => iterator.next());
  const pace = 1 + (trial.model.entries.length >> 4);
  let changesLeft = trial.roll(20);
  for (let current; (current = judge(next));) {
    while (changesLeft > 0 && trial.roll(pace + 1) === 0) {
      changesLeft--;
      someChange(trial, current);
    }
  }
  if (subject.iteration === 'fail-fast') return;
  put(trial);
  assert.equal(iterator.next().done, true, 'A finished iterator must stay finished.');
}

export const iterationCommands = { iterateWhileChanging: [3, iterateWhileChanging] };
