// A table with two secondary indexes, and pages that stay right while rows come and go.
import assert from 'node:assert/strict';
import { BTreeMap, BTreeSet, leading, nullsLast, reverseOrder, sortKey } from '@pbds/tree';

interface Ticket {
  readonly id: number;
  readonly status: 'open' | 'closed';
  readonly priority: number;
  readonly due: number | null;
}

const rows = new BTreeMap<number, Ticket>();

// Each index ends in the id, so that no two rows tie.
const byPriority = new BTreeSet<[priority: number, id: number]>();
const byStatus = new BTreeSet<Ticket>(null, {
  compare: sortKey(
    (ticket) => ticket.status,
    [(ticket) => ticket.due, nullsLast()],
    [(ticket) => ticket.id, reverseOrder()],
  ),
});

function remove(id: number): void {
  const old = rows.get(id);
  if (!old) return;
  rows.delete(id);
  byPriority.delete([old.priority, id]);
  byStatus.delete(old);
}

function save(ticket: Ticket): void {
  remove(ticket.id);
  rows.set(ticket.id, ticket);
  byPriority.add([ticket.priority, ticket.id]);
  byStatus.add(ticket);
}

const idsOf = (tickets: Iterable<Ticket>): number[] => Array.from(tickets, ({ id }) => id);

save({ id: 1, status: 'open', priority: 5, due: 20 });
save({ id: 2, status: 'open', priority: 2, due: null });
save({ id: 3, status: 'closed', priority: 1, due: 10 });
save({ id: 4, status: 'open', priority: 5, due: 20 });
save({ id: 5, status: 'open', priority: 7, due: 15 });
save({ id: 6, status: 'open', priority: 3, due: 30 });

// WHERE priority BETWEEN 2 AND 5
const middling = byPriority.keys({ gte: leading(2), lte: leading(5) });
assert.deepEqual(
  Array.from(middling, ([, id]) => id),
  [2, 6, 1, 4],
);

// WHERE status = 'open' AND due IS NULL, and then AND due <= 20
assert.deepEqual(idsOf(byStatus.keys({ prefix: ['open', null] })), [2]);
assert.equal(byStatus.count({ prefix: ['open'], lte: leading('open', 20) }), 3);

/** A page starts after the last row of the page before, whether or not that row is still there. */
function openTickets(after?: Ticket): Ticket[] {
  return [...byStatus.keys({ prefix: ['open'], gt: after, limit: 2 })];
}

const first = openTickets();
assert.deepEqual(idsOf(first), [5, 4]);

// An offset of 2 would now skip ticket 1.
save({ id: 4, status: 'closed', priority: 5, due: 20 });
const second = openTickets(first[1]);
assert.deepEqual(idsOf(second), [1, 6]);
assert.deepEqual(idsOf(openTickets(second[1])), [2]);
