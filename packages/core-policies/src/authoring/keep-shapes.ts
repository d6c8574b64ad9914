const specimens: unknown[] = [];

/**
 * Keeps objects alive for good. V8 discards the code that it compiled for a class when it collects
 * the last instance, which for iterators and cursors would be every full collection.
 * Call it only where a whole program measures a gain.
 */
export function keepShapes(...objects: unknown[]): void {
  specimens.push(objects);
}

/** Keeps the shapes of a map or set that holds `key`, of its iterators and of its handles. */
export function keepShapesOf<K>(
  specimen: { keys(): unknown; find(key: K): unknown },
  key: K,
): void {
  keepShapes(specimen, specimen.keys(), specimen.find(key));
}
