import type { Condition } from '../model/traversal';
import type { Game, Team } from '../model/fixture';
import { foldHandle } from '../model/text/fold';
import { wholeWordPattern } from '../model/text/whole-words';
import type { QuestionContext } from './context';

export type MarkerOwner = Pick<Team, 'hashtags' | 'handles' | 'keywords'>;

/** Gives those whose markers count for a game: itself and its teams or, where the scope names teams, only those. */
export async function markerOwners(context: QuestionContext): Promise<(game: Game) => MarkerOwner[]> {
  const chosen = context.focus.teams;
  const { teams } = await context.schedule();
  const counting = new Map(
    teams.filter(({ name }) => !chosen || chosen.includes(name)).map((team) => [team.name, team]),
  );
  return (game) => {
    const sides = [...new Set([game.home, game.away])].flatMap((name) => counting.get(name) ?? []);
    return chosen ? sides : [game, ...sides];
  };
}

/** That a tweet carries a marker of a game, whatever its time. Gives nothing for a game with no markers. */
export async function carriesMarker(context: QuestionContext, game: Game): Promise<Condition | undefined> {
  const owners = (await markerOwners(context))(game);
  const hashtags = owners.flatMap((owner) => owner.hashtags);
  const refs = owners.flatMap(({ handles }) => handles.map((handle) => `@${foldHandle(handle)}`));
  const users = [...(await context.engine.usersOf(refs)).values()].map(({ key }) => key);
  const pattern = wholeWordPattern(owners.flatMap(({ keywords }) => keywords));
  const any: Condition[][] = [];
  if (hashtags.length > 0) any.push([{ some: [{ field: 'hashtag', is: 'in', values: hashtags }] }]);
  if (users.length > 0) any.push([{ some: [{ field: 'userKey', is: 'in', values: users }] }]);
  if (pattern) any.push([{ field: 'text', is: 'matching', pattern }]);
  return any.length > 0 ? { any } : undefined;
}

/** The context into one game's tweets, with those that carry its markers for some time before and after it. */
export async function aroundGame(
  context: QuestionContext,
  game: Game,
  before: number,
  after: number,
): Promise<QuestionContext> {
  const around: Condition = {
    field: 'createdAt',
    is: 'within',
    ranges: [{ from: game.start - before, to: game.end + after + 1 }],
  };
  const scope = [...context.focus.apartFromGames, around, (await carriesMarker(context, game)) ?? { any: [] }];
  return context.within(scope, { period: context.focus.period, apartFromGames: scope });
}
