/*
 * What a map or set may define, so that the set operations cost only the smaller side under an
 * equality of its own. The keys are symbols, so that no field of a user's subclass can hide them.
 */

/**
 * The key of a property that stands for the container's equality, such as its `equals` policy.
 * Two containers with the same value there, other than `undefined`, trust each other's `has`.
 */
export const EQUALITY: unique symbol = Symbol.for('pbds.equality');

/**
 * The key of a set's method `(keys: K[]) => K[]`. It gives the set's own keys that equal any of
 * these, in such an order that a set built from them iterates as this one does. They may repeat.
 */
export const OWN_KEYS: unique symbol = Symbol.for('pbds.ownKeys');
