/* The basics of the sorted containers that have an interface of their own. See the README. */
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { ContainerError, naturalOrder } from '@pbds/core-policies';
import { describe, it } from 'vitest';
import { testSpecialCombinations } from './combinations/special.js';
import { Faults, InjectedFault } from './faults.js';
import { freezeDeeply } from './freeze.js';
import { countSurvivors } from './survivors.js';

const IDS = Array.from({ length: 200 }, (_, id) => id);
const byId = (a, b) => a.id - b.id;

export function describeSpecialConformance(description) {
  const { Class, traits, itemOf, add, remove, read, keyInTest = (key) => key, check } = description;
  const plain = (id) => id;
  const filled = (ids, options, keyOf = plain) =>
    new Class(
      ids.map((id) => itemOf(id, keyOf)),
      options,
    );
  const expectIds = (container, ids) => {
    check(container);
    assert.equal(container.size, ids.length);
    assert.deepEqual(
      container.toJSON(),
      ids.map((id) => itemOf(id, plain)),
    );
  };

  describe(Class.name, () => {
    it('declares frozen traits, directly under container', () => {
      assert.deepEqual(Class.traits, {
        kinds: [traits.tag, 'container'],
        shape: 'special',
        orderPreserving: true,
        deleteCanThrow: false,
        splitJoinCanThrow: false,
        ...traits,
      });
      assert(Object.isFrozen(Class.traits) && Object.isFrozen(Class.traits.kinds));
      assert.equal(new Class().traits, Class.traits);
    });

    it('is rebuilt from its JSON and its policies', () => {
      const container = filled(IDS.toReversed(), { compare: undefined });
      assert(Object.isFrozen(container.policies));
      assert.equal(container.policies.compare, naturalOrder);
      expectIds(new Class(JSON.parse(JSON.stringify(container)), container.policies), IDS);
    });

    it('refuses bad arguments to its constructor', () => {
      assert.throws(() => new Class(null, { summary: {} }), /^TypeError: .*"summary"/);
      assert.throws(() => new Class(null, { compare: 1 }), /^TypeError: .*compare/);
      assert.throws(() => new Class({ compare: byId }), /^TypeError: .*options come second/);
    });

    it('clones into the subclass, and neither sees the changes of the other', () => {
      class Named extends Class {
        constructor(name) {
          super(filled(IDS));
          this.name = name.trim();
        }
      }
      const original = new Named('stock');
      const copy = original.clone();
      assert(copy instanceof Named && copy.name === 'stock');
      remove(copy, 0, plain);
      add(original, 200, plain);
      expectIds(original, [...IDS, 200]);
      original.clear();
      expectIds(original, []);
      expectIds(original.clone(), []);
      expectIds(copy, IDS.slice(1));
    });

    it('prints its name, size and items', () => {
      class Cache extends Class {}
      const container = filled([1, 2]);
      assert.equal(inspect(container), `${Class.name}(2) ${inspect(container.toJSON())}`);
      assert.equal(inspect(new Cache()), 'Cache(0) []');
      assert.match(inspect(container[Symbol.iterator]()), /^Object \[\w+] {}$/);
    });

    it('removes what passes deleteIf, whose test may read but not write', () => {
      const container = filled(IDS);
      const changes = [
        () => add(container, 300, plain),
        () => remove(container, 3, plain),
        () => container.deleteIf(() => true),
        () => container.clear(),
      ];
      for (const change of changes) assert.throws(() => container.deleteIf(change), ContainerError);
      assert.throws(() => new Class().deleteIf(), /^TypeError: .*test/);
      assert.equal(
        container.deleteIf(() => false),
        0,
      );
      expectIds(container, IDS);
      const isOdd = (...args) => read(container, 5, plain) && keyInTest(...args) % 2 === 1;
      assert.equal(container.deleteIf(isOdd), 100);
      expectIds(
        container,
        IDS.filter((id) => id % 2 === 0),
      );
    });

    it('is read and cloned while deeply frozen, or through a Proxy', () => {
      for (const container of [freezeDeeply(filled(IDS)), new Proxy(filled(IDS), {})]) {
        assert(read(container, 7, plain) && !read(container, 300, plain));
        const copy = container.clone();
        add(copy, 200, plain);
        expectIds(copy, [...IDS, 200]);
        expectIds(container, IDS);
      }
    });

    it('makes each write whole or not at all, when the comparator throws', () => {
      const faults = new Faults();
      const compare = faults.guard((a, b) => a - b);
      const evens = IDS.map((id) => 2 * id);
      for (const [write, after] of [
        [(container) => add(container, 71, plain), evens.toSpliced(36, 0, 71)],
        [(container) => remove(container, 70, plain), evens.toSpliced(35, 1)],
      ]) {
        let refusals = 0;
        for (let calls = 0; calls < 60; calls++) {
          const container = filled(evens, { compare });
          // A first query may fill a cache, whose comparisons are not the write's.
          assert(read(container, 70, plain));
          faults.countdown = calls;
          let expected = after;
          try {
            faults.during(() => write(container));
          } catch (error) {
            assert(error instanceof InjectedFault);
            expected = evens;
            refusals++;
          }
          expectIds(container, expected);
        }
        assert(refusals > 0 && refusals < 60);
      }
    });

    it('releases what was removed', async () => {
      const references = [];
      const tracked = (id) => {
        const key = { id };
        if (id % 10 > 1) references.push(new WeakRef(key));
        return key;
      };
      const container = filled(IDS, { compare: byId }, tracked);
      container.deleteIf((...args) => keyInTest(...args).id % 10 > 0);
      assert.equal(await countSurvivors(references), 0);
      assert.equal(container.size, 20);
    });

    testSpecialCombinations(Class, check);
  });
}
