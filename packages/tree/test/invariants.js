// What each structure promises about its own insides. Key order is checked against the model.
import assert from 'node:assert/strict';
import { coderOf, STALE } from '@pbds/core-policies/authoring';
import { ENGINE } from '../src/shared/abstract-special.js';

function check(condition, message) {
  if (!condition) assert.fail(message);
}

const engineOf = (container) => container[ENGINE] ?? container.engine;

/** The counted tree under a B-tree or a list. */
export const treeOf = (container) => engineOf(container).tree;

/** Checks which columns a keyed node has, their lengths, and its codes. */
function checkColumns(engine, node) {
  const { codes, keys, items, width } = node;
  check((codes !== null) === (coderOf(engine.compare) !== undefined), 'codes where there are any');
  check((keys === null) === (engine.kind === 'number'), 'numbers are stored once');
  check((items !== null) === (node.height > 0 || !engine.isSet), 'a set has no values');
  for (const column of [codes, keys]) check(!column || column.length === width, 'lengths');
  codes?.forEach((code, index) => {
    const key = engine.keyIn(node, index);
    check(code === engine.codeOf(key), "a code is its key's");
    check(index === 0 || codes[index - 1] <= code, 'codes ascend');
  });
}

/** Checks a counted tree's depth, widths, sizes, owners and staleness. Returns its height. */
export function checkCountedTree(container, checkNode = () => {}) {
  const tree = treeOf(container);
  const { min, leaf, branch, wide, wideFrom } = tree.widths;
  const checked = new Set();
  const visit = (node, parent) => {
    const { width, height } = node;
    check(width >= (parent ? min : height > 0 ? 2 : 1), 'not too narrow');
    check(width <= (wideFrom < Infinity ? wide : height > 0 ? branch : leaf), 'not too wide');
    check(node.owner === tree.owner || node.owner.isRetired, 'no node has a foreign owner');
    if (parent) {
      check(node.owner.isRetired || !parent.owner.isRetired, 'what is owned has an owned parent');
      check(!node.isWritable || parent.isWritable, 'what is writable has a writable parent');
      check(node.summary !== STALE || parent.summary === STALE, 'staleness reaches the root');
    }
    if (checked.has(node)) return check(node.owner.isRetired, 'a repeated node has no owner');
    checked.add(node);
    check((node.items?.length ?? width) === width, 'width');
    check((node.childSizes?.length ?? 0) === (height > 0 ? width : 0), 'a size for each child');
    check(node.size === (node.itemSizes?.reduce((a, b) => a + b) ?? width), 'size');
    check(node.itemSizes?.every((size) => size > 0) ?? true, 'sizes are positive');
    checkNode(node);
    if (height === 0) return;
    node.items.forEach((child, index) => {
      check(child.height === height - 1, 'leaves are equally deep');
      check(node.childSizes[index] === child.size, 'child size');
      visit(child, node);
    });
  };
  check(container.size === tree.size && tree.size === tree.root.size, 'tree size');
  if (tree.size > 0) visit(tree.root, null);
  return tree.root.height + 1;
}

/** Also checks the codes and the separators. */
export function checkBTree(container) {
  const engine = engineOf(container);
  return checkCountedTree(container, (node) => {
    checkColumns(engine, node);
    if (node.height === 0) return;
    node.items.forEach((child, index) =>
      check(
        Object.is(engine.keyIn(node, index), engine.keyIn(child, child.width - 1)),
        'a separator is the greatest key below it',
      ),
    );
  });
}

/** The distinct nodes of some containers. Checks that those that can be changed are in one place. */
export function nodesOf(...containers) {
  const nodes = new Set();
  const visit = (node) => {
    if (nodes.has(node)) return check(node.owner.isRetired, 'a shared node has no living owner');
    nodes.add(node);
    if (node.height > 0) node.items.forEach(visit);
  };
  for (const container of containers) visit(treeOf(container).root);
  return nodes;
}

/** As `nodesOf`, and returns their number. */
export const checkOwnership = (containers) => nodesOf(...containers).size;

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
  const { run, size } = engine;
  if (size > 0) checkColumns(engine, run);
  check(run.width === size && (run.items?.length ?? size) === size, 'entry count');
  check(run.summary === STALE || run.summary.size === size, 'midpoints are fresh');
}
