import { mixIn } from '../shared/container.js';

/**
 * Gives a class the shape that ECMAScript gives `Map` and `Set`, where class syntax cannot: its
 * methods are its own, the tag is a plain property, and one method has several names.
 */
export function likeBuiltIn(
  Class: { prototype: { readonly [Symbol.toStringTag]: string } },
  method: unknown,
  aliases: PropertyKey[],
): void {
  const { prototype } = Class;
  mixIn(Class, Object.getPrototypeOf(Class));
  Object.defineProperty(prototype, Symbol.toStringTag, { value: prototype[Symbol.toStringTag] });
  for (const alias of aliases) {
    Object.defineProperty(prototype, alias, { value: method, writable: true, configurable: true });
  }
}
