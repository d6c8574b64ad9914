/* The combinations of two features that the special sorted containers must bear. */
import assert from 'node:assert/strict';
import { it } from 'vitest';
import { freezeDeeply } from '../freeze.js';
import { checkIterators } from '../iterators.js';
import { specialDriver } from './drivers.js';
import { COMPARED_KINDS, tuples } from './editable-keys.js';
import { testHugeKeys } from './huge-keys.js';
import { testInheritedFields } from './inherited-fields.js';
import { testLiveLoops, testLoopsOverTies } from './live-loops.js';

export function testSpecialCombinations(Class, check) {
  const driver = specialDriver(Class, check);
  const { tag } = Class.traits;
  const pointsOf = (id) => [id, id + 1].slice(0, driver.width).map(tuples.make);
  const [from, to] = [15, 75].map(tuples.make);
  function filled(options) {
    const container = driver.create(options);
    for (let id = 0; id < 100; id += 10) driver.add(container, pointsOf(id));
    return container;
  }

  it("gives iterators that hide no helper, and go on after a break as a Map's do", () => {
    const container = filled();
    checkIterators(() => container[Symbol.iterator](), 'The iterator');
    for (const name of Object.keys(driver.open(container, from, to))) {
      checkIterators(() => driver.open(container, from, to)[name], name);
    }
    if (tag === 'range-map') checkIterators(() => container.gaps(from, to), 'gaps');
  });

  it('is built from a frozen container, and may be changed afterwards', () => {
    const source = freezeDeeply(filled());
    const copy = new Class(source);
    driver.add(copy, pointsOf(200));
    check(copy);
    assert.deepEqual([...copy].slice(0, -1), [...source]);
  });

  testInheritedFields(() =>
    [undefined, {}].map((options) => {
      const container = filled(options);
      const visited = [];
      for (const loop of driver.loops) loop.run(container, (item) => visited.push(item), from, to);
      driver.remove(container, visited[0]);
      return [container.policies, visited, container.clone().toJSON()];
    }),
  );

  for (const kind of COMPARED_KINDS) testLiveLoops(driver, kind);
  if (tag !== 'range-map') testLoopsOverTies(driver, COMPARED_KINDS);
  testHugeKeys({
    create: filled,
    add: (container, key) => driver.add(container, [key, [9]]),
    check,
  });
}
