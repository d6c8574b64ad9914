import { fork, type ChildProcess } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { cacheRoot, packageRoot } from './paths.js';
import type { Job, Reply } from './worker.js';

/** Strips the types, so that no loader can rewrite a contender. Returns the worker's file. */
export function compileWorker(build = 'today'): string {
  const outdir = join(cacheRoot, `run-${process.pid}-${build}`);
  process.on('exit', () => rmSync(outdir, { recursive: true, force: true }));
  buildSync({ absWorkingDir: packageRoot, entryPoints: ['src/**/*.ts'], outdir, target: 'es2022' });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
  return join(outdir, 'harness', 'worker.js');
}

/** A process that sleeps between its rounds. */
export class MeasuringProcess {
  private readonly child: ChildProcess;
  private readonly ended: Promise<Reply>;

  constructor(binary: string, flags: string[], workerFile: string) {
    this.child = fork(workerFile, {
      execPath: binary,
      execArgv: ['--expose-gc', ...flags],
      // NODE_OPTIONS could bring in a loader or another heap limit.
      env: { ...process.env, NODE_OPTIONS: '' },
    });
    this.ended = new Promise((resolve) => {
      this.child.once('error', (error) => resolve({ failure: error.message }));
      this.child.once('exit', (code, signal) => resolve({ failure: `exit ${signal ?? code}` }));
    });
  }

  round(job: Job): Promise<Reply> {
    const reply = new Promise<Reply>((resolve) => this.child.once('message', resolve));
    // A process that has died is reported by `ended`.
    this.child.send(job, () => {});
    return Promise.race([reply, this.ended]);
  }

  /** Lets the process end by itself, so that a profiler can write its file. */
  async stop(): Promise<void> {
    if (this.child.connected) this.child.disconnect();
    await this.ended;
  }
}
