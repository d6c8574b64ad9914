// What each structure promises about its own insides. Key order is checked against the model.
import assert from 'node:assert/strict';
import { coderOf, STALE } from '@pbds/core-policies/authoring';
import { MAX_WIDTH, MIN_WIDTH } from '../src/shared/runs/widths.js';
import { ENGINE } from '../src/shared/abstract-special.js';

function check(condition, message) {
  if (!condition) assert.fail(message);
}

const engineOf = (container) => container[ENGINE] ?? container.engine;

/** Checks which arrays a run has, their lengths, and its codes. Returns its length. */
function checkRun(engine, run, isBranch) {
  const { codes, keys, items, counts, skip } = run;
  const { length } = codes ?? keys;
  const coder = coderOf(engine.compare);
  check((codes !== null) === (coder !== undefined), 'codes where the order has them');
  check((keys === null) === (engine.kind === 'number'), 'numbers are stored once');
  check((items !== null) === (isBranch || !engine.isSet), 'a set has no values');
  check((counts !== null) === (isBranch || engine.ties === 'count'), 'counts where they vary');
  for (const array of [keys, items, counts]) check(!array || array.length === length, 'lengths');
  codes?.forEach((code, index) => {
    const key = engine.keyIn(run, index);
    check(code === engine.codeOf(skip > 0 ? key.slice(skip) : key), "a code is its key's");
    if (skip > 0) check(engine.compare(key.slice(0, skip), keys[0].slice(0, skip)) === 0, 'skip');
    check(index === 0 || codes[index - 1] <= code, 'codes ascend');
  });
  return length;
}

/** Checks a B-tree's depth, widths, counts, codes, separators and owners. Returns its height. */
export function checkBTree(container) {
  const engine = engineOf(container);
  const visit = (node, parent) => {
    const width = checkRun(engine, node, node.height > 0);
    check(width <= MAX_WIDTH, 'not too wide');
    check(width >= (parent ? MIN_WIDTH : node.height > 0 ? 2 : 1), 'not too narrow');
    check(node.size === (node.counts?.reduce((a, b) => a + b) ?? width), 'size');
    check(node.counts?.every((count) => count > 0) ?? true, 'counts are positive');
    check(node.owner === engine.owner || node.owner.isRetired, 'no node has a foreign owner');
    if (engine.summary && parent && node.summary === STALE) {
      check(parent.summary === STALE, 'staleness reaches the root');
    }
    if (node.height === 0) return;
    node.items.forEach((child, index) => {
      check(child.height === node.height - 1, 'leaves are equally deep');
      check(node.counts[index] === child.size, 'child count');
      check(
        Object.is(engine.keyIn(node, index), engine.keyIn(child, child.width - 1)),
        'a separator is the greatest key below it',
      );
      visit(child, node);
    });
  };
  check(engine.size === engine.root.size, 'tree size');
  if (engine.size > 0) visit(engine.root, null);
  return engine.root.height + 1;
}

/** Checks that no node which some tree may change in place is in another. Returns the node count. */
export function checkOwnership(containers) {
  const holders = new Map();
  const visit = (node) => {
    holders.set(node, (holders.get(node) ?? 0) + 1);
    if (node.height > 0) node.items.forEach(visit);
  };
  for (const container of containers) visit(engineOf(container).root);
  for (const [node, count] of holders) {
    check(count === 1 || node.owner.isRetired, 'a shared node has no living owner');
  }
  return holders.size;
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
  check(engine.size === 0 || checkRun(engine, engine.run, false) === engine.size, 'entry count');
  check(engine.midpoints === null || engine.midpoints.size === engine.size, 'midpoints are fresh');
}
