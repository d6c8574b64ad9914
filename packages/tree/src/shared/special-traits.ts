/** What the containers with an interface of their own have in common. */
export const specialTraits = {
  shape: 'special',
  orderPreserving: true,
  reverseIteration: false,
  invalidation: 'basic',
  deleteCanThrow: false,
  splitJoinCanThrow: false,
} as const;
