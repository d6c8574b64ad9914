import assert from 'node:assert/strict';
import { STALE } from '@pbds/core-policies/authoring';
import { codePointAccess } from '@pbds/trie';

/** Which of its three forms a branch has. */
function formOf(branch) {
  if (typeof branch.content === 'number') return 'packed';
  return branch.first === null ? 'sparse' : 'bitmap';
}

/** A key's labels, read through the policy and not through the engine. */
function labelsOf(access, key) {
  const labels = [];
  for (let i = 0, length = access.length(key); i < length; i++) {
    const symbol = access.symbolAt(key, i);
    labels.push(symbol + 1);
    // A surrogate pair takes two indexes, and no branch may use the second.
    if (access === codePointAccess && symbol > 0xffff) labels.push(null);
  }
  labels.push(0);
  return labels;
}

function checkStorage(branch, edges) {
  const slots = [branch.first, branch.second, branch.third, branch.fourth];
  const fitsPacked = edges.length <= 4 && edges.every(([label]) => label < 128);
  assert.equal(formOf(branch) === 'packed', fitsPacked, 'a branch is packed whenever it can be');
  const children = slots.filter((slot) => slot !== null && typeof slot === 'object');
  assert.equal(children.length, fitsPacked ? edges.length : 0, 'no slot keeps an old child');
}

/** Checks a subtree, and gives the labels of its first key. */
function checkBranch(branch, policies) {
  const edges = branch.edges();
  checkStorage(branch, edges);
  assert.equal('summary' in branch, policies.summary !== undefined);
  for (let ranked = branch.ranking; ranked; ranked = ranked.next) {
    assert.ok(branch.summary !== STALE && ranked.node.parent === branch, 'a ranking is current');
  }
  if (branch.leaders) assert.notEqual(branch.summary, STALE, 'leaders are current');
  let size = 0;
  let first;
  let previous = -1;
  for (const [label, child] of edges) {
    assert.ok(label > previous, 'labels ascend');
    assert.ok(child.parent === branch && branch.child(label) === child, 'links agree');
    if (!child.isEntry) {
      assert.ok(child.degree >= 2 && child.depth > branch.depth, 'paths are compressed');
      assert.ok(child.summary !== STALE || branch.summary === STALE, 'staleness reaches the root');
    }
    const labels = child.isEntry
      ? labelsOf(policies.access, child.key)
      : checkBranch(child, policies);
    first ??= labels;
    assert.equal(labels[branch.depth], label);
    for (let i = 0; i < branch.depth; i++) assert.equal(labels[i], first[i]);
    size += child.size;
    previous = label;
  }
  assert.equal(branch.size, size);
  return first;
}

/** Throws unless every invariant that the engine lists holds. */
export function checkTrie(trie) {
  const { root } = trie.engine;
  assert.ok(root.depth === 0 && root.parent === trie.engine, 'the root belongs to the engine');
  assert.equal(root.size, trie.size);
  checkBranch(root, trie.policies);
}
