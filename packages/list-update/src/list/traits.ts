/** The traits that ListMap and ListSet share. */
export const LIST_TRAITS = {
  tag: 'list-update',
  kinds: ['list-update', 'associative', 'container'],
  orderPreserving: false,
  reverseIteration: false,
  invalidation: 'point',
  deleteCanThrow: false,
  splitJoinCanThrow: false,
} as const;
