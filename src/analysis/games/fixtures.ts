import type { Game, Team } from '../../model/fixture';
import { compareText } from '../../model/text/order';
import { HOUR } from '../../model/time/units';
import { teamKey } from './team-names';

export interface FixtureList {
  teams: Team[];
  games: Game[];
}

/** A game that moved by less than this is the same game, even if its id, which may hold its date, changed too. */
const CORRECTION_REACH = 36 * HOUR;

const hasMarkers = ({ hashtags, handles, keywords }: Team): boolean =>
  hashtags.length + handles.length + keywords.length > 0;

const isMoved = (old: Game, game: Game): boolean =>
  Math.abs(old.start - game.start) < CORRECTION_REACH &&
  teamKey(old.home) === teamKey(game.home) &&
  teamKey(old.away) === teamKey(game.away);

/** Teams and games as files stated them. Unlike tweets, they are corrected: the later statement replaces the earlier. */
export class Fixtures {
  private readonly teams = new Map<string, Team>();
  private readonly games = new Map<string, Game>();

  constructor(list: Partial<FixtureList> = {}) {
    this.add(list);
  }

  get isEmpty(): boolean {
    return this.teams.size + this.games.size === 0;
  }

  add({ teams = [], games = [] }: Partial<FixtureList>): void {
    for (const team of teams) {
      // A file that only names a team does not take away the markers that another gave it.
      const key = teamKey(team.name);
      if (hasMarkers(team) || !this.teams.has(key)) this.teams.set(key, team);
    }
    for (const game of games) this.games.set(game.id, game);
  }

  /** These fixtures after a later import. */
  correctedBy(later: Fixtures): Fixtures {
    const added = [...later.games.values()].filter((game) => !this.games.has(game.id));
    const { teams, games } = this.list();
    const standing = games.filter((old) => !added.some((game) => isMoved(old, game)));
    const corrected = new Fixtures({ teams, games: standing });
    corrected.add(later.list());
    return corrected;
  }

  list(): FixtureList {
    return {
      teams: [...this.teams.values()].sort((a, b) => compareText(a.name, b.name)),
      games: [...this.games.values()].sort((a, b) => a.start - b.start || compareText(a.id, b.id)),
    };
  }
}
