import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ONE_TIME_PASSWORD, startLocalRegistry, type LocalRegistry } from './local-registry.js';
import { requireRegistry } from './registry.js';
import { pathWith, run, temporaryFolder, type Place } from './shell.js';
import { copyCheckout, readPackages } from './workspace.js';

/** Where a release is rehearsed: a copy of the checkout, a bare remote and a loopback registry. */
export class Stage {
  private constructor(
    readonly copy: Place,
    readonly remote: Place,
    readonly registry: LocalRegistry,
  ) {}

  static async create(): Promise<Stage> {
    const { cwd } = await copyCheckout();
    const remote = { cwd: temporaryFolder() };
    await run({ cwd }, 'npm', 'run', 'setup');
    await run(remote, 'git', 'init', '--bare', '--initial-branch=main');
    await run({ cwd }, 'git', 'remote', 'add', 'origin', remote.cwd);
    await run({ cwd }, 'git', 'push', '--set-upstream', 'origin', 'main');
    const registry = await startLocalRegistry();
    return new Stage({ cwd, env: registry.env }, remote, registry);
  }

  git(...args: string[]): Promise<string> {
    return run(this.copy, 'git', ...args);
  }

  /** Forgets whatever was not pushed, as a workflow does when its runner ends. */
  async discardUnpushed(): Promise<void> {
    await this.git('fetch', '--prune', '--prune-tags', 'origin');
    await this.git('reset', '--hard', 'origin/main');
  }

  /** Runs `work` while the remote rejects any push to a ref that starts with `prefix`. */
  async rejecting(prefix: string, work: () => Promise<void>): Promise<void> {
    const hook = join(this.remote.cwd, 'hooks/pre-receive');
    writeFileSync(hook, `#!/bin/sh\n! grep -q ' ${prefix}'\n`, { mode: 0o755 });
    await work().finally(() => rmSync(hook));
  }

  /** Releases with no terminal, to a registry that takes anyone's package. */
  async release(...flags: string[]): Promise<string> {
    this.registry.demand = 'nothing';
    return run(this.copy, 'npm', ...(await this.releaseArguments()), ...flags);
  }

  /** Releases as the workflow does, to a registry that takes only a trusted publisher's package. */
  async releaseFromWorkflow(): Promise<string> {
    this.registry.demand = 'trust';
    const env = {
      ...this.copy.env,
      // The npm of Node 20 is too old for trusted publishing.
      PATH: await pathWith('npm@11'),
      GITHUB_ACTIONS: 'true',
      GITHUB_SERVER_URL: 'https://example.invalid',
      GITHUB_REPOSITORY: 'owner/pbds',
      ACTIONS_ID_TOKEN_REQUEST_URL: this.registry.idTokenUrl,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'request-token',
    };
    return run({ ...this.copy, env }, 'npm', ...(await this.releaseArguments()));
  }

  /** Releases on a terminal, and types the one-time password each time that npm asks for it. */
  async releaseWithPassword(): Promise<void> {
    this.registry.demand = 'password';
    const command = ['npm', ...(await this.releaseArguments()), '--skip-tests'].join(' ');
    const terminal = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
      cwd: this.copy.cwd,
      env: { ...process.env, ...this.copy.env },
      // A prompt that nothing answers would wait for ever.
      timeout: 600_000,
    });
    let shown = '';
    let answeredUpTo = 0;
    terminal.stdout.on('data', (text: Buffer) => {
      shown += text;
      if (!shown.includes('Enter OTP:', answeredUpTo)) return;
      answeredUpTo = shown.length;
      terminal.stdin.write(`${ONE_TIME_PASSWORD}\r`);
    });
    const [status] = await once(terminal, 'close');
    if (status !== 0) throw new Error(shown);
  }

  /** Throws if npm would publish anywhere but to the loopback registry. */
  private async releaseArguments(): Promise<string[]> {
    await requireRegistry(this.registry.url, this.copy, readPackages(this.copy.cwd));
    return ['run', 'release', '--', '--registry', this.registry.url];
  }
}
