/* The structure of each heap, checked from the inside. */
import assert from 'node:assert/strict';

/** The engine under a heap, which is its one property with a symbol for a key. */
function engineOf(heap) {
  return heap[Object.getOwnPropertySymbols(heap)[0]];
}

/** The node behind a handle of a linked heap, which is kept in the same way. */
const nodeOf = engineOf;

// Cheaper than `assert` in loops that run after every step.
function demand(condition, message) {
  if (!condition) assert.fail(message);
}

/** Whether `a` must pop before `b`, judged by the policies alone. */
function outranks({ compare }, a, b) {
  return (compare(a.value, b.value) || a.stamp - b.stamp) < 0;
}

/** Checks a kernel. `mustPrecede` judges two items without it. */
function checkKernel(kernel, mustPrecede = () => false) {
  const { items, size } = kernel;
  demand(
    items.slice(size).every((item) => item === undefined || typeof item === 'number'),
    'A vacant slot holds an item.',
  );
  demand(items.length <= 8 * size + 256, 'The storage has not shrunk.');
  for (let slot = 1; slot < size; slot++) {
    const parent = kernel.parentOf(slot);
    demand(!mustPrecede(items[slot], items[parent]), 'A child precedes its parent.');
    demand(!(kernel.codes?.[slot] < kernel.codes?.[parent]), "A code is below its parent's.");
  }
  if (kernel.firstChildOf(1) === 5) checkPadding(kernel.codes, size);
}

function checkPadding(priorities, size) {
  const padding = priorities.slice(size);
  demand(padding.length >= 3 && padding.every((each) => each === Infinity), 'Bad padding.');
}

/** Checks a `HeapArray`. `entryOf` gives an item's value, and its stamp if it has one. */
function checkArray({ kernel, order }, policies, entryOf) {
  checkKernel(kernel, (a, b) => outranks(policies, entryOf(a), entryOf(b)));
  for (let slot = 0; kernel.codes && slot < kernel.size; slot++) {
    const code = order.coder(entryOf(kernel.items[slot]).value);
    demand(kernel.codes[slot] === code, 'A code is not that of its item.');
  }
}

export function checkBinary(heap) {
  const { policies } = heap;
  checkArray(engineOf(heap).array, policies, (item) => (policies.stable ? item : { value: item }));
}

export function checkPriorityMap(map) {
  const { array, index } = engineOf(map);
  checkArray(array, map.policies, (entry) => entry);
  assert.equal(index.size, map.size);
  demand(!(index.primitives?.size > 2 * map.size + 64), 'The index keeps too many removed keys.');
  array.toArray().forEach((entry, slot) => {
    demand(entry.slot === slot, 'An entry has the wrong slot.');
    demand(index.get(entry.key) === entry, 'The index has lost an entry.');
  });
}

export function checkNumeric(heap) {
  checkKernel(engineOf(heap).kernel);
}

export function checkIndexed(heap) {
  const { ids, places, priorities, size } = engineOf(heap);
  for (let slot = 0; slot < size; slot++) {
    demand(!(priorities[slot] < priorities[(slot - 1) >> 2]), 'A child precedes its parent.');
    demand(places[ids[slot]] === slot + 1, 'A wrong place.');
  }
  assert.equal(places.filter(Boolean).length, size);
  checkPadding(priorities, size);
  demand(priorities.length <= 8 * size + 256, 'The storage has not shrunk.');
}

function listFrom(first) {
  const nodes = [];
  for (let node = first; node !== null; node = node.sibling) nodes.push(node);
  return nodes;
}

/** Checks links, order, memberships, the top and the size, and gives each node to `checkShape`. */
function checkForest(heap, roots, checkShape) {
  const { policies } = heap;
  const { top, membership } = engineOf(heap);
  demand(roots.length === 0 ? top === null : roots.includes(top), 'The top is not a root.');
  for (const root of roots) {
    demand(root.previous === null, 'A root has a parent.');
    demand(!outranks(policies, root, top), 'A root precedes the top.');
  }
  const nodes = [...roots];
  for (const node of nodes) {
    const children = listFrom(node.child);
    demand(node.membership.resolve() === membership, 'A node has the wrong membership.');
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

/* Costs that no comparison shows. */

/** The number of ids that an `IndexedHeap` has room for. */
export function roomForIds(heap) {
  return engineOf(heap).places.length;
}

/** The number of links from the node of a handle to the membership of its heap. */
export function membershipDepth(handle) {
  let depth = 0;
  for (let each = nodeOf(handle).membership; each.parent !== null; each = each.parent) depth++;
  return depth;
}

/** Calls `onWrite` whenever the node of a handle gets a rank, and gives its present one. */
export function watchRank(handle, onWrite) {
  let { rank } = nodeOf(handle);
  const set = (value) => (onWrite(), (rank = value));
  Object.defineProperty(nodeOf(handle), 'rank', { get: () => rank, set });
  return rank;
}
