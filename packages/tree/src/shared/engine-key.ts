/** The key of a special container's engine: a symbol, so that no field of a subclass can hide it. */
export const ENGINE: unique symbol = Symbol('engine');
