/* What every map and set does as `Map` and `Set` do, and what it refuses. */
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { InvalidHandleError } from '@pbds/core-policies';
import { it } from 'vitest';

const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));

const isBadKeyError = (error) => error instanceof TypeError || error instanceof RangeError;

function testConstructor(subject) {
  const { Class, isMap } = subject;

  it('starts empty, with or without arguments', () => {
    for (const container of [new Class(), new Class(null), new Class([], {}), subject.create()]) {
      assert.equal(container.size, 0);
      assert.deepEqual([...container], []);
      assert.equal(container.has(subject.pool.keys[0]), false);
    }
  });

  it('clones into the subclass, whatever its constructor takes', () => {
    class Named extends Class {
      constructor(name) {
        super();
        this.name = name.trim();
      }
    }
    const copy = new Named('stock').clone();
    assert(copy instanceof Named);
    assert.deepEqual([copy.name, copy.size], ['stock', 0]);
  });

  it('refuses bad arguments to its constructor', () => {
    assert.throws(() => new Class(null, { comparator: 1 }), /^TypeError: .*"comparator"/);
    assert.throws(() => new Class(null, (a, b) => a - b), /^TypeError: .*options/);
    assert.throws(() => new Class((a, b) => a - b), TypeError);
    assert.throws(() => new Class({}), TypeError);
    if (isMap) assert.throws(() => subject.create([1]), TypeError);
  });
}

function testIteration(subject) {
  it("gives iterators that inherit from the runtime's own", () => {
    const container = subject.filled(0, 3);
    for (const method of ['keys', 'values', 'entries', Symbol.iterator]) {
      const iterator = container[method]();
      assert(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, iterator));
      assert.equal(iterator[Symbol.iterator](), iterator);
      assert.match(iterator[Symbol.toStringTag], /Iterator/);
      assert.equal([...iterator].length, 3);
      assert.deepEqual(iterator.next(), { value: undefined, done: true });
    }
  });

  it('gives forEach its container and this', () => {
    const container = subject.filled(0, 2);
    const receiver = {};
    const seen = [];
    container.forEach(function (_value, _key, owner) {
      seen.push(this === receiver && owner === container);
    }, receiver);
    assert.deepEqual(seen, [true, true]);
  });

  it(`treats a change inside forEach as ${subject.iteration} iteration does`, () => {
    const container = subject.filled(0, 20);
    let visits = 0;
    const drain = () => container.forEach((_value, key) => (visits += container.delete(key)));
    if (subject.iteration === 'fail-fast') assert.throws(drain, InvalidHandleError);
    else drain();
    assert.equal(visits, subject.iteration === 'fail-fast' ? 1 : 20);
    assert.equal(container.size, 20 - visits);
  });
}

function testPrinting(subject) {
  const { name } = subject.Class;

  it('prints as Map and Set do, under its own name', () => {
    const container = subject.filled(0, 3);
    const native = subject.isMap ? new Map(container) : new Set(container);
    const options = { breakLength: Infinity };
    assert.equal(inspect(container, options), inspect(native, options).replace(/^\w+/, name));
    assert.equal(inspect({ container }, { depth: 0 }), `{ container: [${name}(3)] }`);
    assert.equal(Object.prototype.toString.call(container), `[object ${name}]`);
    assert(Array.isArray(container.toJSON()));
  });

  it('prints the name of a subclass, and no insides of an iterator or a handle', () => {
    class Cache extends subject.Class {}
    assert.equal(inspect(new Cache()), 'Cache(0) {}');
    const container = subject.filled(0, 3);
    assert.equal(inspect(container.keys()), 'Object [Iterator] {}');
    const handle = container.find(subject.pool.keys[0]);
    assert.equal(inspect(handle), inspect({ key: handle.key, value: handle.value }));
  });
}

function testValues(subject) {
  it('stores any value', () => {
    const [key, other] = subject.pool.keys;
    for (const value of subject.values) {
      const map = subject
        .create([[key, value]])
        .set(other, 1)
        .set(other, value);
      assert.equal(map.has(key), true);
      assert.equal(map.insert(key, 1), false);
      assert.equal(map.get(key), value);
      assert.equal(map.find(other).value, value);
      assert.equal(map.getOrInsert(key, 1), value);
      assert.equal(map.getOrInsertComputed(key, assert.fail), value);
      assert.deepEqual([...map.clone().values()], [value, value]);
      assert.equal(map.delete(key), true);
    }
  });
}

export function testInterface(subject) {
  testConstructor(subject);
  testIteration(subject);
  testPrinting(subject);
  if (subject.isMap) testValues(subject);

  it('refuses a callback that is no function, even when it would not be called', () => {
    assert.throws(() => subject.create().forEach(), TypeError);
    assert.throws(() => subject.create().deleteIf('test'), TypeError);
    if (subject.isMap) {
      const [key] = subject.pool.keys;
      assert.throws(() => subject.filled(0, 1).getOrInsertComputed(key, 1), TypeError);
    } else {
      assert.throws(() => subject.create().union([]), /^TypeError: .*set-like/);
    }
  });

  if (subject.refusedKeys.length === 0) return;

  it('refuses to insert a bad key, and reports it as absent', () => {
    for (const size of [1, 40]) {
      const container = subject.filled(0, size);
      for (const key of subject.refusedKeys) {
        const refuse = (work) => subject.assertRefused(work, isBadKeyError, container);
        refuse(() => subject.put(container, key));
        refuse(() => container.insert(key, 0));
        if (subject.hasFindOrInsert) refuse(() => container.findOrInsert(key, 0));
        refuse(() => subject.create([...container, subject.itemOf({ key, value: 0 })]));
        assert.equal(container.has(key), false);
        assert.equal(container.find(key), undefined);
        assert.equal(container.delete(key), false);
        if (subject.isMap) {
          refuse(() => container.getOrInsert(key, 0));
          assert.equal(container.get(key), undefined);
        }
        if (!subject.is('tree')) continue;
        for (const query of ['floor', 'ceiling', 'lower', 'higher', 'rank', 'split']) {
          refuse(() => container[query](key));
        }
      }
    }
  });
}
