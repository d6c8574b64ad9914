// Builds the root package, `pbds`, which holds every package as `pbds/<name>`.
//
// A git URL can only name the root, so this is the `prepare` script that npm runs on such an
// install. npm knows nothing of the workspace then: only the root's own dependencies are present.
import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, posix, relative, sep } from 'node:path';
import { declarations, shared } from './tsup.js';

/** The public entry points of core, by import specifier, as they lie in `dist`. */
const CORE_MODULES = {
  '@pbds/core-policies': 'core-policies/index.js',
  '@pbds/core-policies/authoring': 'core-policies/authoring.js',
};

/** Where a source file goes in `dist`, without its extension. */
function outputName(source) {
  const [name, , ...path] = relative('packages', source).split(sep);
  return posix.join(name, ...path).replace(/\.ts$/, '');
}

/** Leaves every import in place, as the packages' own builds do, but reaches core by path. */
const keepModules = {
  name: 'keep-modules',
  setup(build) {
    build.onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      if (kind === 'entry-point') return undefined;
      const target = CORE_MODULES[path];
      if (target === undefined) return { path, external: true };
      const fromImporter = posix.relative(dirname(outputName(importer)), target);
      return { path: `./${fromImporter}`, external: true };
    });
  },
};

async function buildUmbrella() {
  const { build } = await import('tsup');
  const sources = readdirSync('packages').flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `packages/${name}/src/${file}`),
  );
  const modules = sources.map((source) => [outputName(source), source]);
  const entry = Object.fromEntries(
    modules.filter(([name]) => /^[^/]+\/(index|authoring)$/.test(name)),
  );
  const common = { ...shared, config: false, tsconfig: 'tooling/config/tsconfig.umbrella.json' };

  rmSync('dist', { recursive: true, force: true });
  await Promise.all([
    build({
      ...common,
      entry: Object.fromEntries(modules),
      format: 'esm',
      splitting: false,
      esbuildPlugins: [keepModules],
    }),
    build({ ...common, entry, format: 'cjs', splitting: true }),
    build({ ...common, ...declarations, entry }),
  ]);
}

// pnpm also runs `prepare` when it sets up the workspace, which has no use for the umbrella.
const isWorkspaceInstall = basename(process.env.npm_execpath ?? '').startsWith('pnpm');
if (!isWorkspaceInstall) await buildUmbrella();
