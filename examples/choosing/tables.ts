/* The tables of docs/choosing.md, from the classes' own traits and from @pbds/traits. */
import * as hash from '@pbds/hash';
import * as heap from '@pbds/heap';
import * as listUpdate from '@pbds/list-update';
import { complexityOf, isKindOf, recommend, traitsOf } from '@pbds/traits';
import type {
  AnyOperation,
  Recommendation,
  SpecialRecommendation,
  Tag,
  WithAnyTraits,
} from '@pbds/traits';
import * as tree from '@pbds/tree';
import * as trie from '@pbds/trie';

export const PAGE = new URL('../../docs/choosing.md', import.meta.url);

const EXPORTS: Record<string, unknown> = { ...hash, ...tree, ...trie, ...listUpdate, ...heap };

type Advice = Recommendation | SpecialRecommendation;

/** One class for each structure: a map stands for its set too. */
const GENERAL: Advice[] = [...recommend({ shape: 'map' }), ...recommend({ shape: 'queue' })];
const SPECIAL: Advice[] = recommend({ shape: 'special' });

const code = (text: string): string => `\`${text}\``;
const yesOrNo = (flag: boolean): string => (flag ? 'yes' : 'no');

/** A Markdown table, padded as Prettier pads it. */
function table(header: string[], rows: string[][]): string {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((row) => row[column].length)),
  );
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

function costCell(tag: Tag, operation: AnyOperation): string {
  const cost = complexityOf(tag, operation);
  if (cost === undefined) return '–';
  const { worst, amortized, expected } = cost;
  if (expected !== amortized) return `${worst} / ${expected} expected`;
  return worst === amortized ? worst : `${worst} / ${amortized}`;
}

const ofKinds = (...kinds: Tag[]): Advice[] =>
  GENERAL.filter(({ tag }) => kinds.some((kind) => isKindOf(tag, kind)));
const specialOf = (name: string): Advice[] => SPECIAL.filter((each) => each.package === name);

/** A column for each structure, and one row for the operations that cost the same. */
function costTable(structures: Advice[], operations: AnyOperation[]): string {
  const rows = new Map<string, string[]>();
  for (const operation of operations) {
    const cells = structures.map(({ tag }) => costCell(tag, operation)).join('|');
    rows.set(cells, [...(rows.get(cells) ?? []), code(operation)]);
  }
  return table(
    ['Operation', ...structures.map(({ name }) => code(name))],
    Array.from(rows, ([cells, names]) => [names.join(', '), ...cells.split('|')]),
  );
}

/** A row for each group of sets whose operations cost the same. */
function setsTable(): string {
  const columns: AnyOperation[][] = [
    ['union', 'symmetricDifference'],
    ['intersection', 'isDisjointFrom'],
    ['difference'],
    ['isSubsetOf'],
    ['isSupersetOf'],
  ];
  const rows = new Map<string, string[]>();
  for (const { name, tag } of recommend({ shape: 'set' })) {
    const cells = columns.map(([operation]) => complexityOf(tag, operation)?.expected).join('|');
    rows.set(cells, [...(rows.get(cells) ?? []), code(name)]);
  }
  return table(
    ['Set', ...columns.map((operations) => operations.map(code).join(', '))],
    Array.from(rows, ([cells, names]) => [names.join(', '), ...cells.split('|')]),
  );
}

function traitsRow({ name }: Advice): string[] {
  const traits = traitsOf(EXPORTS[name] as WithAnyTraits);
  const { orderPreserving, reverseIteration, deleteCanThrow, splitJoinCanThrow } = traits;
  return [
    code(name),
    code(traits.tag),
    ...[orderPreserving, reverseIteration].map(yesOrNo),
    traits.invalidation,
    ...[deleteCanThrow, splitJoinCanThrow].map(yesOrNo),
  ];
}

function classesRow({ tag, package: packageName, suits }: Advice): string[] {
  const classes = [...recommend(), ...SPECIAL].filter((other) => other.tag === tag);
  return [suits, classes.map(({ name }) => code(name)).join(', '), code(packageName)];
}

const TRAITS = 'tag orderPreserving reverseIteration invalidation deleteCanThrow splitJoinCanThrow';
const KEYED: AnyOperation[] = ['get', 'has', 'find', 'set', 'insert', 'delete'];
const ORDERED: AnyOperation[] = ['floor', 'ceiling', 'rank', 'count', 'first', 'last', 'at'];
const REMOVALS: AnyOperation[] = [
  'popFirst',
  'deleteAt',
  'split',
  'join',
  'popLast',
  'deleteRange',
];
const QUERIES: AnyOperation[] = ['summarize', 'seek', 'longestPrefixOf'];
const QUEUED: AnyOperation[] = ['peek', 'push', 'pop', 'delete', 'update', 'promote', 'join'];
const SORTED: AnyOperation[] = [
  'add',
  'insert',
  'set',
  'delete',
  'get',
  'has',
  'indexOf',
  'countOf',
  'overlaps',
];
const PRIORITISED: AnyOperation[] = [
  'peek',
  'push',
  'set',
  'pop',
  'delete',
  'replaceTop',
  'has',
  'get',
  'priorityOf',
];
const WHOLE: AnyOperation[] = ['deleteIf', 'clone', 'clear'];

const TABLES: Record<string, string> = {
  classes: table(['For', 'Use', 'From'], GENERAL.map(classesRow)),
  'special classes': table(['For', 'Use', 'From'], SPECIAL.map(classesRow)),
  traits: table(['Class', ...TRAITS.split(' ').map(code)], [...GENERAL, ...SPECIAL].map(traitsRow)),
  unordered: costTable(ofKinds('hash', 'list-update'), [...KEYED, ...WHOLE]),
  ordered: costTable(ofKinds('branch'), [...KEYED, ...ORDERED, ...REMOVALS, ...QUERIES, ...WHOLE]),
  sets: setsTable(),
  queues: costTable(ofKinds('priority-queue'), [
    ...QUEUED,
    'replaceTop',
    'find',
    'split',
    ...WHOLE,
  ]),
  sorted: costTable(specialOf('@pbds/tree'), [
    ...SORTED,
    ...ORDERED,
    'popFirst',
    'popLast',
    'popAt',
    'deleteRange',
    ...WHOLE,
  ]),
  'special queues': costTable(specialOf('@pbds/heap'), [...PRIORITISED, ...WHOLE]),
};

/** The page, with each table made afresh between its two marks. */
export function withFreshTables(page: string): string {
  for (const [name, fresh] of Object.entries(TABLES)) {
    const marked = new RegExp(`(<!-- generated: ${name} -->)[^]*?(<!-- end -->)`);
    if (!marked.test(page)) throw new Error(`The page has no marks for the table "${name}".`);
    page = page.replace(marked, `$1\n\n${fresh}\n\n$2`);
  }
  return page;
}
