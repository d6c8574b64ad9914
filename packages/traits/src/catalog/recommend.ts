import type { KnownTag, Shape } from '@pbds/core-policies';
import { checkFields, describe } from '@pbds/core-policies/authoring';
import { isKindOf } from '../queries/is-kind-of.js';
import type { SpecialTag } from '../shared/special.js';
import { joinsFast } from './complexity-of.js';
import { SPECIAL_STRUCTURES, STRUCTURES, type Structure } from './structures.js';

/** What a program needs of a container. A need that is absent or `false` rules nothing out. */
export interface Needs {
  /** Only maps, only sets or only priority queues. */
  readonly shape?: Shape | undefined;
  /** Keys in order. On a map or set, that brings ranges, ranks and summaries. */
  readonly keyOrder?: boolean | undefined;
  /** Iteration in the order of insertion, as in `Map`. */
  readonly insertionOrder?: boolean | undefined;
  /** Handles that last until their own entry is removed. */
  readonly lastingHandles?: boolean | undefined;
  /** Finding the keys that a text starts with, as `longestPrefixOf` does. */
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

/** The needs of a program that wants a special container, such as `SortedList`. */
export interface SpecialNeeds extends Omit<Needs, 'shape'> {
  readonly shape: 'special';
}

/** A special container that meets some needs. */
export interface SpecialRecommendation extends Omit<Recommendation, 'tag' | 'shape'> {
  readonly tag: SpecialTag;
  readonly shape: 'special';
}

type AnyRecommendation = Recommendation | SpecialRecommendation;
type AnyShape = AnyRecommendation['shape'];
type Feature = Exclude<keyof Needs, 'shape'>;

const FEATURES: Record<Feature, (structure: Structure) => boolean> = {
  keyOrder: ([tag, , packageName]) => ['tree', 'trie'].includes(packageName) && tag !== 'tree-list',
  insertionOrder: ([tag]) => tag === 'chained-hash',
  lastingHandles: ([, , , invalidation]) => invalidation !== 'basic',
  prefixSearch: ([tag]) => isKindOf(tag, 'trie'),
  fastJoin: ([tag]) => joinsFast(tag),
};

const SUFFIXES: Record<AnyShape, string> = { map: 'Map', set: 'Set', queue: '', special: '' };

const FEATURE_NAMES = Object.keys(FEATURES) as Feature[];

function readFeatures(needs: Needs | SpecialNeeds): Feature[] {
  return FEATURE_NAMES.filter((feature) => {
    const need = needs[feature];
    if (need === undefined || typeof need === 'boolean') return need;
    throw new TypeError(`The need ${feature} must be a boolean, not ${describe(need)}.`);
  });
}

function shapesOf(structure: Structure): AnyShape[] {
  if (SPECIAL_STRUCTURES.includes(structure)) return ['special'];
  return isKindOf(structure[0], 'priority-queue') ? ['queue'] : ['map', 'set'];
}

function classesOf(structure: Structure): AnyRecommendation[] {
  const [tag, stem, packageName, , suits] = structure;
  return shapesOf(structure).map((shape) => {
    const name = stem + SUFFIXES[shape];
    return { name, package: `@pbds/${packageName}`, tag, shape, suits } as AnyRecommendation;
  });
}

/**
 * The classes that meet all the needs, the most general first. There may be none.
 *
 * The special containers cannot stand in for a map, a set or a queue, so only
 * `shape: 'special'` lists them.
 *
 * @example
 * recommend({ shape: 'map', keyOrder: true, lastingHandles: true })[0].name; // 'RedBlackTreeMap'
 * recommend({ shape: 'special', keyOrder: true })[0].name; // 'SortedList'
 */
export function recommend(needs: SpecialNeeds): SpecialRecommendation[];
export function recommend(needs?: Needs): Recommendation[];
export function recommend(needs: Needs | SpecialNeeds = {}): AnyRecommendation[] {
  needs = checkFields(needs, ['shape', ...FEATURE_NAMES], 'The needs');
  const features = readFeatures(needs);
  const { shape } = needs;
  if (shape !== undefined && !Object.keys(SUFFIXES).includes(shape)) {
    throw new (typeof shape === 'string' ? RangeError : TypeError)(
      `The shape must be 'map', 'set', 'queue' or 'special', not ${describe(shape)}.`,
    );
  }
  return (shape === 'special' ? SPECIAL_STRUCTURES : STRUCTURES)
    .filter((structure) => features.every((feature) => FEATURES[feature](structure)))
    .flatMap(classesOf)
    .filter((candidate) => shape === undefined || candidate.shape === shape);
}
