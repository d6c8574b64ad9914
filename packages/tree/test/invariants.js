// What each structure promises about its own insides. Key order is checked against the model.
import assert from 'node:assert/strict';
import { STALE } from '@pbds/core-policies/authoring';

function check(condition, message) {
  if (!condition) assert.fail(message);
}

function checkDigests({ keys, digests, prefix }) {
  if (digests === null) return;
  check(digests.length === keys.length, 'one digest a key');
  keys.forEach((key, index) => {
    check(key.startsWith(prefix), 'every key has the prefix');
    check(index === 0 || digests[index - 1] <= digests[index], 'digests ascend');
  });
}

/** Checks a B-tree's depth, occupancy, counts, separators and parents. Returns its height. */
export function checkBTree({ engine }) {
  const visit = (node, parent) => {
    const width = node.keys.length;
    check(node.parent === parent, 'parent link');
    check(node.items.length === width, 'one item a key');
    check(width <= 4 * engine.width, 'not too wide');
    check(
      width >= (parent ? Math.max(2, Math.floor(engine.width / 3)) : node.counts ? 2 : 0),
      'not too narrow',
    );
    if (engine.summary && parent && node.summary === STALE) {
      check(parent.summary === STALE, 'staleness reaches the root');
    }
    checkDigests(node);
    if (node.counts === null) {
      check(node.size === width, 'leaf size');
      for (let index = width - node.tail; index < width; index++) {
        const bound = node.keys[index + 1] ?? node.keys.at(-1 - node.tail);
        check(node.keys[index] < bound, 'a tail ascends, and stays below the last merged key');
      }
      check((node.items === node.keys) === engine.isSet, 'a set stores its keys once');
      return 1;
    }
    check(node.counts.length === width, 'one count a child');
    let size = 0;
    const heights = node.items.map((child, index) => {
      check(node.counts[index] === child.size, 'child count');
      check(
        node.keys[index] === child.keys.at(-1 - child.tail),
        'a separator is the greatest key below it',
      );
      size += child.size;
      return visit(child, node);
    });
    check(node.size === size, 'branch size');
    check(new Set(heights).size === 1, 'leaves are equally deep');
    return heights[0] + 1;
  };
  check(engine.size === engine.root.size, 'tree size');
  return visit(engine.root, null);
}

/** Checks the sizes, parents and staleness of a binary tree. Returns its height. */
export function checkBinaryTree({ engine }) {
  const { anchor } = engine;
  check(anchor.size === 0 && !anchor.red && anchor.right === null, 'the anchor is untouched');
  check(engine.size === (anchor.left?.size ?? 0), 'tree size');
  let height = 0;
  for (const pending = [[anchor.left, anchor, 1]]; pending.length > 0;) {
    const [node, parent, depth] = pending.pop();
    if (node === null) continue;
    height = Math.max(height, depth);
    check(node.parent === parent, 'parent link');
    check(node.size === (node.left?.size ?? 0) + 1 + (node.right?.size ?? 0), 'subtree size');
    check('summary' in node === Boolean(engine.summary), 'a summary field only with the policy');
    if (node.summary === STALE) check(parent.summary === STALE, 'staleness reaches the root');
    pending.push([node.left, node, depth + 1], [node.right, node, depth + 1]);
  }
  return height;
}

/** Also checks colours, black heights and the bound on height. */
export function checkRedBlackTree(tree) {
  const blackHeight = (node) => {
    if (node === null) return 0;
    check(!(node.red && node.parent.red), 'no red child of a red node');
    const left = blackHeight(node.left);
    check(left === blackHeight(node.right), 'equal black heights');
    return left + (node.red ? 0 : 1);
  };
  check(checkBinaryTree(tree) <= 2 * Math.log2(tree.size + 1), 'height');
  check(!tree.engine.anchor.left?.red, 'black root');
  blackHeight(tree.engine.anchor.left);
}

export function checkSortedArray({ engine }) {
  check(engine.run.keys.length === engine.size, 'key count');
  check(engine.values.length === engine.size, 'value count');
  check((engine.values === engine.run.keys) === engine.isSet, 'a set stores its keys once');
  check(engine.midpoints === null || engine.midpoints.size === engine.size, 'midpoints are fresh');
  checkDigests(engine.run);
}
