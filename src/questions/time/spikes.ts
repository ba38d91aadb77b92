import type { Moment } from '../../analysis/games/moments';
import type { DescribedSpike, SpikeLabel } from '../../analysis/spikes/describe';
import { iso } from '../../model/time/iso';
import { SECOND } from '../../model/time/units';
import { scheduleInScope } from '../../scope/games';
import type { Question } from '../question';
import type { EventOptions } from './events';
import { EVENT_OPTIONS, knownMoments } from './events';
import { COINCIDENCE, findSpikes, findSpikesOfGame } from './find-spikes';

export interface SpikeRow extends SpikeLabel {
  start: string;
  peak: string;
  end: string;
  tweets: number;
  /** The rate at the peak over the rate before the start. */
  lift: number;
  /** The goals, breaks and events of the games file and the events file that it coincides with. */
  event: string | null;
}

/** The spike that starts nearest to a moment, or else one that is under way. A goal goes to a goal if one is near. */
function spikeOf({ at, kind }: Moment, spikes: readonly DescribedSpike[]): DescribedSpike | undefined {
  const gapTo = ({ start }: DescribedSpike): number => Math.abs(start * SECOND - at);
  const near = spikes.filter((spike) => gapTo(spike) <= COINCIDENCE).sort((a, b) => gapTo(a) - gapTo(b));
  const sameKind = near.find((spike) => spike.kind === kind);
  return sameKind ?? near.at(0) ?? spikes.find(({ start, end }) => at >= start * SECOND && at < end * SECOND);
}

export const spikes: Question<EventOptions, SpikeRow> = {
  options: EVENT_OPTIONS,
  columns: () => [
    'start',
    'peak',
    'end',
    'tweets',
    { name: 'lift', bar: true },
    'terms',
    'event',
    'kind',
    'score',
    'scorer',
    'example',
  ],
  async ask(context, options) {
    const { games } = await scheduleInScope(context);
    const game = context.focus.games?.length === 1 ? games.at(0) : undefined;
    await context.within(context.focus.apartFromGames).warnOfMissing('createdAt', 'the search for spikes');
    const found = game ? await findSpikesOfGame(context, game) : await findSpikes(context);

    const events = new Map(found.map((spike): [DescribedSpike, string[]] => [spike, []]));
    for (const moment of await knownMoments(context, games, options)) {
      const spike = spikeOf(moment, found);
      if (spike) events.get(spike)?.push(moment.label);
    }
    return found.map((spike) => ({
      start: iso(spike.start * SECOND),
      peak: iso(spike.peak * SECOND),
      end: iso(spike.end * SECOND),
      tweets: spike.tweets,
      lift: spike.lift,
      terms: spike.terms,
      event: events.get(spike)?.join('; ') || null,
      kind: spike.kind,
      score: spike.score,
      scorer: spike.scorer,
      example: spike.example,
    }));
  },
};
