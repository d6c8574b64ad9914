import { rmSync } from 'node:fs';

/** What every build has in common. */
export const shared = { target: 'es2022', platform: 'neutral', silent: true };

/** The options of a build that writes declarations alone. */
export function declarations(extraOptions = {}) {
  const compilerOptions = { ignoreDeprecations: '6.0', stripInternal: true, ...extraOptions };
  return { format: ['esm', 'cjs'], dts: { only: true, compilerOptions } };
}

/**
 * The tsup configuration of a published package.
 *
 * ESM keeps one file per module, so that `sideEffects: false` lets any bundler drop whole classes.
 * CommonJS is bundled, since it cannot be tree-shaken and pays for every call between files.
 *
 * @param {string[]} entry the package's public entry points
 */
export function packageBuild(entry = ['src/index.ts']) {
  // Cleaned here because the builds below run side by side in one folder.
  rmSync('dist', { recursive: true, force: true });
  return [
    { ...shared, entry: ['src/**/*.ts'], format: 'esm', bundle: false },
    { ...shared, entry, format: 'cjs', keepNames: true, splitting: entry.length > 1 },
    { ...shared, ...declarations(), entry },
  ];
}
