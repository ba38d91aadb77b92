import type { DescribedSpike } from '../../analysis/spikes/describe';
import { comparedFrom, describeSpikes } from '../../analysis/spikes/describe';
import { TweetRate } from '../../analysis/spikes/rate/tweet-rate';
import type { Game } from '../../model/fixture';
import { MINUTE, SECOND } from '../../model/time/units';
import type { QuestionContext } from '../../scope/context';
import { aroundGame } from '../../scope/game-markers';
import { countBySlot } from './counts';
import { matchStretches, samplesOf } from './spike-samples';

/** A stated time may trail its event, as a club's announcement does, or be rounded down to the minute. */
export const COINCIDENCE = 100 * SECOND;
/** A spike at the kick-off needs a rate before it, and one at the final whistle needs tweets after it. */
const GAME_MARGIN = 10 * MINUTE;

/** The spikes of the tweets in scope, in order. Their times are in seconds. */
export async function findSpikes(context: QuestionContext): Promise<DescribedSpike[]> {
  const { gaps } = await context.coverage();
  const restarts = gaps.map(({ to }) => Math.floor(to / SECOND));
  const rate = new TweetRate(await countBySlot(context, SECOND), restarts);
  const rateSpikes = rate.spikes();
  const hasText = (await context.count([{ field: 'text', is: 'present' }])) > 0;
  const wanted = [
    ...rateSpikes.map((spike) => ({ from: comparedFrom(spike, rate.tally), to: spike.end })),
    ...(hasText ? await matchStretches(context, rate.tally) : []),
  ];
  const found: DescribedSpike[] = [];
  for await (const { from, to, sample } of samplesOf(context, wanted, rate.tally, hasText)) {
    const own = rateSpikes.filter(({ start }) => start >= from && start < to);
    for (const spike of describeSpikes(rate, own, sample)) found.push(hasText ? spike : { ...spike, example: null });
  }
  return found;
}

/** The spikes from a game's kick-off to its end, among the tweets that carry its markers. */
export async function findSpikesOfGame(context: QuestionContext, game: Game): Promise<DescribedSpike[]> {
  const found = await findSpikes(await aroundGame(context, game, GAME_MARGIN, GAME_MARGIN));
  return found.filter(
    ({ start }) => start * SECOND >= game.start - COINCIDENCE && start * SECOND <= game.end + COINCIDENCE,
  );
}
