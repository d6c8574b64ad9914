// A leaderboard: a player's rank, and any page of the table, in logarithmic time.
import assert from 'node:assert/strict';
import { BTreeSet } from '@pbds/tree';

const scores = new Map<string, number>();
// Arrays sort element by element, so the best score comes first and names break ties.
const standings = new BTreeSet<[negatedScore: number, player: string]>();

function award(player: string, points: number): void {
  const score = scores.get(player) ?? 0;
  standings.delete([-score, player]);
  standings.add([-(score + points), player]);
  scores.set(player, score + points);
}

/** Players with equal scores share a rank. */
function rankOf(player: string): number {
  return standings.rank([-scores.get(player)!, '']) + 1;
}

function page(offset: number, length: number): string[] {
  const players: string[] = [];
  for (let row = standings.at(offset); row && players.length < length; row = row.next()) {
    players.push(row.key[1]);
  }
  return players;
}

award('otter', 30);
award('heron', 50);
award('lynx', 40);
award('wren', 10);
award('otter', 20);

assert.deepEqual(['heron', 'otter', 'lynx', 'wren'].map(rankOf), [1, 1, 3, 4]);
assert.deepEqual(page(1, 2), ['otter', 'lynx']);
