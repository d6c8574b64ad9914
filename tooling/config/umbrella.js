// Builds the root package, `pbds`, which holds every package as `pbds/<name>`.
//
// A git URL can only name the root, so this is the `prepare` script that npm runs on such an
// install. npm knows nothing of the workspace then: only the root's own dependencies are present.
import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, posix, relative, sep } from 'node:path';
import { buildForNode } from './node-build.js';
import { declarations, modules, shared } from './tsup.js';

/** The source of each of core's entry points, by import specifier. */
const CORE_SOURCES = {
  '@pbds/core-policies': './packages/core-policies/src/index.ts',
  '@pbds/core-policies/authoring': './packages/core-policies/src/authoring.ts',
};

/** Where a source file goes in `dist`, without its extension. */
function outputName(source) {
  const [name, , ...path] = relative('packages', source).split(sep);
  return posix.join(name, ...path).replace(/\.ts$/, '');
}

/** Makes a module import core by its path within `dist`. */
const coreByPath = {
  name: 'core-by-path',
  renderChunk(code, { path }) {
    const folder = posix.join(...relative('dist', dirname(path)).split(sep));
    for (const [specifier, source] of Object.entries(CORE_SOURCES)) {
      // Core never names itself, so this always starts with `../`.
      const target = posix.relative(folder, outputName(source));
      code = code.replaceAll(`from "${specifier}"`, `from "${target}.js"`);
    }
    return { code };
  },
};

async function buildUmbrella() {
  const { build } = await import('tsup');
  const sources = readdirSync('packages').flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `packages/${name}/src/${file}`),
  );
  const outputs = sources.map((source) => [outputName(source), source]);
  const entry = Object.fromEntries(
    outputs.filter(([name]) => /^[^/]+\/(index|authoring)$/.test(name)),
  );
  const common = { ...shared, config: false, tsconfig: 'tsconfig.base.json' };
  const paths = Object.fromEntries(
    Object.entries(CORE_SOURCES).map(([name, source]) => [name, [source]]),
  );

  rmSync('dist', { recursive: true, force: true });
  await Promise.all([
    build({
      ...common,
      ...modules(coreByPath),
      entry: Object.fromEntries(outputs),
      onSuccess: () => buildForNode(Object.keys(entry)),
    }),
    build({ ...common, ...declarations({ paths, noCheck: true }), entry }),
  ]);
}

// `prepare` also runs when this repository's own dependencies are installed: by pnpm for the
// workspace, and by npm in its clone, just before it runs `prepare` again to pack. Neither needs it.
const { npm_execpath: installer = '', npm_command: command, INIT_CWD: startedIn } = process.env;
const isOwnInstall =
  basename(installer).startsWith('pnpm') || (command === 'install' && startedIn === process.cwd());
if (!isOwnInstall) await buildUmbrella();
