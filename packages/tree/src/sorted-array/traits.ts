/** What the map and the set of this structure guarantee. */
export const structureTraits = {
  tag: 'sorted-array',
  kinds: ['sorted-array', 'tree', 'branch', 'associative', 'container'],
  orderPreserving: true,
  reverseIteration: true,
  invalidation: 'basic',
  deleteCanThrow: true,
  splitJoinCanThrow: true,
} as const;
