import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Where a command runs, and what is added to its environment. */
export interface Place {
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string>>;
}

function environment(place: Place): NodeJS.ProcessEnv {
  return {
    ...process.env,
    // pnpm's launchers set this, and it would let an outside project find the workspace's modules.
    NODE_PATH: undefined,
    // `npm run -s` sets this, and it would hide the reason for a failure.
    npm_config_loglevel: undefined,
    ...place.env,
  };
}

/** Runs a command and returns its trimmed output. A failure's message holds all that it printed. */
export function run(place: Place, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd: place.cwd, env: environment(place), maxBuffer: Infinity };
    const child = execFile(command, args, options, (error, stdout) => {
      if (error === null) resolve(stdout.trim());
      else reject(new Error(`${error.message}\n${stdout}`.trim()));
    });
    child.stdin?.end();
  });
}

/** Runs a command on this process's terminal, where it can ask the user a question. */
export async function runAttached(place: Place, command: string, ...args: string[]): Promise<void> {
  const child = spawn(command, args, { cwd: place.cwd, env: environment(place), stdio: 'inherit' });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`Command failed: ${command} ${args.join(' ')}`);
}

/**
 * Fetches command-line tools from npm, and returns a `PATH` on which they come first. npx keeps
 * them in its own cache, where they cannot shadow the machine's Node or npm for anything else.
 */
export function pathWith(...packages: string[]): Promise<string> {
  const options = packages.map((name) => `--package=${name}`);
  return run({ cwd: tmpdir() }, 'npx', '--yes', ...options, '--call', 'echo "$PATH"');
}

/** Does one named piece of work, and reports it with its duration. */
export async function step<T>(title: string, work: () => T | Promise<T>): Promise<T> {
  const start = performance.now();
  try {
    const result = await work();
    console.log(`✓ ${title} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
    return result;
  } catch (error) {
    console.error(`✗ ${title}`);
    throw error;
  }
}

/** Runs a script's body, so that a failure ends it with a message instead of a stack. */
export async function main(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}

const temporaryFolders: string[] = [];
process.on('exit', () => {
  for (const folder of temporaryFolders) rmSync(folder, { recursive: true, force: true });
});

/** A new folder outside the checkout, which is removed when the process ends. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pbds-')));
  temporaryFolders.push(folder);
  return folder;
}
