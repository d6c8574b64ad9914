import assert from 'node:assert/strict';
import { InvalidHandleError } from '@pbds/core-policies';
import { assertSame } from './subject.js';

const WATCHED = 16;

/** Keeps the latest handles, and holds them to the level that the traits declare. */
export class HandleWatch {
  records = [];

  constructor(subject) {
    this.subject = subject;
  }

  add(handle, entry) {
    const record = { handle, entry, owner: entry.owner, changes: entry.owner.changes };
    this.verifyOne(record);
    if (this.records.push(record) > WATCHED) this.records.shift();
  }

  verify() {
    for (const record of this.records) this.verifyOne(record);
  }

  verifyOne(record) {
    const { handle, entry, owner, changes } = record;
    const { invalidation } = this.subject.traits;
    const { valid } = handle;
    if (entry.owner === undefined) {
      assert.equal(valid, false, 'The handle of a removed entry is valid.');
    } else if (invalidation !== 'basic' || owner.changes === changes) {
      assert.equal(valid, true, `A handle ended sooner than "${invalidation}" allows.`);
    }
    // The levels are minimums: a handle may last longer, but then it must be right.
    if (valid) return this.verifyLive(handle, entry);
    if (!record.seenStale) this.verifyStale(handle);
    record.seenStale = true;
  }

  verifyLive(handle, entry) {
    assertSame(handle.key, entry.key, "A handle's key");
    if (this.subject.isMap) assertSame(handle.value, entry.value, "A handle's value");
    if (!this.subject.ordered) return;
    const { entries } = entry.owner;
    const index = entries.indexOf(entry);
    assertSame(handle.next()?.key, entries[index + 1]?.key, 'The next key');
    assertSame(handle.prev()?.key, entries[index - 1]?.key, 'The previous key');
  }

  verifyStale(handle) {
    assert.throws(() => handle.key, InvalidHandleError);
    if (this.subject.isMap) {
      assert.throws(() => handle.value, InvalidHandleError);
      assert.throws(() => (handle.value = 0), InvalidHandleError);
    }
    if (this.subject.ordered) {
      assert.throws(() => handle.next(), InvalidHandleError);
      assert.throws(() => handle.prev(), InvalidHandleError);
    }
  }
}
