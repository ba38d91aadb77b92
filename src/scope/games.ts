// The part of a scope that needs the fixtures.
import type { Condition, Range } from '../model/traversal';
import { TweetgraphError } from '../model/errors';
import type { Schedule } from '../analysis/games/schedule';
import { findTeam } from '../analysis/games/team-names';
import type { Game } from '../model/fixture';
import { didYouMean } from '../model/text/suggest';
import { mergedRanges } from '../model/time/ranges';
import type { Focus, QuestionContext } from './context';

const NO_GAMES = 'There are no games here. Give a games file beside the tweets, or import one into the store.';

/** A game's start and end are both inclusive. */
export const windowOf = ({ start, end }: Game): Required<Range> => ({ from: start, to: end + 1 });

export async function requireSchedule(context: QuestionContext, flag: string): Promise<Schedule> {
  const schedule = await context.schedule();
  if (schedule.games.length + schedule.teams.length === 0) throw new TweetgraphError(`${flag}: ${NO_GAMES}`);
  return schedule;
}

export async function duringGames(context: QuestionContext): Promise<Condition> {
  const { games } = await requireSchedule(context, '--during-games');
  return { field: 'createdAt', is: 'within', ranges: mergedRanges(games.map(windowOf)) };
}

function teamNamed({ teams }: Schedule, typed: string): string {
  const team = findTeam(typed, teams);
  if (team) return team.name;
  const teamNames = teams.map(({ name }) => name);
  const suggestion = didYouMean(typed, teamNames);
  throw new TweetgraphError(`--team: there is no team "${typed}".${suggestion || ' "teams buzz --all" lists them.'}`);
}

function gameNamed({ games }: Schedule, typed: string): string {
  const ids = games.map(({ id }) => id);
  const id = ids.includes(typed) ? typed : ids.find((known) => known.toLowerCase() === typed.toLowerCase());
  if (id !== undefined) return id;
  throw new TweetgraphError(
    `--game: there is no game "${typed}".${didYouMean(typed, ids) || ' "games list" shows their ids.'}`,
  );
}

/** The teams and games that were typed, and the condition that a tweet is about them. */
export async function chooseGames(
  context: QuestionContext,
  typedTeams: readonly string[],
  typedGames: readonly string[],
): Promise<Pick<Focus, 'teams' | 'games'> & { about: Condition[] }> {
  if (typedTeams.length + typedGames.length === 0) return { about: [] };
  const schedule = await requireSchedule(context, typedGames.length > 0 ? '--game' : '--team');
  const teams = typedTeams.length > 0 ? typedTeams.map((typed) => teamNamed(schedule, typed)) : undefined;
  const games = typedGames.length > 0 ? typedGames.map((typed) => gameNamed(schedule, typed)) : undefined;
  const path: Condition[] = [];
  if (games) path.push({ field: 'game', is: 'in', values: games });
  if (teams) path.push({ field: 'team', is: 'in', values: teams });
  // The windows add nothing to the meaning, but let an engine pass over the tweets of other days.
  const ranges = mergedRanges(pick(schedule, { teams, games, period: {} }).games.map(windowOf));
  return { teams, games, about: [{ field: 'createdAt', is: 'within', ranges }, { some: path }] };
}

function pick(schedule: Schedule, { teams, games, period }: Omit<Focus, 'apartFromGames'>): Schedule {
  const { from = -Infinity, to = Infinity } = period;
  const isPicked = ({ id, home, away, start, end }: Game): boolean =>
    (!games || games.includes(id)) &&
    (!teams || teams.includes(home) || teams.includes(away)) &&
    start < to &&
    end >= from;
  const picked = schedule.games.filter(isPicked);
  const plays = (name: string): boolean => picked.some(({ home, away }) => home === name || away === name);
  return {
    games: picked,
    teams: schedule.teams.filter(({ name }) => (teams ? teams.includes(name) : !games || plays(name))),
  };
}

/** The teams and games that the scope names, or else all, without the games outside its period. */
export const scheduleInScope = async (context: QuestionContext): Promise<Schedule> =>
  pick(await context.schedule(), context.focus);

/** Like `scheduleInScope`, for a question whose answer is empty without fixtures, and should say why. */
export async function askedSchedule(context: QuestionContext): Promise<Schedule> {
  const schedule = await context.schedule();
  if (schedule.games.length === 0) context.warn(NO_GAMES);
  return pick(schedule, context.focus);
}
