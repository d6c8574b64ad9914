/* Checks of the tables' private layouts. They call no policy but the table's own. */
import assert from 'node:assert/strict';
import { codeHash, NO_CODE } from '../../src/hashing/codes.js';

const tableOf = (container) => container.mapData ?? container.setData;

/** Positions without an entry keep nothing alive, and identities are those of present keys. */
function checkReleased(table, room) {
  for (let position = 0; position < room; position++) {
    if (position < table.end && table.isLive(position)) continue;
    if (table.keyAt(position) !== undefined || table.valueAt(position) !== undefined) {
      assert.fail(`position ${position} holds a removed entry`);
    }
  }
  for (const key of table.identities?.keys() ?? []) assert.ok(table.locate(key) >= 0);
}

function checkChained(table) {
  const { links, capacity, lowMask } = table;
  const linked = new Set();
  for (let bucket = 0; bucket < capacity; bucket++) {
    for (let link = links[bucket]; link !== 0; link = links[capacity + (link & lowMask) - 1]) {
      const position = (link & lowMask) - 1;
      assert.ok(position >= table.first && position < table.used && table.isLive(position));
      assert.ok(!linked.has(position), 'an entry is linked once');
      assert.ok(
        link < 0 || links[capacity + position] === 0,
        'only a last entry is marked as last',
      );
      const code = table.codeOf?.(table.keyAt(position)) ?? NO_CODE;
      const hash =
        code === NO_CODE ? table.hashOf(table.keyAt(position)) : codeHash(code, table.seed);
      assert.equal(table.hashAt(position), hash);
      assert.equal(link & 0x7fffffff & ~lowMask, hash & ~lowMask);
      assert.equal(table.bucketFor(table.keyAt(position), hash, capacity), bucket);
      linked.add(position);
    }
  }
  assert.equal(linked.size, table.size);
  assert.ok(table.used <= table.room);
  checkReleased(table, table.room);
}

function checkOpen(table) {
  let live = 0;
  for (let slot = 0; slot < table.end; slot++) {
    if (!table.isLive(slot)) continue;
    live++;
    assert.equal(table.locate(table.keyAt(slot)), slot);
  }
  assert.equal(live, table.size);
  if (table.marks === undefined) return;
  assert.equal(table.marks.filter((mark) => mark > 0).length, table.tombstones);
  assert.ok(!table.direct || (table.tombstones === 0 && table.size < table.capacity));
  checkReleased(table, table.capacity);
}

export function checkTable(container) {
  const check = container.traits.tag === 'chained-hash' ? checkChained : checkOpen;
  check(tableOf(container));
}
