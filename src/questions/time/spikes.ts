import type { Burst } from '../../analysis/spikes/find-bursts';
import { findBursts, uncrowded } from '../../analysis/spikes/find-bursts';
import type { Moment } from '../../analysis/games/moments';
import { iso } from '../../model/time/iso';
import { MINUTE, SECOND } from '../../model/time/units';
import { aroundGame } from '../../scope/game-markers';
import { scheduleInScope } from '../../scope/games';
import type { Question } from '../question';
import { countBySlot } from './counts';
import type { EventOptions } from './events';
import { EVENT_OPTIONS, knownMoments } from './events';
import { withTerms } from './spike-terms';

/** A stated time may trail its event, as a club's announcement does, or be rounded down to the minute. */
const COINCIDENCE = 100 * SECOND;
/** A burst at the kick-off needs a rate before it, and one at the final whistle needs tweets after it. */
const GAME_MARGIN = 10 * MINUTE;

export interface SpikeRow {
  start: string;
  peak: string;
  end: string;
  tweets: number;
  /** The rate at the peak over the rate before the start. */
  lift: number;
  /** The words that set it apart from the minutes before. */
  terms: string[];
  /** The known goals, breaks and events that it coincides with. */
  event: string | null;
}

/** Each moment goes to the burst that starts nearest to it, or else to one that is under way. */
function eventsOf(bursts: readonly { start: number; end: number }[], moments: readonly Moment[]): (string | null)[] {
  const found = bursts.map((): Moment[] => []);
  for (const moment of moments) {
    const gaps = bursts.map(({ start }) => Math.abs(start - moment.at));
    const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
    const i =
      least <= COINCIDENCE
        ? gaps.indexOf(least)
        : bursts.findIndex(({ start, end }) => moment.at >= start && moment.at < end);
    found[i]?.push(moment);
  }
  return found.map((own) => own.map(({ label }) => label).join('; ') || null);
}

export const spikes: Question<EventOptions, SpikeRow> = {
  options: EVENT_OPTIONS,
  columns: () => ['start', 'peak', 'end', 'tweets', { name: 'lift', bar: true }, 'terms', 'event'],
  async ask(context, options) {
    const { games } = await scheduleInScope(context);
    const game = context.focus.games?.length === 1 ? games.at(0) : undefined;
    await context.within(context.focus.apartFromGames).warnOfMissing('createdAt', 'the search for spikes');
    const tweets = game ? await aroundGame(context, game, GAME_MARGIN, GAME_MARGIN) : context;
    const isOfGame = ({ start }: Burst): boolean =>
      !game || (start * SECOND >= game.start - COINCIDENCE && start * SECOND <= game.end + COINCIDENCE);
    const found = await withTerms(tweets, findBursts(await countBySlot(tweets, SECOND)).filter(isOfGame));
    const bursts = uncrowded(found).map((burst) => ({
      ...burst,
      start: burst.start * SECOND,
      end: burst.end * SECOND,
    }));
    const events = eventsOf(bursts, await knownMoments(context, games, options));
    return bursts.map(({ start, peak, end, tweets: count, lift, terms }, i) => ({
      start: iso(start),
      peak: iso(peak * SECOND),
      end: iso(end),
      tweets: count,
      lift,
      terms,
      event: events[i],
    }));
  },
};
