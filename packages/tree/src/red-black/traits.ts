/** What the map and the set of this structure guarantee. */
export const structureTraits = {
  tag: 'red-black-tree',
  kinds: ['red-black-tree', 'tree', 'branch', 'associative', 'container'],
  orderPreserving: true,
  reverseIteration: true,
  invalidation: 'range',
  deleteCanThrow: false,
  splitJoinCanThrow: false,
} as const;
