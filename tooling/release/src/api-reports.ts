import { basename, join, relative } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { run, temporaryFolder } from './shell.js';
import { releaseFolder, root, type Package } from './workspace.js';

/** The committed reports, one for each entry point. */
export const reportFolder = join(releaseFolder, 'api');

/** Writes a report of each entry point of a built package, and returns the files' names. */
export function writeReports({ folder, exports }: Package, destination: string): string[] {
  return Object.entries(exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string') return [];
    const reportFileName = `${basename(folder)}${subpath.slice(1).replace('/', '-')}.api.md`;
    const declarations = join(folder, target.require.types);
    const silent = { default: { logLevel: ExtractorLogLevel.None } };
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(folder, 'package.json'),
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: declarations,
        newlineKind: 'lf',
        compiler: {
          overrideTsconfig: {
            compilerOptions: { module: 'nodenext', lib: ['es2022'], types: [], strict: true },
            files: [declarations],
          },
        },
        apiReport: {
          enabled: true,
          reportFileName,
          reportFolder: destination,
          reportTempFolder: join(folder, 'node_modules/.cache/api'),
          // A base class that is not exported still gives its members to those that are.
          includeForgottenExports: true,
        },
        messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
      },
    });
    const { succeeded } = Extractor.invoke(config, {
      localBuild: true,
      // A message that is not marked as handled is printed.
      messageCallback(message) {
        message.handled = message.logLevel !== ExtractorLogLevel.Error;
      },
    });
    if (!succeeded) throw new Error(`Cannot report on ${declarations}.`);
    return [reportFileName];
  });
}

/** Throws, showing the difference, unless a built package has the API that its reports state. */
export async function checkReports(target: Package): Promise<void> {
  const scratch = temporaryFolder();
  for (const file of writeReports(target, scratch)) {
    const committed = relative(root, join(reportFolder, file));
    await run({ cwd: root }, 'git', 'diff', '--no-index', committed, join(scratch, file)).catch(
      (difference: Error) => {
        throw new Error(
          `${difference.message}\n\nThe API of ${target.name} differs from ${committed}. ` +
            'If that is intended, run `npm run api` and add a changeset.',
        );
      },
    );
  }
}
