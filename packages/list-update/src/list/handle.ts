import { AbstractHandle } from '@pbds/core-policies/authoring';
import { annexOf, checkUnlocked, hit, offsetOfStored, type List } from './engine.js';

/** A handle into a list. Entries move all the time, so it keeps the key and not a place. */
class ListHandle<K, V> extends AbstractHandle<K, V> {
  constructor(
    private list: List<K> | undefined,
    private stored: K | undefined,
    /** How many slots after its key an entry's value lies. */
    private readonly valueField: 0 | 1,
  ) {
    super();
  }

  get valid(): boolean {
    return this.list !== undefined;
  }

  get key(): K {
    this.check();
    return this.stored as K;
  }

  get value(): V {
    const slot = this.valueSlot();
    return this.list!.slots[slot] as V;
  }

  set value(value: V) {
    const slot = this.valueSlot();
    if (this.valueField === 0) throw new TypeError('A set has no values to write.');
    checkUnlocked(this.list!);
    this.list!.slots[slot] = value;
  }

  /** Called when the entry is removed. */
  end(): void {
    this.list = this.stored = undefined;
  }

  private valueSlot(): number {
    const { key } = this;
    return offsetOfStored(this.list!, key) + this.valueField;
  }
}

/** `find`. An entry has one handle, made when it is first asked for. */
export function findHandle<K, V>(
  list: List<K>,
  key: K,
  valueField: 0 | 1,
): ListHandle<K, V> | undefined {
  const offset = hit(list, key);
  if (offset < 0) return undefined;
  const stored = list.slots[offset] as K;
  const { handles } = annexOf(list);
  let handle = handles.find((each) => Object.is(each.key, stored));
  if (!handle) handles.push((handle = new ListHandle(list, stored, valueField)));
  return handle as ListHandle<K, V>;
}
