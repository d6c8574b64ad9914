/* The tables of docs/choosing.md, from the classes' own traits and from @pbds/traits. */
import * as hash from '@pbds/hash';
import * as heap from '@pbds/heap';
import * as listUpdate from '@pbds/list-update';
import { complexityOf, isKindOf, recommend, traitsOf } from '@pbds/traits';
import type {
  OperationName,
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

type Row = [name: string, cells: string[]];

/** A table in which the names with the same cells share a row. */
function mergedTable(header: string[], rows: Row[]): string {
  const merged = new Map<string, string[]>();
  for (const [name, cells] of rows) {
    const text = cells.join('|');
    merged.set(text, [...(merged.get(text) ?? []), code(name)]);
  }
  return table(
    header,
    Array.from(merged, ([text, names]) => [names.join(', '), ...text.split('|')]),
  );
}

function costCell(tag: Tag, operation: OperationName): string {
  const cost = complexityOf(tag, operation);
  if (cost === undefined) return '–';
  const { worst, amortized, expected } = cost;
  if (expected !== amortized) return `${worst} / ${expected} expected`;
  return worst === amortized ? worst : `${worst} / ${amortized}`;
}

const ofKinds = (...kinds: Tag[]): Advice[] =>
  GENERAL.filter(({ tag }) => kinds.some((kind) => isKindOf(tag, kind)));
const SPECIAL_QUEUES = SPECIAL.filter((each) => each.package === '@pbds/heap');
const LISTS = SPECIAL.filter(({ tag }) => tag === 'tree-list');

/** A column for each structure, and one row for the operations that cost the same. */
function costTable(structures: Advice[], operations: OperationName[]): string {
  return mergedTable(
    ['Operation', ...structures.map(({ name }) => code(name))],
    operations.map((name) => [name, structures.map(({ tag }) => costCell(tag, name))]),
  );
}

/** A row for each group of sets whose operations cost the same. */
function setsTable(): string {
  const columns: OperationName[][] = [
    ['union', 'symmetricDifference'],
    ['intersection', 'isDisjointFrom'],
    ['difference'],
    ['isSubsetOf'],
    ['isSupersetOf'],
  ];
  return mergedTable(
    ['Set', ...columns.map((operations) => operations.map(code).join(', '))],
    recommend({ shape: 'set' }).map(({ name, tag }) => [
      name,
      columns.map(([operation]) => complexityOf(tag, operation)!.expected),
    ]),
  );
}

/** A row for each group of classes that differ only in their tags. */
function traitsTable(): string {
  const fields = [
    'orderPreserving',
    'reverseIteration',
    'invalidation',
    'deleteCanThrow',
    'splitJoinCanThrow',
  ] as const;
  const rows = [...GENERAL, ...SPECIAL].map(({ name }): Row => {
    const traits = traitsOf(EXPORTS[name] as WithAnyTraits);
    const values = fields.map((field) => traits[field]);
    return [name, values.map((value) => (typeof value === 'boolean' ? yesOrNo(value) : value))];
  });
  return mergedTable(['Class', ...fields.map(code)], rows);
}

function classesRow({ tag, package: packageName, suits }: Advice): string[] {
  const classes = [...recommend(), ...SPECIAL].filter((other) => other.tag === tag);
  return [suits, classes.map(({ name }) => code(name)).join(', '), code(packageName)];
}

const KEYED: OperationName[] = ['get', 'has', 'find', 'set', 'insert', 'findOrInsert', 'delete'];
const ORDERED: OperationName[] = ['floor', 'ceiling', 'rank', 'count', 'first', 'last', 'at'];
const REMOVALS: OperationName[] = [
  'popFirst',
  'deleteAt',
  'split',
  'join',
  'popLast',
  'deleteRange',
];
const QUERIES: OperationName[] = [
  'summarize',
  'seek',
  'longestPrefixOf',
  'bestCompletions',
  'fuzzySearch',
];
const QUEUED: OperationName[] = ['peek', 'push', 'pop', 'delete', 'update', 'promote', 'join'];
const SORTED: OperationName[] = [
  'add',
  'insert',
  'set',
  'delete',
  'update',
  'get',
  'rangeAt',
  'has',
  'indexOf',
  'countOf',
  'overlaps',
];
const PRIORITISED: OperationName[] = [
  'peek',
  'push',
  'set',
  'pop',
  'delete',
  'replaceTop',
  'has',
  'get',
  'priorityOf',
  'inOrder',
];
const POSITIONAL: OperationName[] = [
  'at',
  'set',
  'insertAt',
  'popAt',
  'slice',
  'push',
  'insertAll',
  'splice',
  'concat',
];
const WHOLE: OperationName[] = ['deleteIf', 'clone', 'clear'];

const TABLES: Record<string, string> = {
  classes: table(['For', 'Use', 'From'], GENERAL.map(classesRow)),
  'special classes': table(['For', 'Use', 'From'], SPECIAL.map(classesRow)),
  traits: traitsTable(),
  unordered: costTable(ofKinds('hash', 'list-update'), [...KEYED, ...WHOLE]),
  ordered: costTable(ofKinds('branch'), [...KEYED, ...ORDERED, ...REMOVALS, ...QUERIES, ...WHOLE]),
  sets: setsTable(),
  queues: costTable(ofKinds('priority-queue'), [
    ...QUEUED,
    'replaceTop',
    'inOrder',
    'find',
    'split',
    ...WHOLE,
  ]),
  sorted: costTable(recommend({ shape: 'special', keyOrder: true }), [
    ...SORTED,
    ...ORDERED,
    'popFirst',
    'popLast',
    'popAt',
    'deleteRange',
    ...WHOLE,
  ]),
  sequence: costTable(LISTS, [...POSITIONAL, 'summarize', 'seek', ...WHOLE]),
  'special queues': costTable(SPECIAL_QUEUES, [...PRIORITISED, ...WHOLE]),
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
