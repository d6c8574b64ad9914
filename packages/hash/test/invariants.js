/* Checks of the engines' private layouts. They call no policy but the table's own. */
import assert from 'node:assert/strict';
import { hasMore, maskFor, mayHave, positionIn } from '../src/chained/links.js';
import { OPEN_ROOM } from '../src/shared/occupancy.js';
import { hasIdentity } from '../src/shared/primitives.js';
import { BY_POLICY, LIKE_MAP } from '../src/shared/setup.js';
import { isSet } from '../src/shared/slots.js';
import { HOLE } from '../src/shared/entries.js';
import { MAP_ENGINE, SET_ENGINE } from '../src/shared/container.js';

const engineOf = (container) => container[MAP_ENGINE] ?? container[SET_ENGINE];

/** Positions without an entry keep nothing alive, and identities are those of present keys. */
function checkReleased(engine, room, live, isSmall) {
  for (let position = 0; position < room; position++) {
    if (live.has(position)) continue;
    for (const cell of [engine.keyAt(position), engine.valueAt(position)]) {
      if (cell !== undefined && cell !== HOLE) assert.fail(`${position} holds a removed entry`);
    }
  }
  if (engine.identities === undefined) return;
  const remembered = engine.identities.shards.reduce((sum, { size }) => sum + size, 0);
  const objects = [...live].filter((position) => hasIdentity(engine.keyAt(position)));
  assert.equal(remembered, isSmall ? 0 : objects.length);
}

/** Each entry is in the chain of its bucket, once. */
function checkLinks(engine, live) {
  const { links, capacity } = engine;
  const mask = maskFor(engine.room);
  const unseen = new Set(live);
  for (let bucket = 0; bucket < capacity; bucket++) {
    for (let link = links[bucket]; link !== 0; link = links[capacity + positionIn(link, mask)]) {
      const position = positionIn(link, mask);
      const hash = engine.hashAt(position);
      assert.ok(unseen.delete(position), 'a link leads to an entry that has no other');
      assert.ok(hasMore(link) || links[capacity + position] === 0, 'only the last is marked last');
      assert.ok(mayHave(link, hash, mask));
      assert.equal(engine.bucketFor(engine.keyAt(position), hash, capacity), bucket);
    }
  }
  assert.equal(unseen.size, 0);
}

function checkChained(engine, live) {
  const isSmall = engine.links === undefined;
  assert.ok(engine.used <= engine.room && (!isSmall || engine.room <= 8));
  for (let position = 0; position < engine.first; position++) assert.ok(!engine.isLive(position));
  for (const position of live) {
    const key = engine.keyAt(position);
    // The small form keeps the hash that was made up for an object nowhere else.
    if (isSmall && engine.setup.way === LIKE_MAP && hasIdentity(key)) continue;
    assert.equal(engine.hashAt(position), engine.hashOf(key, engine.codeOf(key)));
  }
  if (!isSmall) checkLinks(engine, live);
  checkReleased(engine, engine.room, live, isSmall);
}

/** The bitmap has a bit for each entry and no other. */
function checkTaken({ occupancy: { taken }, size }, live) {
  if (taken === undefined) return assert.ok(size <= OPEN_ROOM);
  for (let slot = 0; slot < 32 * taken.length; slot++) {
    if (isSet(taken, slot) !== live.has(slot)) assert.fail(`the bit of ${slot} is wrong`);
  }
}

function checkProbing(engine, live) {
  const isSmall = engine.occupancy.taken === undefined;
  assert.equal(engine.marks.filter((mark) => mark < 0).length, isSmall ? 0 : engine.size);
  assert.equal(engine.marks.filter((mark) => mark > 0).length, engine.tombstones ?? 0);
  assert.ok(engine.setup.way === BY_POLICY || engine.size < engine.capacity);
  checkReleased(engine, isSmall ? OPEN_ROOM : engine.capacity, live, isSmall);
}

function checkInt32(engine, live) {
  for (let slot = 0; slot < engine.cells.length >> engine.spacing; slot++) {
    if (!live.has(slot) && engine.keyAt(slot) !== 0) assert.fail(`${slot} holds a removed key`);
  }
}

export function checkTable(container) {
  const engine = engineOf(container);
  const live = new Set();
  const walker = engine.iterate(0);
  for (let position = walker.advance(); position >= 0; position = walker.advance()) {
    assert.equal(engine.locate(engine.keyAt(position)), position);
    live.add(position);
  }
  assert.equal(live.size, engine.size);
  if (container.traits.tag === 'chained-hash') checkChained(engine, live);
  else checkTaken(engine, live);
  if (container.traits.tag === 'probing-hash') checkProbing(engine, live);
  if (container.traits.tag === 'int32-hash') checkInt32(engine, live);
}
