import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { buildForNode } from './node-build.js';
import { staticFields } from './static-fields.js';

/** What every build has in common. */
export const shared = { target: 'es2022', platform: 'neutral', silent: true };

/** The options of a build that writes one ES module for each source file. */
export function modules(...plugins) {
  return { format: 'esm', bundle: false, plugins: [staticFields, ...plugins] };
}

/** The options of a build that writes declarations alone. */
export function declarations(extraOptions = {}) {
  const compilerOptions = { ignoreDeprecations: '6.0', stripInternal: true, ...extraOptions };
  return { format: 'cjs', dts: { only: true, compilerOptions } };
}

/**
 * The tsup configuration of a published package.
 *
 * Bundlers and browsers get one ES module per source file, so that `sideEffects: false` lets any
 * bundler drop whole classes. Node gets a bundle of those modules, which loads much faster.
 *
 * @param {string[]} entry the package's public entry points
 */
export function packageBuild(entry = ['src/index.ts']) {
  // Cleaned here because the builds below run side by side in one folder.
  rmSync('dist', { recursive: true, force: true });
  const onSuccess = () => buildForNode(entry.map((source) => basename(source, '.ts')));
  return [
    { ...shared, ...modules(), entry: ['src/**/*.ts'], onSuccess },
    { ...shared, ...declarations(), entry },
  ];
}
