import type { Benchmark, Mode } from '../benchmark.js';
import { ContenderProcess, type Runtime } from './contender-process.js';
import type { Row } from './results.js';
import type { Reply } from './worker.js';

/** The contenders of one benchmark at one size, whose rounds are interleaved. */
export interface Race {
  benchmark: Benchmark;
  size: number;
  entrants: { contender: string; mode: Mode }[];
  rounds: number;
}

/** Adds a round's samples to a row, or marks the row as failed. */
export function addReply(row: Row, reply: Reply): void {
  if ('failure' in reply) {
    Object.assign(row, { phases: {}, checksums: {}, failure: reply.failure });
    return;
  }
  for (const [name, answer] of Object.entries(reply.checksums)) {
    const earlier = (row.checksums[name] ??= answer);
    if (earlier !== answer) {
      return addReply(row, { failure: `"${name}" answered ${earlier}, and then ${answer}` });
    }
  }
  for (const [phase, { unit, value }] of Object.entries(reply.phases)) {
    (row.phases[phase] ??= { unit, samples: [] }).samples.push(Number(value.toPrecision(4)));
  }
}

/** In the mixed mode, all our programs share one process, and all the peers' share another. */
const applications: Record<string, ContenderProcess> = {};

export async function stopSharedProcesses(): Promise<void> {
  await Promise.all(Object.values(applications).map((child) => child.stop()));
}

/** Only one process works at a time, and they take turns, so that a slow spell hits them all. */
export async function runRace(
  { benchmark, size, entrants, rounds }: Race,
  setting: Runtime & { suiteUrl: string; major: Row['node'] },
  onTurn: (round: number, row: Row) => void,
): Promise<Row[]> {
  const runtime = { ...setting, flags: [...setting.flags, ...(benchmark.nodeFlags ?? [])] };
  const runners = entrants.map(({ contender, mode }) => {
    const name = { benchmark: benchmark.name, size, mode, contender };
    const row: Row = { ...name, node: setting.major, phases: {}, checksums: {} };
    const { role } = benchmark.contenders.find((each) => each.name === contender)!;
    const isShared = benchmark.program !== undefined && mode === 'mixed';
    const child = isShared
      ? (applications[role] ??= new ContenderProcess(runtime))
      : new ContenderProcess(runtime);
    return { row, child, isShared, job: { ...name, rounds, suiteUrl: setting.suiteUrl } };
  });
  for (let round = 1; round <= rounds; round++) {
    for (const { row, child, isShared, job } of runners) {
      if (row.failure !== undefined) continue;
      onTurn(round, row);
      addReply(row, await child.round(job));
      if (!isShared && (round === rounds || row.failure !== undefined)) await child.stop();
    }
  }
  return runners.map(({ row }) => row);
}
