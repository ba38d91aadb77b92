import type { Game } from '../../model/fixture';
import { countBelow } from '../../model/lists/ascending';

/** Games under keys, such as their teams or their hashtags, which can be looked up by when they start. */
export class GamesByKey {
  private readonly listed = new Map<string, { games: Game[]; starts: number[] }>();

  /** The games must be in order of their start. */
  constructor(games: readonly Game[], keysOf: (game: Game) => readonly string[]) {
    const byKey = new Map<string, Game[]>();
    for (const game of games) {
      for (const key of new Set(keysOf(game))) {
        if (!byKey.has(key)) byKey.set(key, []);
        byKey.get(key)?.push(game);
      }
    }
    for (const [key, own] of byKey) this.listed.set(key, { games: own, starts: own.map(({ start }) => start) });
  }

  get keys(): string[] {
    return [...this.listed.keys()];
  }

  /** The games of a key that start from `from`, inclusive, to `to`, exclusive. */
  starting(key: string, from: number, to: number): Game[] {
    const listed = this.listed.get(key);
    return listed?.games.slice(countBelow(listed.starts, from), countBelow(listed.starts, to)) ?? [];
  }
}
