import { MOST_OFF, SHIFT_MARGIN, shiftOf } from '../../analysis/games/shift';
import type { Schedule } from '../../analysis/games/schedule';
import type { Game } from '../../model/fixture';
import { counted, grouped } from '../../model/text/wording';
import { iso } from '../../model/time/iso';
import { HOUR, MINUTE } from '../../model/time/units';
import type { QuestionContext } from '../../scope/context';
import { countBySlot } from '../time/counts';
import { aroundGame } from '../../scope/game-markers';

const COARSE_SLOT = 5 * MINUTE;

/** The games that their hashtags alone show to be on time. One pass settles them, and spares each a search of the text. */
export async function gamesOnTime(context: QuestionContext, { teams, games }: Schedule): Promise<Set<Game>> {
  const hashtagsOf = (game: Game): string[] =>
    [game, ...teams.filter(({ name }) => name === game.home || name === game.away)].flatMap(({ hashtags }) => hashtags);
  const uses = await context.within([]).traverse({
    where: [
      { field: 'createdAt', is: 'present' },
      { field: 'hashtag', is: 'in', values: [...new Set(games.flatMap(hashtagsOf))] },
    ],
    by: ['hashtag', 'slot'],
    slots: { origin: 0, length: COARSE_SLOT },
    measures: { tweets: { take: 'count' } },
  });
  const byHashtag = new Map<string, { at: number; tweets: number }[]>();
  for (const { hashtag, slot, tweets } of uses) {
    const use = { at: slot * COARSE_SLOT, tweets };
    if (!byHashtag.get(hashtag)?.push(use)) byHashtag.set(hashtag, [use]);
  }
  return new Set(
    games.filter(
      (game) =>
        shiftOf(
          game,
          games,
          hashtagsOf(game).flatMap((tag) => byHashtag.get(tag) ?? []),
        )?.by === 0,
    ),
  );
}

/** Says so if the tweets with a game's markers fit it far better when it is moved by whole hours. */
export async function kickOffProblem(
  context: QuestionContext,
  game: Game,
  games: readonly Game[],
): Promise<string | undefined> {
  const minutes = await countBySlot(
    await aroundGame(context, game, MOST_OFF + SHIFT_MARGIN, MOST_OFF),
    MINUTE,
    game.start,
  );
  const shift = shiftOf(
    game,
    games,
    minutes.map(({ slot, tweets }) => ({ at: game.start + slot * MINUTE, tweets })),
  );
  if (!shift || shift.by === 0) return undefined;
  return (
    `The kick-off looks ${counted(Math.abs(shift.by) / HOUR, 'hour')} off: the tweets fit ${iso(game.start + shift.by)}, which gives the game ` +
    `${counted(shift.tweets, 'tweet')} instead of ${grouped(shift.tweetsAsStated)}. Check the time zones, and --input-tz.`
  );
}
