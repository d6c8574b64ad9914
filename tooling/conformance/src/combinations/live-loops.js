/* Loops over a sorted container that meet edited keys, edited bounds, ties and an empty start. */
import assert from 'node:assert/strict';
import { it } from 'vitest';

/** Enough for several leaves of a B-tree, with room to move each key far up or far down. */
const IDS = Array.from({ length: 150 }, (_, index) => 3000 + 10 * index);
const FAR = 2503;

/** No entry straddles these bounds. */
const [FROM, TO] = [IDS[20] - 2, IDS[130] - 2];

const ascending = (a, b) => a - b;

/** One container under test, whose keys are of one kind. */
class Fixture {
  constructor(driver, kind, ids) {
    Object.assign(this, { driver, kind, container: driver.create(kind.options) });
    for (const id of ids) this.add(id);
  }

  add(id) {
    const points = Array.from({ length: this.driver.width }, (_, end) => this.kind.make(id + end));
    this.driver.add(this.container, points);
  }

  /** Runs a loop, and gives the ids that it visited. */
  run(loop, visit = () => {}, bounds = [FROM, TO].map(this.kind.make)) {
    const visited = [];
    const record = (points) => {
      assert(visited.push(this.kind.idOf(points[0])) < 10 * IDS.length, 'The loop does not end.');
      visit(points, visited.at(-1));
    };
    loop.run(this.container, record, ...bounds);
    return visited;
  }

  assertHolds(ids, message) {
    this.driver.check(this.container);
    assert.deepEqual(this.run(this.driver.loops[0]), ids.toSorted(ascending), message);
  }
}

/** The ids that a loop covers, in its order. */
function coveredBy({ bounded, reverse }, ids) {
  const inside = ids.filter((id) => !bounded || (FROM <= id && id < TO)).sort(ascending);
  return reverse ? inside.reverse() : inside;
}

/** Moves the chosen entries by `shift` as the loop reaches them, or spoils them if it is absent. */
function checkEditingLoop(driver, kind, loop, isChosen, shift) {
  const fixture = new Fixture(driver, kind, IDS);
  const chosen = coveredBy(loop, IDS).filter(isChosen);
  const visited = fixture.run(loop, (points, id) => {
    if (!chosen.includes(id)) return;
    driver.remove(fixture.container, points);
    if (shift === undefined) return points.forEach(kind.spoil);
    points.forEach((point, end) => kind.edit(point, id + shift + end));
    driver.add(fixture.container, points);
  });
  const moved = shift === undefined ? [] : chosen.map((id) => id + shift);
  const movedAhead = shift > 0 === !loop.reverse ? moved : [];
  const message = `${loop.name}, with keys ${shift ? `moved by ${shift}` : 'spoilt'}`;
  assert.deepEqual(visited, coveredBy(loop, [...IDS, ...movedAhead]), message);
  fixture.assertHolds([...IDS.filter((id) => !chosen.includes(id)), ...moved], message);
}

export function testLiveLoops(driver, kind) {
  const choices = [() => true, (id) => id % 30 === 0];

  it(`goes on from where a key stood after delete, edit and add, with ${kind.name}`, () => {
    for (const loop of driver.loops) {
      for (const isChosen of choices) {
        for (const shift of [FAR, -FAR]) checkEditingLoop(driver, kind, loop, isChosen, shift);
      }
    }
  });

  it(`goes on after a removed key has become invalid, with ${kind.name}`, () => {
    for (const loop of driver.loops) {
      for (const isChosen of choices) checkEditingLoop(driver, kind, loop, isChosen, undefined);
    }
  });

  it(`keeps the bounds that a deleting loop was given, with ${kind.name}`, () => {
    for (const loop of driver.loops.filter(({ bounded }) => bounded)) {
      const fixture = new Fixture(driver, kind, IDS);
      const bounds = [FROM, TO].map(kind.make);
      const remove = (points) => {
        driver.remove(fixture.container, points);
        kind.edit(bounds[0], FROM + 300);
        kind.edit(bounds[1], TO + 100);
      };
      assert.deepEqual(fixture.run(loop, remove, bounds), coveredBy(loop, IDS), loop.name);
    }
  });

  it(`sees what is added before the first step of a query on nothing, with ${kind.name}`, () => {
    const fixture = new Fixture(driver, kind, []);
    const bounds = [FROM, TO].map(kind.make);
    const queries = driver.open(fixture.container, ...bounds);
    kind.edit(bounds[1], FROM);
    for (const id of IDS) fixture.add(id);
    for (const [name, iterator] of Object.entries(queries)) {
      assert.equal([...iterator].length, coveredBy({ bounded: true }, IDS).length, name);
    }
  });
}

const NUMBERS = { name: 'numbers', options: {}, make: (id) => id, idOf: (key) => key };

/** For a container that keeps duplicates. */
export function testLoopsOverTies(driver, kinds) {
  const ids = [...Array(4).fill(IDS[30]), IDS[31], ...Array(150).fill(IDS[32]), IDS[33], IDS[33]];

  it.each([NUMBERS, ...kinds])('is emptied by a deleting loop over ties of $name', (kind) => {
    for (const loop of driver.loops) {
      const fixture = new Fixture(driver, kind, ids);
      const visited = fixture.run(loop, (points) => driver.remove(fixture.container, points));
      assert.deepEqual(visited, coveredBy(loop, ids), loop.name);
      fixture.assertHolds([], loop.name);
    }
  });
}

/** For a map or set in no key order, whose loops survive a change. */
export function testUnorderedEditingLoop(subject, kind) {
  it('visits every key in a loop that deletes, edits and adds each', () => {
    const container = subject.create();
    for (const id of IDS) subject.put(container, kind.make(id));
    for (const key of container.keys()) {
      const id = kind.idOf(key);
      if (!IDS.includes(id)) continue;
      container.delete(key);
      kind.edit(key, id + FAR);
      subject.put(container, key);
    }
    subject.check(container);
    assert.equal(container.size, IDS.length);
    assert(IDS.every((id) => container.has(kind.make(id + FAR))));
  });
}
