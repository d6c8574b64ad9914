/** Where a public class keeps its engine. No field of a subclass can collide with a symbol. */
export const ENGINE = Symbol();
