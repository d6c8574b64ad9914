import { lineOf, type Player } from './answer.js';
import { askOriginal } from './original.js';
import { traceOf, type Grammar, type KeyKind, type TraceShape } from './traces.js';

/** A structure of pb_ds, what may be asked of it, and our classes that must answer alike. */
export interface Pairing {
  readonly original: string;
  readonly kind: KeyKind;
  readonly grammars: Grammar[];
  readonly ours: Record<string, () => Player>;
}

/** Replays one trace on both sides, and describes the first step that each class gets wrong. */
export function disagreements(pairing: Pairing, shape: TraceShape): string[] {
  const trace = traceOf(pairing.grammars, pairing.kind, shape);
  const expected = askOriginal(pairing.original, pairing.kind, trace);
  return Object.entries(pairing.ours).flatMap(([name, createPlayer]) => {
    const player = createPlayer();
    for (const [index, step] of trace.entries()) {
      const [operation, ...parameters] = step;
      const answer = String(player[operation](...(parameters as never[])));
      if (answer === expected[index]) continue;
      return (
        `Seed ${shape.seed}, step ${index}, ${lineOf(step)}: ` +
        `${name} answers ${answer}, and ${pairing.original} ${expected[index]}.`
      );
    }
    return [];
  });
}
