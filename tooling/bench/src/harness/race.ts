import type { MeasuringProcess } from './measuring-process.js';
import type { Race } from './plan.js';
import type { Row } from './results.js';
import type { Reply } from './worker.js';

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
export type SharedProcesses = { ours?: MeasuringProcess; peers?: MeasuringProcess };

/** Only one process works at a time, and they take turns, so that a slow spell hits them all. */
export async function runRace(
  { benchmark, size, entrants, rounds }: Race,
  runtime: string,
  start: () => MeasuringProcess,
  shared: SharedProcesses,
): Promise<Row[]> {
  const runners = entrants.map(({ contender, mode }) => {
    const name = { benchmark: benchmark.name, size, mode, contender };
    const row: Row = { ...name, runtime, phases: {}, checksums: {} };
    const isShared = benchmark.program !== undefined && mode === 'mixed';
    const side = contender in benchmark.ours ? 'ours' : 'peers';
    return { name, row, isShared, child: isShared ? (shared[side] ??= start()) : start() };
  });
  for (let round = 1; round <= rounds; round++) {
    const isLastRound = round === rounds;
    for (const { name, row, isShared, child } of runners) {
      if (row.failure === undefined) addReply(row, await child.round({ ...name, isLastRound }));
      if (isLastRound && !isShared) await child.stop();
    }
  }
  return runners.map(({ row }) => row);
}
