import type { Game, Team } from '../../model/fixture';
import { foldHashtag } from '../../model/text/fold';
import { compareNames } from '../../model/text/order';
import type { FixtureList } from './fixtures';
import { findTeam, teamFinder, teamKey } from './team-names';

export interface ScheduledTeam extends Team {
  /** False for a team that only a game names. */
  isListed: boolean;
}

/** The fixtures as the graph holds them: one name for each team, used in every game, and hashtags folded. */
export interface Schedule {
  teams: ScheduledTeam[];
  games: Game[];
}

const foldAll = (hashtags: string[]): string[] => [...new Set(hashtags.map(foldHashtag))].filter((tag) => tag !== '');

export function scheduleOf(fixtures: FixtureList): Schedule {
  const listed = fixtures.teams.map((team) => ({ ...team, hashtags: foldAll(team.hashtags), isListed: true }));
  const findListed = teamFinder(listed);
  const opponents = new Map<string, Set<string>>();
  for (const { home, away } of fixtures.games) {
    opponents.set(home, (opponents.get(home) ?? new Set<string>()).add(away));
    opponents.set(away, (opponents.get(away) ?? new Set<string>()).add(home));
  }

  const unlisted = new Map<string, ScheduledTeam>();
  const names = new Map<string, string>();
  for (const name of [...opponents.keys()].sort(compareNames)) {
    const key = teamKey(name);
    const match = findListed(name);
    // "Dundee" is not short for Dundee United when the two play each other.
    const isMatch = (opponent: string): boolean => opponent !== name && findListed(opponent) === match;
    if (match && (teamKey(match.name) === key || ![...(opponents.get(name) ?? [])].some(isMatch))) {
      names.set(name, match.name);
      continue;
    }
    const team = unlisted.get(key) ?? { name, hashtags: [], handles: [], keywords: [], isListed: false };
    unlisted.set(key, team);
    names.set(name, team.name);
  }

  const games = fixtures.games.map((game) => {
    const home = names.get(game.home) ?? game.home;
    const away = names.get(game.away) ?? game.away;
    const scorer = (name: string): string =>
      names.get(name) ?? findTeam(name, [{ name: home }, { name: away }])?.name ?? name;
    const goals = game.goals?.map(({ at, team }) => ({ at, team: scorer(team) })).sort((a, b) => a.at - b.at);
    return { ...game, home, away, goals, hashtags: foldAll(game.hashtags) };
  });
  return { teams: [...listed, ...unlisted.values()].sort((a, b) => compareNames(a.name, b.name)), games };
}
