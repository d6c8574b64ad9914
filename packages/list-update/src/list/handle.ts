import { AbstractHandle } from '@pbds/core-policies/authoring';
import { annexOf, checkWritable, offsetOfStored } from './engine.js';
import { ANNEX, SLOTS, type Anchor, type List } from './fields.js';

/** A handle into a list. Entries move all the time, so it finds its own by the key. */
class ListHandle<K, V> extends AbstractHandle<K, V> {
  constructor(
    private readonly anchor: Anchor<K>,
    /** How many slots after its key an entry's value lies. */
    private readonly valueField: 0 | 1,
  ) {
    super();
    // Everyone who finds the entry gets this same handle, so nobody may edit it.
    Object.freeze(this);
  }

  get valid(): boolean {
    return this.anchor.list !== undefined;
  }

  get key(): K {
    this.check();
    return this.anchor.key as K;
  }

  get value(): V {
    const slot = this.valueSlot();
    return this.anchor.list![SLOTS][slot] as V;
  }

  set value(value: V) {
    const slot = this.valueSlot();
    if (this.valueField === 0) throw new TypeError('A set has no values to write.');
    const list = this.anchor.list!;
    checkWritable(list);
    list[SLOTS][slot] = value;
  }

  private valueSlot(): number {
    const { key } = this;
    return offsetOfStored(this.anchor.list!, key) + this.valueField;
  }
}

/** The handle of the entry at an offset. An entry has one, made when it is first asked for. */
export function handleAt<K, V>(list: List<K>, offset: number, valueField: 0 | 1): ListHandle<K, V> {
  const stored = list[SLOTS][offset] as K;
  let anchor = list[ANNEX]?.anchors.find((each) => Object.is(each.key, stored));
  if (!anchor) {
    anchor = { list, key: stored, handle: undefined };
    // A deeply frozen list cannot record the anchor, and will never remove its entry.
    if (!Object.isFrozen(list[SLOTS])) annexOf(list).anchors.push(anchor);
  }
  return (anchor.handle ??= new ListHandle(anchor, valueField)) as ListHandle<K, V>;
}
