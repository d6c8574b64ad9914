// Runs turbo with its telemetry off, and shows its output only when a task fails.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const turbo = createRequire(import.meta.url).resolve('turbo');
const { status, stdout, stderr } = spawnSync(
  process.execPath,
  [turbo, ...process.argv.slice(2), '--output-logs=errors-only'],
  { env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' }, encoding: 'utf8', maxBuffer: Infinity },
);
if (status !== 0) {
  console.error(stdout + stderr);
  process.exitCode = status ?? 1;
}
