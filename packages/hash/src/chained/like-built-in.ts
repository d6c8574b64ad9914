/**
 * Gives a prototype the shape that ECMAScript gives those of `Map` and `Set`, where class syntax
 * cannot: the tag is a plain property, and some methods are one function under several names.
 *
 * @param methods for each name, the method, own or inherited, to put on the prototype under it
 */
export function likeBuiltIn<P extends { readonly [Symbol.toStringTag]: string }>(
  prototype: P,
  methods: { [Name in keyof P]?: unknown },
): void {
  const tag = prototype[Symbol.toStringTag];
  Object.defineProperty(prototype, Symbol.toStringTag, { value: tag });
  for (const name of Reflect.ownKeys(methods)) {
    const value = methods[name as keyof P];
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
