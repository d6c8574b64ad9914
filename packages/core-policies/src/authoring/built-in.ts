const BRAND = Symbol.for('pbds.policy');

/** Brands a built-in policy, so that every copy of every package recognises it by `name`. */
export function builtIn<P extends object>(name: string, policy: P): P {
  return Object.defineProperty(policy, BRAND, { value: name });
}

/** The name under which a policy was branded, or `undefined` for a user's own. */
export function builtInName(policy: unknown): string | undefined {
  return (policy as { [BRAND]?: string } | undefined)?.[BRAND];
}
