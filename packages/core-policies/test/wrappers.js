/* The smallest containers that the abstract classes allow: each keeps its entries in a `Map`. */
import { AbstractHandle, AbstractMap, AbstractSet } from '@pbds/core-policies/authoring';

class WrapperHandle extends AbstractHandle {
  constructor(map, key) {
    super();
    Object.assign(this, { map, key });
  }

  get valid() {
    return this.map.has(this.key);
  }

  get value() {
    this.check();
    return this.map.get(this.key);
  }
}

export class WrapperMap extends AbstractMap {
  traits = { shape: 'map' };
  [Symbol.toStringTag] = 'WrapperMap';

  constructor(entries) {
    super();
    this.map = new Map(entries);
  }

  get size() {
    return this.map.size;
  }

  set(key, value) {
    this.map.set(key, value);
  }

  find(key) {
    return this.map.has(key) ? new WrapperHandle(this.map, key) : undefined;
  }

  entries() {
    return this.map.entries();
  }
}

/** Keys are equal when `normalize`, if there is one, gives the same for them. */
export class WrapperSet extends AbstractSet {
  traits = { shape: 'set' };
  [Symbol.toStringTag] = 'WrapperSet';
  map = new Map();

  constructor(keys, normalize) {
    super();
    this.comparesLikeMap = normalize === undefined;
    this.normalize = normalize ?? ((key) => key);
    for (const key of keys) if (!this.has(key)) this.map.set(this.normalize(key), key);
  }

  get size() {
    return this.map.size;
  }

  has(key) {
    return this.map.has(this.normalize(key));
  }

  keys() {
    return this.map.values();
  }

  derive(keys) {
    return new WrapperSet(keys, this.comparesLikeMap ? undefined : this.normalize);
  }
}
