import type { Condition } from '../../engines/traversal';
import type { Game } from '../../read/fixture';
import { foldHandle } from '../../text/fold';
import { wholeWordPattern } from '../../text/whole-words';
import type { Inquiry } from '../inquiry';

/**
 * That a tweet carries a marker of a game, whatever its time. Where the scope names teams, only their markers count.
 * Gives nothing for a game with no markers.
 */
export async function carriesMarker(inquiry: Inquiry, game: Game): Promise<Condition | undefined> {
  const chosen = inquiry.focus.teams;
  const sides = [game.home, game.away].filter((name) => !chosen || chosen.includes(name));
  const owners = [
    ...(chosen ? [] : [game]),
    ...(await inquiry.schedule()).teams.filter(({ name }) => sides.includes(name)),
  ];
  const hashtags = owners.flatMap((owner) => owner.hashtags);
  const refs = owners.flatMap(({ handles }) => handles.map((handle) => `@${foldHandle(handle)}`));
  const users = refs.length > 0 ? [...(await inquiry.engine.labelsOf(refs)).values()] : [];
  const pattern = wholeWordPattern(owners.flatMap(({ keywords }) => keywords));
  const any: Condition[][] = [];
  if (hashtags.length > 0) any.push([{ some: [{ field: 'hashtag', is: 'in', values: hashtags }] }]);
  if (users.length > 0) any.push([{ some: [{ field: 'user', is: 'in', values: users }] }]);
  if (pattern) any.push([{ field: 'text', is: 'matching', pattern }]);
  return any.length > 0 ? { any } : undefined;
}

/** The inquiry into one game's tweets, with those that carry its markers for some time before and after it. */
export async function aroundGame(inquiry: Inquiry, game: Game, before: number, after: number): Promise<Inquiry> {
  const around: Condition = {
    field: 'createdAt',
    is: 'within',
    ranges: [{ from: game.start - before, to: game.end + after + 1 }],
  };
  return inquiry.within([...inquiry.focus.apartFromGames, around, (await carriesMarker(inquiry, game)) ?? { any: [] }]);
}
