/** What the map and the set of this structure guarantee. */
export const structureTraits = {
  tag: 'b-tree',
  kinds: ['b-tree', 'tree', 'branch', 'associative', 'container'],
  orderPreserving: true,
  reverseIteration: true,
  invalidation: 'basic',
  deleteCanThrow: false,
  splitJoinCanThrow: false,
} as const;
