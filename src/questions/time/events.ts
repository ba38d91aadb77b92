import type { Moment } from '../../games/moments';
import { momentsOf } from '../../games/moments';
import type { Game } from '../../read/fixture';
import type { ReadOptions } from '../../read/reading';
import type { Inquiry } from '../inquiry';

export interface EventOptions extends Pick<ReadOptions, 'inputTz' | 'dateOrder' | 'encoding'> {
  /** A file of further events, each a time and a label. */
  events?: string;
}

/** The moments of some games and of the events file, in order. With several games, each label names its game. */
export async function knownMoments(inquiry: Inquiry, games: readonly Game[], options: EventOptions): Promise<Moment[]> {
  const moments = games.flatMap((game) =>
    momentsOf(game).map((moment) =>
      games.length > 1 ? { ...moment, label: `${moment.label} in ${game.id}` } : moment,
    ),
  );
  if (options.events !== undefined) {
    const events = await (
      await import('../../read/events')
    ).readEvents(options.events, options, (text) => inquiry.warn(text));
    for (const event of events) moments.push({ ...event, kind: 'event' });
  }
  return moments.sort((a, b) => a.at - b.at);
}
