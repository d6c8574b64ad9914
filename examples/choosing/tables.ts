/* The tables of docs/choosing.md, from the classes' own traits and from @pbds/traits. */
import * as hash from '@pbds/hash';
import * as heap from '@pbds/heap';
import * as listUpdate from '@pbds/list-update';
import { complexityOf, isKindOf, recommend, traitsOf } from '@pbds/traits';
import type { Operation, Recommendation, Tag, WithTraits } from '@pbds/traits';
import * as tree from '@pbds/tree';
import * as trie from '@pbds/trie';

export const PAGE = new URL('../../docs/choosing.md', import.meta.url);

const EXPORTS: Record<string, unknown> = { ...hash, ...tree, ...trie, ...listUpdate, ...heap };

/** One class for each structure: a map stands for its set too. */
const STRUCTURES = recommend().filter(({ shape }) => shape !== 'set');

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

function costCell(tag: Tag, operation: Operation): string {
  const cost = complexityOf(tag, operation);
  if (cost === undefined) return '–';
  const { worst, amortized, expected } = cost;
  if (expected !== amortized) return `${worst} / ${expected} expected`;
  return worst === amortized ? worst : `${worst} / ${amortized}`;
}

/** A column for each structure of a kind, and one row for the operations that cost the same. */
function costTable(kinds: Tag[], operations: Operation[]): string {
  const structures = STRUCTURES.filter(({ tag }) => kinds.some((kind) => isKindOf(tag, kind)));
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

function traitsRow({ name }: Recommendation): string[] {
  const traits = traitsOf(EXPORTS[name] as WithTraits);
  const { orderPreserving, reverseIteration, deleteCanThrow, splitJoinCanThrow } = traits;
  return [
    code(name),
    code(traits.tag),
    ...[orderPreserving, reverseIteration].map(yesOrNo),
    traits.invalidation,
    ...[deleteCanThrow, splitJoinCanThrow].map(yesOrNo),
  ];
}

function classesRow({ tag, package: packageName, suits }: Recommendation): string[] {
  const classes = recommend().filter((other) => other.tag === tag);
  return [suits, classes.map(({ name }) => code(name)).join(', '), code(packageName)];
}

const TRAITS = 'tag orderPreserving reverseIteration invalidation deleteCanThrow splitJoinCanThrow';
const KEYED: Operation[] = ['get', 'has', 'find', 'set', 'insert', 'delete'];
const ORDERED: Operation[] = ['floor', 'ceiling', 'rank', 'count', 'first', 'last', 'at'];
const REMOVALS: Operation[] = ['popFirst', 'deleteAt', 'split', 'join', 'popLast', 'deleteRange'];
const QUERIES: Operation[] = ['summarize', 'seek', 'longestPrefixOf'];
const QUEUED: Operation[] = ['peek', 'push', 'pop', 'delete', 'update', 'promote', 'join'];
const WHOLE: Operation[] = ['deleteIf', 'clone', 'clear'];

const TABLES: Record<string, string> = {
  classes: table(['For', 'Use', 'From'], STRUCTURES.map(classesRow)),
  traits: table(['Class', ...TRAITS.split(' ').map(code)], STRUCTURES.map(traitsRow)),
  unordered: costTable(['hash', 'list-update'], [...KEYED, ...WHOLE]),
  ordered: costTable(['branch'], [...KEYED, ...ORDERED, ...REMOVALS, ...QUERIES, ...WHOLE]),
  queues: costTable(['priority-queue'], [...QUEUED, 'find', 'split', ...WHOLE]),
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
