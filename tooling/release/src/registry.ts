import { run, type Place } from './shell.js';
import { tagOf, type Package } from './workspace.js';

const SCOPE_SETTING = '@pbds:registry';

/**
 * Throws unless every setting that can direct a publish names the `expected` registry, or none.
 * It reads configuration alone, and contacts no registry.
 */
export async function requireRegistry(
  expected: string,
  place: Place,
  packages: readonly Package[],
): Promise<void> {
  const settings = new Map<string, string | undefined>();
  for (const key of ['registry', SCOPE_SETTING]) {
    const value = await run(place, 'npm', 'config', 'get', key);
    settings.set(`npm's "${key}"`, value === 'undefined' ? undefined : value);
    for (const { name, publishConfig } of packages) {
      settings.set(`"publishConfig.${key}" of ${name}`, publishConfig?.[key]);
    }
  }
  const trimmed = (url: string): string => url.replace(/\/+$/, '');
  for (const [setting, value] of settings) {
    if (value !== undefined && trimmed(value) !== trimmed(expected)) {
      throw new Error(`Refusing to publish: ${setting} is ${value}, not ${expected}.`);
    }
  }
}

/** The versions of a package that npm's registry holds, oldest first. */
export async function publishedVersions(place: Place, { name }: Package): Promise<string[]> {
  try {
    const answer = await run(place, 'npm', 'view', name, 'versions', '--json', '--prefer-online');
    // A single version may come without its array.
    return [JSON.parse(answer)].flat();
  } catch (error) {
    if ((error as Error).message.includes('"code": "E404"')) return [];
    throw error;
  }
}

/** Publishes a package's tarball, and tags the present commit with its name and version. */
export async function publish(place: Place, target: Package, tarball: string): Promise<void> {
  await run(place, 'npm', 'publish', tarball, '--access=public');
  await run(place, 'git', 'tag', '--annotate', '--message', tagOf(target), tagOf(target));
}
