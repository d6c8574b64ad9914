import { fork, type ChildProcess } from 'node:child_process';
import type { Job, Reply } from './worker.js';

export interface Runtime {
  /** The path of the node binary. */
  node: string;
  flags: string[];
  workerFile: string;
}

/** A measuring process, which sleeps between its rounds. */
export class ContenderProcess {
  private child: ChildProcess | undefined;
  private ended: Promise<Reply> | undefined;

  constructor(private readonly runtime: Runtime) {}

  round(job: Job): Promise<Reply> {
    const child = (this.child ??= this.start());
    const reply = new Promise<Reply>((resolve) => child.once('message', resolve));
    // A process that has died is reported by `ended`.
    child.send(job, () => {});
    return Promise.race([reply, this.ended!]);
  }

  /** Lets the process end by itself, so that a profiler can write its file. */
  async stop(): Promise<void> {
    if (this.child?.connected) this.child.disconnect();
    await this.ended;
  }

  private start(): ChildProcess {
    const child = fork(this.runtime.workerFile, {
      execPath: this.runtime.node,
      execArgv: ['--expose-gc', ...this.runtime.flags],
      // NODE_OPTIONS could bring in a loader or another heap limit.
      env: { ...process.env, NODE_OPTIONS: '' },
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
    });
    let errors = '';
    child.stderr!.on('data', (chunk) => (errors += chunk));
    this.ended = new Promise((resolve) => {
      child.once('error', (error) => resolve({ failure: error.message }));
      child.stderr!.once('close', () => {
        const outOfMemory = /out of memory|invalid (table )?size/i.test(errors);
        resolve({ failure: outOfMemory ? 'out of memory' : `the process ended: ${errors.trim()}` });
      });
    });
    return child;
  }
}
