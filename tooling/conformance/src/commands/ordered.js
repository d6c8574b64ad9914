/* Commands for containers in key order. */
import assert from 'node:assert/strict';
import { InvalidHandleError, JoinError } from '@pbds/core-policies';
import { InjectedFault } from '../faults.js';
import { swap } from './basic.js';
import { someRange, startsWith } from './ranges.js';

function neighbours(trial) {
  const { id, key } = trial.draft();
  const { entries } = trial.model;
  const smaller = trial.model.rank(id);
  const notGreater = trial.model.rank(id + 1);
  const ranks = { lower: smaller - 1, floor: notGreater - 1, ceiling: smaller, higher: notGreater };
  for (const [method, rank] of Object.entries(ranks)) {
    trial.expectHandle(trial.call(method, key), entries[rank]);
  }
  assert.equal(trial.call('rank', key), smaller);
}

function positions(trial) {
  const { entries } = trial.model;
  const index = trial.roll(2 * entries.length + 4) - entries.length - 2;
  trial.expectHandle(trial.call('first'), entries[0]);
  trial.expectHandle(trial.call('last'), entries.at(-1));
  trial.expectHandle(trial.call('at', index), entries.at(index));
}

function readRange(trial) {
  const { range, pageOf } = someRange(trial);
  const inside = pageOf(trial.model);
  if (range.reverse) inside.reverse();
  const [method, project] = trial.oneOf([
    ['keys', ({ key }) => key],
    ['values', ({ value }) => value],
    ['entries', ({ key, value }) => [key, value]],
  ]);
  assert.equal(trial.call('count', range), inside.length);
  trial.expectItems([...trial.call(method, range)], inside.map(project));
}

function deleteRange(trial) {
  const { range, bounded, pageOf } = someRange(trial);
  if (!bounded) return assert.throws(() => trial.container.deleteRange(range), TypeError);
  const page = new Set(pageOf(trial.model));
  assert.equal(trial.call('deleteRange', range), page.size);
  trial.model.extract((entry) => page.has(entry));
}

function pop(trial) {
  const [method, index] = trial.roll(2) ? ['popFirst', 0] : ['popLast', -1];
  for (let count = trial.oneOf([1, 1, 40]); count > 0; count--) {
    const entry = trial.model.entries.at(index);
    trial.expectItem(trial.call(method), entry && trial.subject.itemOf(entry));
    if (entry) trial.model.remove(entry);
  }
}

/** Gives `deleteAt` a watched cursor, which may be stale or another container's. */
function deleteAt(trial) {
  const record = trial.oneOf(trial.handles.records);
  if (!record) return;
  const { model } = trial;
  let { handle: cursor, entry } = record;
  if (!cursor.valid || entry.owner !== model) {
    return assert.throws(() => trial.container.deleteAt(cursor), InvalidHandleError);
  }
  for (let count = trial.oneOf([1, 1, 10]); count > 0 && entry; count--) {
    const following = model.entries[model.rank(entry.id + 1)];
    cursor = trial.call('deleteAt', cursor);
    model.remove(entry);
    trial.expectHandle(cursor, (entry = following));
  }
}

function split(trial) {
  const { id, key } = trial.draft();
  trial.spare = trial.modelOfDerived(trial.call('split', key));
  for (const entry of trial.model.extract((each) => each.id > id)) trial.spare.adopt(entry);
  trial.model.changes++;
  trial.verify(trial.spare);
  if (trial.roll(2)) swap(trial);
}

function join(trial) {
  const { model, spare } = trial;
  if (!spare) return;
  const [low, high] = [spare.entries[0], spare.entries.at(-1)];
  if (low && model.entries[0]?.id <= high.id && model.entries.at(-1).id >= low.id) {
    assert.throws(() => model.container.join(spare.container), JoinError);
    trial.verify(model);
    trial.handles.verify();
    const keepLower = trial.roll(2);
    trial.call('deleteRange', keepLower ? { gte: low.key } : { lte: high.key });
    model.extract(({ id }) => (keepLower ? id >= low.id : id <= high.id));
  }
  try {
    assert(trial.call('join', spare.container) === model.container, 'join must return this.');
  } catch (error) {
    if (error instanceof InjectedFault) trial.verify(spare);
    throw error;
  }
  for (const entry of spare.extract(() => true)) model.adopt(entry);
  model.changes++;
  trial.verify(spare);
}

function splitAndJoin(trial) {
  split(trial);
  trial.handles.verify();
  join(trial);
}

export const orderedCommands = {
  neighbours: [3, neighbours],
  positions: [2, positions],
  readRange: [4, readRange],
  deleteRange: [2, deleteRange],
  pop: [2, pop],
  deleteAt: [4, deleteAt],
  split: [2, split],
  join: [3, join],
  splitAndJoin: [3, splitAndJoin],
};

function prefixesOf(trial) {
  const { key } = trial.draft();
  const prefixes = trial.model.entries.filter((entry) => startsWith(trial, key, entry.key));
  trial.expectHandle(trial.call('longestPrefixOf', key), prefixes.at(-1));
  const cursors = trial.attempt('prefixesOf', [key], () => [...trial.container.prefixesOf(key)]);
  assert.equal(cursors.length, prefixes.length);
  cursors.forEach((cursor, index) => trial.expectHandle(cursor, prefixes[index]));
}

export const prefixCommands = { prefixesOf: [4, prefixesOf] };
