/**
 * Gives a new container, or just its fields, the subclass and the extra fields of `source`, without
 * calling a constructor whose parameters are unknown. Use only the result afterwards.
 */
export function likeSource<C extends object>(source: C, derived: object): C {
  const prototype = Object.getPrototypeOf(source);
  if (prototype === Object.getPrototypeOf(derived)) return derived as C;
  return Object.assign(Object.create(prototype), source, derived);
}
