/* Each command is `[weight, run(trial)]`. */
import assert from 'node:assert/strict';
import { InvalidHandleError } from '@pbds/core-policies';
import { InjectedFault } from '../faults.js';

function push(trial, priority) {
  const entry = { value: trial.newValue(priority), time: trial.clock };
  const handle = trial.call('push', entry.value);
  trial.main.entries.push(entry);
  trial.main.changes++;
  trial.hold(entry, handle);
}

function pop(trial, take = () => trial.call('pop')) {
  const top = trial.expectTop(take());
  if (top) trial.discard([top]);
}

function replaceTop(trial) {
  if (!trial.queue.replaceTop) return;
  const entry = { value: trial.newValue(), time: trial.clock };
  pop(trial, () => trial.call('replaceTop', entry.value));
  trial.main.entries.push(entry);
  trial.main.changes++;
}

/** Gives an entry a new value, with `promote` if that is asked for and allowed. */
function move(trial, preferPromote) {
  const entry = trial.someEntry();
  if (!entry) return;
  const handle = trial.handleOf(entry);
  const value = trial.newValue();
  if (preferPromote && trial.domain.order(value, entry.value) > 0) {
    return assert.throws(() => trial.queue.promote(handle, value), RangeError);
  }
  trial.call(preferPromote ? 'promote' : 'update', handle, value);
  entry.value = value;
  trial.main.changes++;
  trial.hold(entry, handle);
}

/** Edits a value in place, and then tells the queue, again if the first call fails. */
function edit(trial) {
  const entry = trial.someEntry();
  if (!entry || !trial.domain.editable) return;
  const handle = trial.handleOf(entry);
  const { priority } = trial.newValue();
  const methods = ['update', 'delete', priority <= entry.value.priority ? 'promote' : 'update'];
  const method = trial.oneOf(methods);
  entry.value.priority = priority;
  try {
    trial.call(method, handle, entry.value);
  } catch (error) {
    if (!(error instanceof InjectedFault)) throw error;
    trial.verifyValues(trial.main);
    trial.queue[method](handle, entry.value);
  }
  if (method === 'delete') return trial.discard([entry]);
  trial.main.changes++;
  trial.hold(entry, handle);
}

function remove(trial) {
  const entry = trial.someEntry();
  if (!entry) return;
  trial.call('delete', trial.handleOf(entry));
  trial.discard([entry]);
}

/** Offers the queue handles that have ended, have lapsed, or belong to the other queue. */
function misuse(trial) {
  const foreign = trial.someEntry(trial.spare);
  const handles = [
    trial.removed.at(-1)?.handle,
    foreign && trial.handleOf(foreign, trial.spare),
    trial.main.entries.find(({ handle }) => handle?.valid === false)?.handle,
  ];
  const method = trial.oneOf(['update', 'promote', 'delete']);
  for (const handle of handles.filter(Boolean)) {
    assert.throws(() => trial.queue[method](handle, trial.newValue()), InvalidHandleError);
  }
}

function join(trial) {
  const { main, spare } = trial;
  assert.equal(trial.call('join', spare.queue), main.queue);
  if (spare.entries.length === 0) return;
  main.entries.push(...spare.entries.splice(0));
  main.changes++;
  spare.changes++;
}

function repeat(command) {
  return (trial) => {
    for (let left = trial.roll(trial.burst); left > 0; left--) command(trial);
  };
}

/** Equal entries for a copy of the main queue, which shares its values but not its handles. */
function copyEntries(trial) {
  return trial.main.entries.map(({ value, time }) => ({ value, time }));
}

export const commands = {
  push: [8, push],
  pushMany: [5, repeat(push)],
  pushRun: [
    2,
    (trial) => {
      const step = trial.roll(2) ? 1 : trial.breadth - 1;
      let priority = trial.roll(trial.breadth);
      repeat(() => push(trial, (priority = (priority + step) % trial.breadth)))(trial);
    },
  ],
  pop: [8, pop],
  popMany: [2, repeat(pop)],
  replaceTop: [3, replaceTop],
  drain: [
    1,
    (trial) => {
      const values = trial.queue.drain();
      repeat(() => pop(trial, () => trial.attempt(() => values.next().value)))(trial);
    },
  ],
  update: [6, (trial) => move(trial, false)],
  promote: [4, (trial) => move(trial, true)],
  promoteMany: [3, repeat((trial) => move(trial, true))],
  edit: [6, edit],
  delete: [6, remove],
  deleteMany: [1, repeat(remove)],
  misuse: [2, misuse],
  find: [
    1,
    (trial) => {
      const { passing, test } = trial.someTest();
      const handle = trial.call('find', test);
      if (passing.length === 0) return assert.equal(handle, undefined);
      trial.hold(
        passing.find(({ value }) => value === handle.value),
        handle,
      );
    },
  ],
  deleteIf: [
    1,
    (trial) => {
      const { passing, test } = trial.someTest();
      assert.equal(trial.call('deleteIf', test), passing.length);
      trial.discard(passing);
    },
  ],
  split: [
    2,
    (trial) => {
      join(trial);
      const { passing, test } = trial.someTest();
      const part = trial.call('split', test);
      assert.deepEqual(part.policies, trial.queue.policies);
      trial.take(passing);
      trial.spare = trial.modelOf(part, passing);
    },
  ],
  join: [3, join],
  swap: [4, (trial) => ([trial.main, trial.spare] = [trial.spare, trial.main])],
  clone: [
    1,
    (trial) => {
      const original = trial.main;
      trial.main = trial.modelOf(trial.call('clone'), copyEntries(trial));
      trial.verify(original);
      original.queue.clear();
    },
  ],
  rebuild: [
    1,
    (trial) => {
      const { Class } = trial.subject;
      const values = trial.queue.toJSON();
      const queue = trial.attempt(() => new Class(values, trial.options));
      const entries = copyEntries(trial).sort((a, b) => a.time - b.time);
      for (const entry of entries) entry.time = ++trial.clock;
      trial.main = trial.modelOf(queue, entries);
    },
  ],
  clear: [
    1,
    (trial) => {
      if (trial.roll(3) > 0) return;
      trial.call('clear');
      trial.discard(trial.main.entries);
    },
  ],
};
