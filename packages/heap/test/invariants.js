/* The structure of each heap, checked from the inside. */
import assert from 'node:assert/strict';

/** The engine under a heap, which is its one property with a symbol for a key. */
export function engineOf(heap) {
  return heap[Object.getOwnPropertySymbols(heap)[0]];
}

/** The node behind a handle of a linked heap, which is kept in the same way. */
export const nodeOf = engineOf;

// Cheaper than `assert` in loops that run after every step.
function demand(condition, message) {
  if (!condition) assert.fail(message);
}

/** Whether `a` must pop before `b`, judged by the policies alone. */
function outranks({ compare }, a, b) {
  return (compare(a.value, b.value) || a.stamp - b.stamp) < 0;
}

/** Checks a `HeapArray`. `entryOf` gives an item's value, and its stamp if it has one. */
function checkArray(array, policies, entryOf) {
  const { items, codes, sides, size, coder } = array;
  const entry = (slot) => ({ stamp: 0, ...entryOf(array.at(slot)) });
  demand(items.length === size + 1 && items[0] === undefined, 'The array holds a stray item.');
  demand(codes.length <= 8 * size + 128, 'The storage has not shrunk.');
  for (let slot = 1; slot <= size; slot++) {
    demand(codes[slot] === (coder?.(entry(slot).value) ?? 0), 'A code is not that of its item.');
    if (slot === 1) continue;
    demand(!outranks(policies, entry(slot), entry(slot >> 1)), 'A child precedes its parent.');
  }
  for (let left = 2; left <= size; left += 2) {
    const smaller = left + sides[left >> 1];
    demand(smaller <= size, 'A side points past the end.');
    if (left === size) break;
    demand(!outranks(policies, entry(smaller ^ 1), entry(smaller)), 'A side is the larger child.');
  }
}

export function checkBinary(heap) {
  const { policies } = heap;
  checkArray(engineOf(heap).array, policies, (item) => (policies.stable ? item : { value: item }));
}

export function checkPriorityMap(map) {
  const { array, index } = engineOf(map);
  checkArray(array, map.policies, ({ value }) => ({ value }));
  assert.equal(index.size, array.size);
  demand(!(index.primitives?.size > 2 * map.size + 64), 'The index keeps too many removed keys.');
  for (let slot = 1; slot <= array.size; slot++) {
    const entry = array.at(slot);
    demand(entry.slot === slot, 'An entry has the wrong slot.');
    demand(index.get(entry.key) === entry, 'The index has lost an entry.');
  }
}

function listFrom(first) {
  const nodes = [];
  for (let node = first; node !== null; node = node.sibling) nodes.push(node);
  return nodes;
}

/** Checks links, order, owners, the top and the size, and gives each node to `checkShape`. */
function checkForest(heap, roots, checkShape) {
  const { policies } = heap;
  const { top, owner } = engineOf(heap);
  demand(roots.length === 0 ? top === null : roots.includes(top), 'The top is not a root.');
  for (const root of roots) {
    demand(root.previous === null, 'A root has a parent.');
    demand(!outranks(policies, root, top), 'A root precedes the top.');
  }
  const nodes = [...roots];
  for (const node of nodes) {
    const children = listFrom(node.child);
    demand(node.owner.resolve() === owner, 'A node has the wrong owner.');
    children.forEach((child, index) => {
      demand(child.previous === (children[index - 1] ?? node), 'A back link is wrong.');
      demand(!outranks(policies, child, node), 'A child precedes its parent.');
      nodes.push(child);
    });
    checkShape(node, children);
  }
  assert.equal(nodes.length, heap.size);
}

function checkDescendingRanks(children) {
  const inOrder = children.every((child, index) => child.rank === children.length - 1 - index);
  demand(inOrder, 'The ranks of some children do not count down to 0.');
}

export function checkPairing(heap) {
  const roots = listFrom(engineOf(heap).top);
  demand(roots.length <= 1, 'The top has a sibling.');
  checkForest(heap, roots, () => {});
}

/** Checks a binomial forest, and gives the digits of its counter, lowest first. */
function checkCounter(heap) {
  const { roots, twos } = engineOf(heap);
  const digits = [];
  for (let rank = 0; 2 * rank < roots.length; rank++) {
    const [first, second] = roots.slice(2 * rank);
    const trees = [first, second].filter(Boolean);
    demand(first || !second, 'A rank has a second tree but no first.');
    demand(
      trees.every((root) => root.rank === rank && !root.sibling),
      'A root is misplaced.',
    );
    demand(((twos >> rank) & 1) === Number(trees.length === 2), 'A digit 2 is misrecorded.');
    digits.push(trees.length);
  }
  checkForest(heap, roots.filter(Boolean), (node, children) => {
    demand(node.rank === children.length, 'A rank is not the number of children.');
    checkDescendingRanks(children);
  });
  return digits.join('');
}

export function checkBinomial(heap) {
  assert.doesNotMatch(checkCounter(heap), /2/);
}

export function checkRcBinomial(heap) {
  assert.doesNotMatch(checkCounter(heap), /21*2/, 'Two digits 2 have no 0 between them.');
}

export function checkThin(heap) {
  const { head, tail } = engineOf(heap);
  const roots = listFrom(head);
  demand(tail === (roots.at(-1) ?? null), 'The list of roots has the wrong end.');
  checkForest(heap, roots, (node, children) => {
    const isThin = node.rank === children.length + 1;
    demand(node.rank === children.length || isThin, 'A node is neither thick nor thin.');
    demand(!isThin || node.previous !== null, 'A root is thin.');
    checkDescendingRanks(children);
  });
}

/** The 4-ary array under NumericHeap and IndexedHeap. */
export function checkPriorities(heap) {
  const { size } = heap;
  const { priorities } = engineOf(heap);
  for (let slot = 1; slot < size; slot++) {
    demand(priorities[(slot - 1) >> 2] <= priorities[slot], 'A child precedes its parent.');
  }
  const padding = priorities.subarray(size);
  demand(padding.length >= 3 && padding.every((each) => each === Infinity), 'Bad padding.');
  demand(priorities.length <= 8 * size + 256, 'The storage has not shrunk.');
}

export function checkIndexed(heap) {
  const { ids, places, size } = engineOf(heap);
  checkPriorities(heap);
  for (let slot = 0; slot < size; slot++) demand(places[ids[slot]] === slot + 1, 'A wrong place.');
  assert.equal(places.filter(Boolean).length, size);
}
