import {
  byModulo,
  collisionTrigger,
  hashBy,
  HashMap,
  HashSet,
  Int32HashMap,
  Int32HashSet,
  loadTrigger,
  primeSizes,
  ProbingHashMap,
  ProbingHashSet,
  quadraticProbe,
  structural,
  type MapContainer,
  type SetContainer,
  type Trigger,
} from '@pbds/hash';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
function typeOf<Actual>(_value: Actual) {
  return { is<Expected>(..._mismatch: Same<Actual, Expected> extends true ? [] : [never]) {} };
}

// Each class stands in for the built-in, and meets the shared contract.
const maps: (Map<number, string> & MapContainer<number, string>)[] = [
  new HashMap<number, string>(),
  new ProbingHashMap<number, string>(),
  new Int32HashMap<string>(),
];
const sets: (Set<number> & SetContainer<number>)[] = [
  new HashSet<number>(),
  new ProbingHashSet<number>(),
  new Int32HashSet(),
];

// Traits are literal.
typeOf(HashMap.traits.invalidation).is<'point'>();
typeOf(new ProbingHashSet().traits.tag).is<'probing-hash'>();

// Keys and values are inferred, and `structural` does not widen them.
typeOf(new HashMap([['a', 1]])).is<HashMap<string, number>>();
typeOf(new HashSet([[1, 2]], structural)).is<HashSet<number[]>>();
typeOf(new Int32HashMap(null, { values: Int32Array }).get(1)).is<number | undefined>();
typeOf(HashMap.groupBy([1], String)).is<HashMap<string, number[]>>();
typeOf(new HashSet([1]).union(new Set(['a']))).is<HashSet<number | string>>();
typeOf(new ProbingHashSet([1]).difference(new Set(['a']))).is<ProbingHashSet<number>>();
new Int32HashSet().union(new Set([1])).capacity;

const board: Map<[number, number], string> = new HashMap(null, structural);
const cells: Set<[number, number]> = new ProbingHashSet(null, { ...structural, expectedSize: 9 });
typeOf(structural.hash.call(null, [1])).is<number>();
typeOf(structural.equals.bind(null, [1])('a')).is<boolean>();
const byDay = hashBy((day: Date) => day.toDateString());
const days: Map<Date, string> = new HashMap(null, byDay);
typeOf(new HashSet(null, byDay)).is<HashSet<Date>>();
// @ts-expect-error The selector takes dates.
new HashSet<string>(null, byDay);

// Every option takes `undefined`, also under exactOptionalPropertyTypes.
const none = undefined;
const common = { hash: none, equals: none, reduce: none, sizes: none, trigger: none };
new HashMap(null, { ...common, storeHash: none, expectedSize: none, bucketOf: none });
new ProbingHashMap(null, { ...common, probe: none, slotOf: none });
new Int32HashMap(null, { values: none, expectedSize: none, trigger: none });
loadTrigger({ min: none, max: none });
collisionTrigger({ load: none });

// Built-in policies and a user's fit the same options.
const eager: Trigger = {
  create: () => ({
    afterInsert: (size, capacity) => (size > capacity ? 'grow' : undefined),
    afterDelete() {},
  }),
};
const tuned = new HashMap<string, number>(null, { reduce: byModulo, trigger: eager });
new HashMap<string, number>(null, tuned.policies);
new HashSet<string>(null, { hash: (key) => key.length, trigger: collisionTrigger() });
new ProbingHashSet(null, { probe: quadraticProbe, sizes: primeSizes(), trigger: loadTrigger() });

// @ts-expect-error A chained table has no probe.
new HashMap(null, { probe: quadraticProbe });
// @ts-expect-error A probing table has no buckets.
new ProbingHashMap(null, { bucketOf: () => 0 });
// @ts-expect-error A hash is a number.
new HashSet<string>(null, { hash: (key) => key });
// @ts-expect-error Policies are read-only.
tuned.policies.storeHash = false;
// @ts-expect-error A handle into a hash table cannot move.
tuned.find('a')!.next();
// @ts-expect-error A hash table has no order to ask about.
tuned.floor('a');
// @ts-expect-error A set's handle has no value.
new HashSet([1]).find(1)!.value;
// @ts-expect-error Its keys are numbers.
new Int32HashSet().add('1');
// @ts-expect-error Strings cannot be stored unboxed.
new Int32HashMap<string>(null, { values: Float64Array });
// @ts-expect-error Nor can numbers in other typed arrays.
new Int32HashMap(null, { values: Uint8Array });

// Several selectors share one key type.
typeOf(
  new HashSet(
    null,
    hashBy(
      (day: Date) => day.getMonth(),
      (day) => day.getDate(),
    ),
  ),
).is<HashSet<Date>>();
// @ts-expect-error Every selector is a function.
hashBy((day: Date) => day.getMonth(), 'date');

// A subclass may give `holds` and `derive` a meaning of its own, or use and override the inherited.
class Rules extends HashSet<string> {
  override holds(low: number, high: number): string[] {
    return [...this].slice(low, high);
  }
  override derive = (): number => this.size;
}
typeOf(new Rules().holds(0, 1)).is<string[]>();
class Logged<K> extends ProbingHashSet<K> {
  protected override holds(key: K): boolean {
    return super.holds(key);
  }
  protected override derive(keys: Iterable<K>): this {
    return super.derive(keys);
  }
}
class Evens extends Int32HashSet {
  evens() {
    const derived = this.derive([...this].filter((key) => this.holds(key) && key % 2 === 0));
    const held = this.holds(0);
    typeOf(held).is<boolean>();
    // @ts-expect-error Its keys are numbers.
    this.holds('0');
    return derived;
  }
}
typeOf(new Evens().evens()).is<Evens>();

// findOrInsert always gives a handle.
new HashMap<string, number>().findOrInsert('a', 0).value++;
typeOf(new Int32HashMap<string>().findOrInsert(1, 'a').value).is<string>();
typeOf(new ProbingHashSet<string>().findOrInsert('a').key).is<string>();
// @ts-expect-error A map needs the value to insert.
new ProbingHashMap<string, number>().findOrInsert('a');
// @ts-expect-error A set's handle has no value.
new HashSet([1]).findOrInsert(1).value;
