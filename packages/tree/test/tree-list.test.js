import { inspect } from 'node:util';
import { freezeDeeply } from '@pbds/conformance/freeze';
import { ContainerError, sumOf, TreeList } from '@pbds/tree';
import { describe, expect, it } from 'vitest';
import { checkCountedTree, nodesOf } from './invariants.js';
import { narrow, randomSource, upTo } from './structures.js';

const NarrowList = narrow(TreeList);
/** It does not commute, so it shows the order in which values are combined. */
const spelling = { identity: '', of: (value) => `${value},`, combine: (a, b) => a + b };
const spell = (values) => values.map(spelling.of).join('');
const MAX_SIZE = 2 ** 32 - 1;

it.each([
  ['tiny nodes', NarrowList, undefined, 300],
  ['tiny nodes and a summary', NarrowList, spelling, 300],
  ['full nodes', TreeList, undefined, 5000],
  ['full nodes and a summary', TreeList, spelling, 2000],
])('keeps a family of lists with %s equal to arrays', (_, List, summary, scale) => {
  const random = randomSource(24);
  const family = [{ list: new List(upTo(scale), { summary }), model: upTo(scale) }];
  const someone = () => family[random(family.length)];
  const adopt = (list, model) =>
    family.splice(family.length < 6 ? 0 : random(6), family.length >= 6, { list, model });
  const edge = (model) => random(2 * model.length + 7) - model.length - 3;
  const fresh = () => upTo([0, 1, 2, 9, 40, scale][random(6)], random(1000));
  const isSmall = (...models) => models.flat().length < 4 * scale;
  const commands = {
    single({ list, model }) {
      for (let count = random(40); count > 0; count--) {
        const index = random(model.length + 1);
        const value = random(10) ? random(99) : undefined;
        const choice = index < model.length ? random(3) : 0;
        if (choice === 0) list.insertAt(index, value);
        if (choice === 1) list.set(index - model.length, value);
        if (choice === 2) expect(list.popAt(index)).toBe(model[index]);
        model.splice(index, Math.min(choice, 1), ...(choice < 2 ? [value] : []));
      }
    },
    ends({ list, model }) {
      const [add, values] = [random(2) ? 'push' : 'unshift', fresh()];
      expect(list[add](...values)).toBe(model[add](...values));
      for (let count = random(30), take = random(2) ? 'pop' : 'shift'; count > 0; count--) {
        expect(list[take]()).toBe(model[take]());
      }
    },
    splice({ list, model }) {
      const call = [edge(model), random(2) ? random(9) - 1 : random(scale), ...fresh()];
      if (random(8) === 0) call.length = 1;
      adopt(list.splice(...call), model.splice(...call));
    },
    slice({ list, model }) {
      const call = [edge(model), edge(model)].slice(0, random(3));
      adopt(list.slice(...call), model.slice(...call));
    },
    concat({ list, model }) {
      const [other, values] = [someone(), fresh()];
      if (!isSmall(model, model, other.model)) return;
      adopt(list.concat(other.list, values, list), model.concat(other.model, values, model));
    },
    insertAll({ list, model }) {
      const [other, index] = [someone(), random(model.length + 1)];
      if (!isSmall(model, other.model)) return;
      list.insertAll(index, random(4) ? other.list : other.list.values());
      model.splice(index, 0, ...other.model);
    },
    clone: ({ list, model }) => adopt(list.clone(), [...model]),
    deleteIf(member) {
      const [period, end] = [1 + random(random(2) ? 3 : 200), random(2 * scale)];
      const passes = (_value, index) => index < end && index % period === 0;
      const kept = member.model.filter((...item) => !passes(...item));
      expect(member.list.deleteIf(passes)).toBe(member.model.length - kept.length);
      member.model = kept;
    },
    read({ list, model }) {
      const [start, end] = [edge(model), edge(model)];
      expect(list.at(start)).toBe(model.at(start));
      expect(spell([...list.values(start, end)])).toBe(spell(model.slice(start, end)));
      if (!summary) return;
      expect(list.summarize(start, end)).toBe(spell(model.slice(start, end)));
      const index = random(model.length + 1);
      const { length } = spell(model.slice(0, index));
      expect(list.seek((text) => text.length > length)).toBe(index < model.length ? index : -1);
    },
  };
  const choices = [...Object.values(commands), commands.single, commands.read];
  for (let step = 0; step < 240_000 / scale ** 0.9; step++) {
    choices[random(choices.length)](someone());
    nodesOf(...family.map(({ list }) => list));
    for (const { list, model } of family) {
      checkCountedTree(list);
      expect(list.length).toBe(model.length);
      expect(list.toJSON().join()).toBe(model.join());
    }
  }
});

describe('a list that doubles itself', () => {
  const summary = sumOf((value) => value);
  function longest() {
    let list = new TreeList([1], { summary });
    for (let round = 0; round < 31; round++) list = list.concat(list, [0]);
    return list;
  }

  it('reaches the size limit with few nodes', () => {
    const list = longest();
    checkCountedTree(list);
    expect(nodesOf(list).size).toBeLessThan(1000);
    expect([list.size, list.summarize(), list.at(-1)]).toEqual([MAX_SIZE, 2 ** 31, 0]);
    expect(list.seek((total) => total === 2 ** 31)).toBe(MAX_SIZE - 32);
    expect([...list.set(-2, 7).values(-3)]).toEqual([0, 7, 0]);
    expect(list.splice(3, MAX_SIZE - 5).size).toBe(MAX_SIZE - 5);
    expect([...list]).toEqual([1, 1, 0, 7, 0]);
  });

  it('refuses to grow beyond it, and changes nothing', () => {
    const list = longest();
    for (const grow of [
      () => list.push(5),
      () => list.unshift(5),
      () => list.insertAt(9, 5),
      () => list.insertAll(9, [5]),
      () => list.insertAll(9, list),
      () => list.splice(0, 1, 5, 5),
      () => list.concat([5]),
      () => new TreeList([5]).concat(list),
    ]) {
      expect(grow).toThrow(/holds at most 4294967295 values/);
    }
    expect([list.size, list.summarize()]).toEqual([MAX_SIZE, 2 ** 31]);
    expect([...list.splice(0, 1, 5), list.at(0)]).toEqual([1, 5]);
    expect(() => list.toJSON()).toThrow(/toJSON lists at most 67108864 values/);
  });
});

