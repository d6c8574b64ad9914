const specimens: unknown[] = [];

/**
 * Keeps objects alive for good. V8 discards the code that it compiled for a class when it collects
 * the last instance, which for iterators and cursors would be every full collection.
 */
export function keepShapes(...objects: unknown[]): void {
  specimens.push(objects);
}

/** Keeps the shapes of an ordered container that has an entry, its iterators and its cursors. */
export function keepOrderedShapes(specimen: { keys(): unknown; first(): unknown }): void {
  keepShapes(specimen, specimen.keys(), specimen.first());
}
