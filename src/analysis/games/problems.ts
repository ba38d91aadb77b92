// The faults that the fixtures show by themselves, without any tweets.
import type { Game } from '../../model/fixture';
import { iso } from '../../model/time/iso';
import { DAY, HOUR, MINUTE } from '../../model/time/units';
import type { Schedule, ScheduledTeam } from './schedule';
import { didYouMean } from '../../model/text/suggest';

export interface ProblemRow {
  /** Missing for a problem of a team that has no game. */
  game: string | null;
  problem: string;
}

/** Wide enough for any sport played in one sitting. A schedule's own usual length narrows it further. */
const LENGTH = { least: 10 * MINUTE, most: 12 * HOUR, timesUsual: 2.5, gamesForUsual: 3 };

function lengthText(length: number): string {
  const minutes = Math.round(Math.abs(length) / MINUTE);
  return minutes < 180 ? `${minutes} minutes` : `${Math.floor(minutes / 60)} hours ${minutes % 60} minutes`;
}

function lengthProblem({ start, end }: Game, usual: number | undefined): string | undefined {
  const length = end - start;
  const isUnusual = usual !== undefined && Math.max(length / usual, usual / length) > LENGTH.timesUsual;
  if (length >= LENGTH.least && length <= LENGTH.most && !isUnusual) return undefined;
  const fault = length < 0 ? `it ends ${lengthText(length)} before it starts` : `it lasts ${lengthText(length)}`;
  const advice =
    Math.abs(length) > DAY - LENGTH.most / 2 ? 'One of the dates may be a day or more off.' : 'Check both times.';
  return `Impossible length: ${fault}, from ${iso(start)} to ${iso(end)}. ${advice}`;
}

function* timeProblems({ home, away, start, end, halfTimeStart, halfTimeEnd, goals = [] }: Game): Generator<string> {
  const isOutside = (at: number | undefined): at is number => at !== undefined && (at < start || at > end);
  const outside = [halfTimeStart, halfTimeEnd].find(isOutside);
  if (outside !== undefined) yield `Half-time at ${iso(outside)} is outside the game.`;
  else if ((halfTimeEnd ?? Infinity) < (halfTimeStart ?? -Infinity)) yield 'Half-time ends before it starts.';
  if (home === away) yield `${home} plays itself.`;
  for (const { at, team } of goals) {
    if (isOutside(at)) yield `The goal at ${iso(at)} is outside the game.`;
    if (team !== home && team !== away)
      yield `The goal at ${iso(at)} is for an unknown team, "${team}", which is not in this game.`;
  }
}

/** Games come in order of their start, so each is compared with the one of its team's that ends last so far. */
function* clashes(games: readonly Game[]): Generator<ProblemRow> {
  const latest = new Map<string, Game>();
  for (const game of games) {
    for (const team of new Set([game.home, game.away])) {
      const other = latest.get(team);
      if (other && other.end > game.start)
        yield { game: game.id, problem: `${team} is in two games at once: this one and ${other.id}.` };
      if (!other || game.end > other.end) latest.set(team, game);
    }
  }
}

function teamProblem(
  { name, isListed, hashtags, handles, keywords }: ScheduledTeam,
  listed: string[],
): string | undefined {
  if (!isListed && listed.length > 0) {
    return `Unknown team: "${name}" is not among the teams, so it has no markers.${didYouMean(name, listed) || ' Add it to them.'}`;
  }
  if (hashtags.length + handles.length + keywords.length > 0) return undefined;
  return `${name} has no markers, so no tweet can be linked to it. Give it hashtags, handles or keywords in a teams file.`;
}

/** A team's problem is given once, with its first game. */
export function scheduleProblems({ teams, games }: Schedule): ProblemRow[] {
  const lengths = games.map(({ start, end }) => end - start).sort((a, b) => a - b);
  const median = lengths.length >= LENGTH.gamesForUsual ? lengths[lengths.length >> 1] : 0;
  const usual = median >= LENGTH.least && median <= LENGTH.most ? median : undefined;
  const listed = teams.filter(({ isListed }) => isListed).map(({ name }) => name);
  const firstGames = new Map<string, string>();
  for (const { id, home, away } of games.toReversed()) firstGames.set(home, id).set(away, id);
  return [
    ...games.flatMap((game) =>
      [lengthProblem(game, usual) ?? [], ...timeProblems(game)].flat().map((problem) => ({ game: game.id, problem })),
    ),
    ...clashes(games),
    ...teams.flatMap((team) => {
      const problem = teamProblem(team, listed);
      return problem ? { game: firstGames.get(team.name) ?? null, problem } : [];
    }),
  ];
}
