/**
 * Gives a class the shape that ECMAScript gives `Map` and `Set`, where class syntax cannot: its
 * methods are own properties of its prototype, the tag is a plain property, and `method` also
 * goes by the `aliases`.
 */
export function likeBuiltIn(
  Class: { prototype: { readonly [Symbol.toStringTag]: string } },
  method: unknown,
  aliases: PropertyKey[],
): void {
  const { prototype } = Class;
  Object.defineProperties(prototype, {
    ...Object.getOwnPropertyDescriptors(Object.getPrototypeOf(prototype)),
    ...Object.getOwnPropertyDescriptors(prototype),
  });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: prototype[Symbol.toStringTag] });
  for (const alias of aliases) {
    Object.defineProperty(prototype, alias, { value: method, writable: true, configurable: true });
  }
}
