// A leaderboard with ties: a player's place, and any page of the table, without sorting again.
import assert from 'node:assert/strict';
import { SortedList, sortKey } from '@pbds/tree';

interface Player {
  readonly name: string;
  score: number;
}

const players = new Map<string, Player>();
// The best score comes first, and of equal scores the one that was reached first.
const standings = new SortedList<Player>(null, { compare: sortKey((player) => -player.score) });

function award(name: string, points: number): void {
  const player = players.get(name) ?? { name, score: 0 };
  players.set(name, player);
  // A score must not change while the list holds its player.
  standings.delete(player);
  player.score += points;
  standings.add(player);
}

/** Players with equal scores share a place. */
function placeOf(name: string): number {
  return standings.rank(players.get(name)!) + 1;
}

function page(offset: number, limit: number): string[] {
  return Array.from(standings.values({ offset, limit }), ({ name }) => name);
}

award('otter', 30);
award('heron', 50);
award('lynx', 40);
award('wren', 10);
award('otter', 20);

assert.deepEqual(['heron', 'otter', 'lynx', 'wren'].map(placeOf), [1, 1, 3, 4]);
assert.deepEqual(page(1, 2), ['otter', 'lynx']);
