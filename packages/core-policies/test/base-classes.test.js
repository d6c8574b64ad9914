import { inspect } from 'node:util';
import { InvalidHandleError } from '@pbds/core-policies';
import {
  AbstractIterator,
  inspectContainer,
  project,
  Projection,
} from '@pbds/core-policies/authoring';
import { describe, expect, it } from 'vitest';
import { WrapperMap, WrapperSet } from './wrappers.js';

describe('printing', () => {
  it('shows a map, a set and a queue as the runtime shows Map, Set and Array', () => {
    expect(inspect(new WrapperMap([['a', 1]]))).toBe("WrapperMap(1) { 'a' => 1 }");
    expect(inspect(new WrapperSet([1, 2]))).toBe('WrapperSet(2) { 1, 2 }');
    expect(inspect(new WrapperSet([]))).toBe('WrapperSet(0) {}');
    expect(inspectContainer(new WrapperSet([1]), 'queue', 2, {}, inspect)).toBe(
      'WrapperSet(1) [ 1 ]',
    );
  });

  it('reads no more of a container than it shows', () => {
    const endless = {
      size: 1e9,
      [Symbol.toStringTag]: 'Endless',
      *[Symbol.iterator]() {
        for (let key = 0; ; key++) yield key;
      },
    };
    expect(inspectContainer(endless, 'set', 2, { maxArrayLength: 2 }, inspect)).toBe(
      'Endless(1000000000) { 0, 1 } ... 999999998 more',
    );
  });

  it('shows the name of a subclass', () => {
    class Tagged extends WrapperSet {}
    Tagged.prototype[Symbol.toStringTag] = 'WrapperSet';
    class Cache extends Tagged {}
    expect(inspect(new Tagged([1]))).toBe('WrapperSet(1) { 1 }');
    expect(inspect(new Cache([1]))).toBe('Cache(1) { 1 }');
    expect(inspect(new (class extends Tagged {})([1]))).toBe('WrapperSet(1) { 1 }');
  });

  it('needs no inspect function', () => {
    expect(new WrapperMap([['a', 1]])[inspect.custom](2, {})).toBe('WrapperMap(1) [["a",1]]');
    expect(new WrapperSet([1])[inspect.custom]()).toBe('WrapperSet(1) [1]');
  });

  it('keeps to the depth', () => {
    const outer = new WrapperSet([new WrapperSet([{ a: 1 }])]);
    expect(inspect(outer, { depth: 0 })).toBe('WrapperSet(1) { [WrapperSet(1)] }');
    expect(inspect(outer, { depth: 1 })).toBe('WrapperSet(1) { WrapperSet(1) { [Object] } }');
    expect(inspect(outer, { depth: null })).toBe('WrapperSet(1) { WrapperSet(1) { { a: 1 } } }');
  });

  it('ends at a container that holds itself', () => {
    const map = new WrapperMap();
    map.set(1, map);
    expect(inspect(map, { depth: null })).toBe('WrapperMap(1) { 1 => [WrapperMap(1)] }');
  });

  it("recovers from a value's inspector that throws", () => {
    const map = new WrapperMap([[1, { [inspect.custom]: () => expect.unreachable() }]]);
    expect(() => inspect(map)).toThrow();
    map.set(1, 2);
    expect(inspect(map)).toBe('WrapperMap(1) { 1 => 2 }');
  });

  it('shows the entry of a handle, and not its container', () => {
    const map = new WrapperMap([['a', 1]]);
    const handle = map.find('a');
    expect(inspect(handle)).toBe("{ key: 'a', value: 1 }");
    map.map.clear();
    expect(JSON.stringify(handle)).toBe('{"valid":false}');
    expect(() => handle.value).toThrow(InvalidHandleError);
  });
});

describe('AbstractMap', () => {
  it('gives getOrInsert, for which undefined is a value', () => {
    const map = new WrapperMap([['a', undefined]]);
    expect([map.getOrInsert('a', 1), map.getOrInsert('b', 2)]).toEqual([undefined, 2]);
    expect(JSON.stringify(map)).toBe('[["a",null],["b",2]]');
  });

  it('gives getOrInsertComputed, whose callback sees 0 for -0 and may recurse', () => {
    const map = new WrapperMap();
    const fibonacci = (n) =>
      map.getOrInsertComputed(n, (key) =>
        key < 2 ? key : fibonacci(key - 1) + fibonacci(key - 2),
      );
    expect(fibonacci(-0)).toBe(0);
    expect(fibonacci(70)).toBe(190_392_490_709_135);
    expect(() => map.getOrInsertComputed(1, 'one')).toThrow(TypeError);
  });

  it('gives forEach', () => {
    const map = new WrapperMap([['a', 1]]);
    const calls = [];
    map.forEach(function (...args) {
      calls.push([this, ...args]);
    }, 'this');
    expect(calls).toEqual([['this', 1, 'a', map]]);
  });
});

describe('iterators', () => {
  it("inherit from the runtime's iterator prototype, and are iterable", () => {
    const iterator = new (class extends AbstractIterator {})();
    const prototype = Object.getPrototypeOf(Object.getPrototypeOf(new Map().keys()));
    expect(Object.getPrototypeOf(AbstractIterator.prototype)).toBe(prototype);
    expect(iterator[Symbol.iterator]()).toBe(iterator);
  });

  it('print without their fields', () => {
    const iterator = Object.assign(new (class extends AbstractIterator {})(), { engine: {} });
    expect(inspect(iterator)).toBe('Object [Iterator] {}');
  });

  it('project an entry', () => {
    const { keys, values, entries } = Projection;
    expect([keys, values, entries].map((each) => project(each, 'k', 'v'))).toEqual([
      'k',
      'v',
      ['k', 'v'],
    ]);
  });

  it("of a set's values give its keys", () => {
    expect([...new WrapperSet('ab').values()]).toEqual(['a', 'b']);
  });
});
