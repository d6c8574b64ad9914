/** Freezes all that own properties reach, except typed arrays, which cannot be frozen. */
export function freezeDeeply(root) {
  const seen = new Set([root]);
  for (const object of seen) {
    if (ArrayBuffer.isView(object)) continue;
    for (const key of Reflect.ownKeys(Object.freeze(object))) {
      const { value } = Object.getOwnPropertyDescriptor(object, key);
      if (typeof value === 'object' && value !== null) seen.add(value);
    }
  }
  return root;
}
