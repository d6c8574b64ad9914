import { run, runAttached, type Place } from './shell.js';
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
    // A single version may come without its array, and npm 12 adds an array around any answer.
    return [JSON.parse(answer)].flat(2);
  } catch (error) {
    if ((error as Error).message.includes('"code": "E404"')) return [];
    throw error;
  }
}

/** The commit from which a package's present version was published, if the registry has it. */
export async function publishedCommit(place: Place, target: Package): Promise<string | undefined> {
  return (await run(place, 'npm', 'view', tagOf(target), 'gitHead')) || undefined;
}

/** Publishes a tarball. npm keeps the terminal, so that it can ask for a one-time password. */
export function publish(place: Place, tarball: string): Promise<void> {
  return runAttached(place, 'npm', 'publish', tarball, '--access=public');
}
