// Kick-offs that the tweets show to be whole hours off.
import { GamesByKey } from '../../analysis/games/games-by-key';
import type { ProblemRow } from '../../analysis/games/problems';
import type { Shift } from '../../analysis/games/shift';
import { MOST_OFF, shiftOf } from '../../analysis/games/shift';
import { Tally } from '../../model/time/tally';
import type { Game } from '../../model/fixture';
import { counted, grouped } from '../../model/text/wording';
import { iso } from '../../model/time/iso';
import { HOUR, MINUTE } from '../../model/time/units';
import type { QuestionContext } from '../../scope/context';
import { markerOwners } from '../../scope/game-markers';
import { timeSpan } from '../time/counts';
import { markedTimes } from './marked-times';

const COARSE_SLOT = 5 * MINUTE;

/** Roughly when each hashtag was used. */
async function hashtagTimes(context: QuestionContext, hashtags: readonly string[]): Promise<Map<string, Tally>> {
  const rows = await context.traverse({
    where: [
      { field: 'createdAt', is: 'present' },
      { field: 'hashtag', is: 'in', values: [...new Set(hashtags)] },
    ],
    by: ['hashtag', 'slot'],
    slots: { origin: 0, length: COARSE_SLOT },
    measures: { tweets: { take: 'count' } },
    order: ['slot'],
  });
  const uses = new Map<string, { times: number[]; counts: number[] }>();
  for (const { hashtag, slot, tweets } of rows) {
    const own = uses.get(hashtag) ?? { times: [], counts: [] };
    own.times.push(Number(slot) * COARSE_SLOT);
    own.counts.push(tweets);
    uses.set(hashtag, own);
  }
  return new Map(Array.from(uses, ([hashtag, { times, counts }]) => [hashtag, new Tally(times, counts)]));
}

function problemText({ start }: Game, { by, tweets, tweetsAsStated }: Shift): string {
  return (
    `The kick-off looks ${counted(Math.abs(by) / HOUR, 'hour')} off: the tweets fit ${iso(start + by)}, which gives the game ` +
    `${counted(tweets, 'tweet')} instead of ${grouped(tweetsAsStated)}. Check the time zones, and --input-tz.`
  );
}

/** The games whose markers' tweets fit them far better when they are moved by whole hours. */
export async function kickOffProblems(context: QuestionContext, games: readonly Game[]): Promise<ProblemRow[]> {
  const whole = context.within([]);
  const span = games.length > 0 ? await timeSpan(whole) : undefined;
  if (!span) return [];
  const checked = games.filter(
    ({ start, end }) =>
      end > start && end - start <= MOST_OFF && start - MOST_OFF <= span.last && end + MOST_OFF >= span.first,
  );

  const byTeam = new GamesByKey((await context.schedule()).games, ({ home, away }) => [home, away]);
  const othersNear = (game: Game): Game[] =>
    [game.home, game.away]
      .flatMap((team) => byTeam.starting(team, game.start - 2 * MOST_OFF, game.end + MOST_OFF))
      .filter((other) => other !== game);

  // Most games are cleared by the counts of their hashtags, which spares reading the tweets one by one.
  const allOwnersOf = await markerOwners(whole);
  const hashtagsOf = (game: Game): string[] => allOwnersOf(game).flatMap(({ hashtags }) => hashtags);
  const times = await hashtagTimes(whole, checked.flatMap(hashtagsOf));
  const doubtful = checked.filter((game) => {
    const tallies = hashtagsOf(game).flatMap((hashtag) => times.get(hashtag) ?? []);
    const between = (from: number, to: number): number =>
      tallies.reduce((sum, tally) => sum + tally.between(from, to), 0);
    return shiftOf(game, othersNear(game), { between })?.by !== 0;
  });

  const problems: ProblemRow[] = [];
  for (const [game, tweetTimes] of await markedTimes(context, doubtful, await markerOwners(context))) {
    const shift = shiftOf(game, othersNear(game), tweetTimes);
    if (shift && shift.by !== 0) problems.push({ game: game.id, problem: problemText(game, shift) });
  }
  return problems;
}
