// The build that Node loads: a CommonJS bundle, and a thin ES module that re-exports it.
//
// `import` and `require` thus share one copy of each class. The `module-sync` condition would do
// that too, but it crashes Node when an `import()` and a `require` of one package overlap.
import { writeFileSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import { rollup } from 'rollup';

/**
 * Bundles the ES modules in `dist`, and writes `.cjs`, `.mjs` and `.d.ts` files for each entry point.
 *
 * Rollup does this, not esbuild, because it keeps `const`, class names and exports that are plain
 * fields. V8 folds those into hot loops. esbuild turns them into `var` and getters.
 *
 * @param {string[]} entryPoints paths within `dist`, without their extension
 */
export async function buildForNode(entryPoints) {
  const bundle = await rollup({
    input: Object.fromEntries(entryPoints.map((name) => [name, `dist/${name}.js`])),
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    treeshake: false,
    onwarn(warning) {
      if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
    },
  });
  const { output } = await bundle.write({
    dir: 'dist',
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared-[hash].cjs',
    esModule: true,
    externalLiveBindings: false,
    generatedCode: { constBindings: true },
    hoistTransitiveImports: false,
  });
  for (const { name, exports } of output.filter(({ isEntry }) => isEntry)) {
    const from = `from './${basename(name)}.cjs';\n`;
    // The names are listed because `export *` would add `__esModule` to them.
    writeFileSync(`dist/${name}.mjs`, `export { ${exports.join(', ')} } ${from}`);
    // A second copy of the declarations would make classes with private members incompatible.
    writeFileSync(`dist/${name}.d.ts`, `export * ${from}`);
  }
}
