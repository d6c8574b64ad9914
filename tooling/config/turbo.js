// Runs turbo with its telemetry off, and shows its output only when a task fails.
import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';

const turbo = createRequire(import.meta.url).resolve('turbo');
const [task, ...options] = process.argv.slice(2);

// A cached run ends before this appears.
const notice = setTimeout(() => console.log(`Running the ${task} of each changed package…`), 2000);

execFile(
  process.execPath,
  [turbo, 'run', task, '--output-logs=errors-only', ...options],
  { env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' }, maxBuffer: Infinity },
  (error, stdout, stderr) => {
    clearTimeout(notice);
    if (error === null) return;
    console.error(stdout + stderr);
    process.exitCode = 1;
  },
);
