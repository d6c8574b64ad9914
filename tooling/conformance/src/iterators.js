/* What every iterator of the library has in common with a Map's. */
import assert from 'node:assert/strict';

const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));

/** The helpers of ES2025, which Node 20 lacks, and whatever else this runtime has. */
const HELPERS = [
  ...'drop every filter find flatMap forEach map reduce some take toArray'.split(' '),
  ...Object.getOwnPropertyNames(ITERATOR_PROTOTYPE).filter((name) => name !== 'constructor'),
];

/** Checks the iterators that `open` makes. Each must give the same items, at least three. */
export function checkIterators(open, what) {
  const items = [...open()];
  assert(items.length >= 3, `${what} gives too few items for the test.`);

  const iterator = open();
  assert(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, iterator), what);
  for (const item of iterator) {
    assert.deepEqual(item, items[0]);
    break;
  }
  // A field may appear only at the first step.
  for (const name of HELPERS) {
    assert.equal(iterator[name], ITERATOR_PROTOTYPE[name], `${what} hides ${name}.`);
  }
  assert.deepEqual([...iterator], items.slice(1), `${what} does not go on after a break.`);

  if (!('take' in ITERATOR_PROTOTYPE)) return;
  const helped = open();
  assert.deepEqual(helped.take(1).toArray(), items.slice(0, 1), what);
  const rest = helped.drop(1).map((item) => [item]);
  assert.deepEqual(rest.toArray().flat(), items.slice(2), what);
}
