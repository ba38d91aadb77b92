import type { Team } from '../../model/fixture';
import { type GameOnLine, addDatedGames } from '../games/add-dated-games';
import type { WrittenGame } from '../games/written-game';
import type { Sink } from '../sink';

/** A row of one of the small tables, with its cells in the schema's order. */
export interface HeldRow {
  cells: (string | undefined)[];
  line: number;
  sink: Sink;
}

/** For a row that was counted as kept before it turned out to refer to nothing. */
function drop({ sink, line }: HeldRow, missing: string): void {
  sink.report.fixtures--;
  sink.skip(`the row refers to a ${missing} that is not listed`, line);
}

export function joinTeams(
  clubs: HeldRow[],
  uses: HeldRow[],
  hashtags: ReadonlyMap<string, string>,
): Map<unknown, Team> {
  const teams = new Map<unknown, Team>();
  for (const { cells, sink } of clubs) {
    const team = { name: cells[1] ?? '', hashtags: [], handles: [], keywords: [] };
    teams.set(cells[0], team);
    sink.team(team);
  }
  for (const row of uses) {
    const hashtag = hashtags.get(row.cells[0] ?? '');
    const team = teams.get(row.cells[1]);
    if (team && hashtag !== undefined) team.hashtags.push(hashtag);
    else drop(row, team ? 'hashtag' : 'team');
  }
  return teams;
}

/** A team that is not listed goes by its number, which `games check` then reports as unknown. */
export function joinGames(
  rows: HeldRow[],
  goals: HeldRow[] | undefined,
  teams: Map<unknown, Team>,
  offset?: number,
): void {
  const nameOf = (key = ''): string => teams.get(key)?.name ?? key;
  const games = new Map<unknown, WrittenGame>();
  const bySink = new Map<Sink, GameOnLine[]>();
  for (const { cells, line, sink } of rows) {
    const [id, home, away, start, end, halfTimeStart, halfTimeEnd] = cells;
    const times = { start, end, halfTimeStart, halfTimeEnd, goals: goals && [] };
    const game = { id, home: nameOf(home), away: nameOf(away), ...times, hashtags: [], handles: [], keywords: [] };
    games.set(id, game);
    if (!bySink.get(sink)?.push([game, line])) bySink.set(sink, [[game, line]]);
  }
  for (const row of goals ?? []) {
    const [id, at, team] = row.cells;
    if (!games.get(id)?.goals?.push({ at, team: nameOf(team) })) drop(row, 'game');
  }
  for (const [sink, listed] of bySink) addDatedGames(listed, sink, offset);
}
