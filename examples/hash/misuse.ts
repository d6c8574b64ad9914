// A hash table has no key order, so code that needs one does not compile. JavaScript throws.
import assert from 'node:assert/strict';
import { HashSet } from '@pbds/hash';
import { BTreeSet } from '@pbds/tree';

const table = new HashSet([1, 2, 3]);
const handle = table.find(1)!;

// @ts-expect-error A handle points at one entry, and cannot move to the next.
assert.throws(() => handle.next(), TypeError);
// @ts-expect-error deleteAt returns the next entry, and a table has none.
assert.throws(() => table.deleteAt(handle), TypeError);

// On a tree, both make sense.
const tree = new BTreeSet(table);
assert.equal(tree.find(1)!.next()!.key, 2);
assert.equal(tree.deleteAt(tree.find(2)!)!.key, 3);
