import type { Condition } from '../model/traversal';
import type { Game } from '../model/fixture';
import { foldHandle } from '../model/text/fold';
import { wholeWordPattern } from '../model/text/whole-words';
import type { QuestionContext } from './context';

/**
 * That a tweet carries a marker of a game, whatever its time. Where the scope names teams, only their markers count.
 * Gives nothing for a game with no markers.
 */
export async function carriesMarker(context: QuestionContext, game: Game): Promise<Condition | undefined> {
  const chosen = context.focus.teams;
  const sides = [game.home, game.away].filter((name) => !chosen || chosen.includes(name));
  const owners = [
    ...(chosen ? [] : [game]),
    ...(await context.schedule()).teams.filter(({ name }) => sides.includes(name)),
  ];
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
  return context.within([...context.focus.apartFromGames, around, (await carriesMarker(context, game)) ?? { any: [] }]);
}
