import { describeListConformance } from '@pbds/conformance/list';
import { TreeList } from '@pbds/tree';
import { checkCountedTree } from './invariants.js';
import { narrow } from './structures.js';

describeListConformance('TreeList', { Class: TreeList, check: checkCountedTree, size: 700 });
describeListConformance('TreeList of narrow nodes', {
  Class: narrow(TreeList),
  check: checkCountedTree,
  size: 100,
});