it('shares all but a few nodes with its slices, and with what it splices out', () => {
  const list = new TreeList(upTo(200_000));
  const before = nodesOf(list).size;
  const copy = list.clone();
  const parts = [list.slice(777, -777), copy.splice(500, 150_000, 1), list.concat(list)];
  expect(nodesOf(list, copy, ...parts).size - before).toBeLessThan(60);
  expect(nodesOf(list, list.clone().set(5, 5), new TreeList(list)).size).toBe(before);
});

it.each([
  ['for…of', (list, visit) => Array.from(list.values(), (value) => visit(value))],
  ['forEach', (list, visit) => list.forEach(visit)],
])('sees changes in %s as an array does', (_, loop) => {
  const run = (list) => {
    const random = randomSource(3);
    const seen = [];
    loop(list, (value) => {
      seen.push(value);
      if (random(4) === 0) list.clone?.();
      if (random(2)) list.splice(random(list.length), random(3), ...upTo(random(4), -9));
    });
    return seen;
  };
  expect(run(new NarrowList(upTo(200)))).toEqual(run(upTo(200)));
});

it('ends a loop for good', () => {
  const list = new TreeList([1]);
  const values = list.values();
  expect([...values]).toEqual([1]);
  list.push(2);
  expect([...values]).toEqual([]);
});

it('reads the arguments of splice as an array does', () => {
  for (const call of [[], [1], [1, undefined], [undefined, 2], [-Infinity, Infinity], [1.9, 1.9]]) {
    const [list, model] = [new TreeList(upTo(5)), upTo(5)];
    expect([[...list.splice(...call)], [...list]]).toEqual([model.splice(...call), model]);
  }
});

it('reads NaN and undefined as an array does', () => {
  for (const call of [[NaN], [undefined], [NaN, 2], [1, NaN]]) {
    const [list, model] = [new TreeList(upTo(5)), upTo(5)];
    expect(list.at(...call)).toBe(model.at(...call));
    expect([...list.slice(...call)]).toEqual(model.slice(...call));
    expect([[...list.splice(...call)], [...list]]).toEqual([model.splice(...call), model]);
  }
});

it('refuses bad arguments by name, and changes nothing', () => {
  const list = new TreeList([1, 2]);
  function* failing() {
    yield* upTo(500);
    throw new Error('half-way');
  }
  for (const [call, error] of [
    [() => list.set(2, 0), new RangeError('The index 2 lies outside a list of 2 values.')],
    [() => list.set(-3, 0), RangeError],
    [() => list.insertAt(3, 0), RangeError],
    [() => list.insertAll(-3, []), RangeError],
    [() => list.at('1'), /index must be a number, not "1"/],
    [() => list.set(NaN, 0), new RangeError('The index NaN lies outside a list of 2 values.')],
    [() => list.popAt(NaN), /index must be a number, not NaN/],
    [() => list.splice(0, '1'), /count must be a number, not "1"/],
    [() => list.insertAll(0, 5), /must be an iterable, not 5/],
    [() => list.concat(null), /must be an iterable, not null/],
    [() => list.insertAll(1, failing()), /half-way/],
    [() => list.summarize(), /has no summary/],
    [() => list.deleteIf(() => list.pop()), ContainerError],
    [() => new TreeList([], { compare: 1 }), /cannot have "compare"/],
    [() => new TreeList({ summary: spelling }), /options come second/],
  ]) {
    expect(call).toThrow(error);
  }
  expect([list.popAt(2), list.popAt(-3), ...list]).toEqual([undefined, undefined, 1, 2]);
});

it('copies the values of a list with another summary', () => {
  const sums = new TreeList(upTo(100), { summary: sumOf((value) => value) });
  expect(sums.summarize()).toBe(4950);
  const words = new TreeList(['a'], { summary: spelling }).insertAll(0, sums);
  expect(words.summarize()).toBe(spell([...upTo(100), 'a']));
});

it('is read, summarized and cloned while deeply frozen', () => {
  const list = freezeDeeply(new NarrowList(upTo(100), { summary: sumOf((value) => value) }));
  expect([list.summarize(10, 20), list.seek((total) => total > 9)]).toEqual([145, 4]);
  expect(list.concat(list).set(0, 50).slice(0, -1).summarize()).toBe(9851);
  for (const write of ['pop', 'shift', 'clear']) expect(() => list[write]()).toThrow(TypeError);
  expect(() => list.splice(0)).toThrow(TypeError);
  expect([...list]).toEqual(upTo(100));
});

it('keeps a subclass and its fields in the lists that it makes', () => {
  class Playlist extends TreeList {
    engine = 'mine';
  }
  const list = new Playlist(['a', 'b']);
  for (const made of [list.clone(), list.slice(1), list.concat(), list.splice(0, 1)]) {
    expect([made.constructor, made.engine]).toEqual([Playlist, 'mine']);
  }
  expect(inspect(list)).toBe("Playlist(1) [ 'b' ]");
});
