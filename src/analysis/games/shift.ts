import type { Game } from '../../model/fixture';
import { HOUR, MINUTE } from '../../model/time/units';
import type { Tally } from '../../model/time/tally';

/** No zone is further from UTC. */
export const MOST_OFF = 14 * HOUR;
/** How long before a kick-off the tweets are compared with those after it. */
export const SHIFT_MARGIN = 15 * MINUTE;

const EVIDENCE = {
  leastTweets: 50,
  /** Shifts that hold this share of the best one's tweets fit about as well. */
  asGood: 0.75,
  /** A shift does not fit, however many tweets it holds, if its first 45 minutes have under this share of them. */
  silent: 0.02,
  /** The part of the stated game that a shift gives up must be this quiet beside the shifted game. */
  quiet: 0.5,
};

export interface Shift {
  /** 0 if the game fits as stated. */
  by: number;
  tweets: number;
  tweetsAsStated: number;
}

/**
 * The whole hours by which a game best fits the times of its tweets, or nothing if they cannot tell. It is never moved
 * onto one of `others`, the other games of its teams.
 */
export function shiftOf(
  { start, end }: Game,
  others: readonly Game[],
  tweetTimes: Pick<Tally, 'between'>,
): Shift | undefined {
  const length = end - start;
  const between = (from: number, to: number): number => tweetTimes.between(start + from, start + to);
  const tweetsAsStated = between(0, length);
  const shifts: Shift[] = [];
  for (let by = -MOST_OFF; by <= MOST_OFF; by += HOUR) {
    const isFree = by === 0 || !others.some((other) => other.start < end + by && other.end > start + by);
    if (isFree) shifts.push({ by, tweets: between(by, by + length), tweetsAsStated });
  }
  const most = Math.max(...shifts.map(({ tweets }) => tweets));
  const fitting = shifts.filter(
    ({ by, tweets }) =>
      tweets >= EVIDENCE.asGood * most && between(by, by + 3 * SHIFT_MARGIN) >= EVIDENCE.silent * most,
  );
  if (most < EVIDENCE.leastTweets || fitting.length === 0) return undefined;
  const asStated = fitting.find(({ by }) => by === 0);
  if (asStated) return asStated;

  // A collection that stops early fits several shifts. The tweets rise at the true kick-off.
  const rise = ({ by }: Shift): number => between(by, by + SHIFT_MARGIN) - between(by - SHIFT_MARGIN, by);
  const best = fitting.reduce((leader, other) => (rise(other) > rise(leader) ? other : leader));
  const givenUp =
    best.by > 0 ? { from: 0, to: Math.min(best.by, length) } : { from: Math.max(0, length + best.by), to: length };
  const rateGivenUp = between(givenUp.from, givenUp.to) / (givenUp.to - givenUp.from);
  return rateGivenUp > (EVIDENCE.quiet * best.tweets) / length ? undefined : best;
}
