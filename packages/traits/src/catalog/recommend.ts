import type { KnownTag, Shape } from '@pbds/core-policies';
import { checkFields, describe } from '@pbds/core-policies/authoring';
import { isKindOf } from '../queries/is-kind-of.js';
import { joinsFast } from './complexity-of.js';
import { STRUCTURES, type Structure } from './structures.js';

/** What a program needs of a container. A need that is absent or `false` rules nothing out. */
export interface Needs {
  /** Only maps, only sets or only priority queues. */
  readonly shape?: Shape | undefined;
  /** Keys in order, and with that ranges, ranks and summaries. */
  readonly keyOrder?: boolean | undefined;
  /** Iteration in the order of insertion, as in `Map`. */
  readonly insertionOrder?: boolean | undefined;
  /** Handles that last until their own entry is removed. */
  readonly lastingHandles?: boolean | undefined;
  /** Finding keys by their prefix. */
  readonly prefixSearch?: boolean | undefined;
  /** A `join` that does not visit the entries. */
  readonly fastJoin?: boolean | undefined;
}

/** A class that meets some needs. */
export interface Recommendation {
  /** The name under which `package` exports the class. */
  readonly name: string;
  readonly package: string;
  readonly tag: KnownTag;
  readonly shape: Shape;
  /** When to prefer it, in a few words. */
  readonly suits: string;
}

type Feature = Exclude<keyof Needs, 'shape'>;

const FEATURES: Record<Feature, (structure: Structure) => boolean> = {
  keyOrder: ([tag]) => isKindOf(tag, 'branch'),
  insertionOrder: ([tag]) => tag === 'chained-hash',
  lastingHandles: ([, , , invalidation]) => invalidation !== 'basic',
  prefixSearch: ([tag]) => isKindOf(tag, 'trie'),
  fastJoin: ([tag]) => joinsFast(tag),
};

const SUFFIXES: Record<Shape, string> = { map: 'Map', set: 'Set', queue: '' };

function readFeatures(needs: Needs): Feature[] {
  const features = Object.keys(FEATURES) as Feature[];
  checkFields(needs, ['shape', ...features], 'The needs');
  return features.filter((feature) => {
    const need = needs[feature];
    if (need === undefined || typeof need === 'boolean') return need;
    throw new TypeError(`The need ${feature} must be a boolean, not ${describe(need)}.`);
  });
}

function classesOf([tag, stem, packageName, , suits]: Structure): Recommendation[] {
  const shapes: Shape[] = isKindOf(tag, 'priority-queue') ? ['queue'] : ['map', 'set'];
  return shapes.map((shape) => ({
    name: stem + SUFFIXES[shape],
    package: `@pbds/${packageName}`,
    tag,
    shape,
    suits,
  }));
}

/**
 * The classes that meet all the needs, the most general first. There may be none.
 *
 * @example
 * recommend({ shape: 'map', keyOrder: true, lastingHandles: true })[0].name; // 'RedBlackTreeMap'
 */
export function recommend(needs: Needs = {}): Recommendation[] {
  const features = readFeatures(needs);
  const { shape } = needs;
  if (shape !== undefined && !Object.keys(SUFFIXES).includes(shape)) {
    throw new (typeof shape === 'string' ? RangeError : TypeError)(
      `The shape must be 'map', 'set' or 'queue', not ${describe(shape)}.`,
    );
  }
  return STRUCTURES.filter((structure) => features.every((feature) => FEATURES[feature](structure)))
    .flatMap(classesOf)
    .filter((candidate) => shape === undefined || candidate.shape === shape);
}
