// An order book: quantities by price, best price first, with running totals for market depth.
import assert from 'node:assert/strict';
import { BTreeMap, reverseOrder, sumOf } from '@pbds/tree';

type Side = BTreeMap<number, number, number>;
type Trade = [price: number, quantity: number];

const summary = sumOf((quantity: number) => quantity);
const asks: Side = new BTreeMap(null, { summary });
const bids: Side = new BTreeMap(null, { summary, compare: reverseOrder() });

/** Trades at the limit or better, and leaves the rest of the order in the book. */
function place(own: Side, opposite: Side, limit: number, quantity: number): Trade[] {
  const trades: Trade[] = [];
  // Ranges follow each side's own order, and iteration goes on after a change.
  for (const [price, offered] of opposite.entries({ lte: limit })) {
    const traded = Math.min(quantity, offered);
    trades.push([price, traded]);
    if (traded === offered) opposite.delete(price);
    else opposite.set(price, offered - traded);
    quantity -= traded;
    if (quantity === 0) return trades;
  }
  own.set(limit, (own.get(limit) ?? 0) + quantity);
  return trades;
}

const buy = (limit: number, quantity: number): Trade[] => place(bids, asks, limit, quantity);
const sell = (limit: number, quantity: number): Trade[] => place(asks, bids, limit, quantity);

sell(101, 5);
sell(102, 10);
sell(105, 20);
buy(99, 7);

// How much is on offer up to 102, and at what price does an order for 16 end?
assert.equal(asks.summarize({ lte: 102 }), 15);
assert.equal(asks.seek((total) => total >= 16)?.key, 105);

assert.deepEqual(buy(102, 18), [
  [101, 5],
  [102, 10],
]);
assert.deepEqual([bids.first()?.key, asks.first()?.key], [102, 105]);
assert.deepEqual(sell(100, 2), [[102, 2]]);
