import type { Moment } from '../../analysis/games/moments';
import { momentsOf } from '../../analysis/games/moments';
import type { Game } from '../../model/fixture';
import type { ReadOptions } from '../../ingest/reading';
import type { QuestionContext } from '../../scope/context';
import type { OptionList } from '../../model/option-list';

export interface EventOptions extends Pick<ReadOptions, 'inputTz' | 'dateOrder' | 'encoding'> {
  /** A file of further events, each a time and a label. */
  events?: string;
}

export const EVENT_OPTIONS = {
  events: {
    type: 'text',
    reaches: 'input',
    value: 'FILE',
    summary: 'More events to mark, such as cards: a table of time and label.',
  },
  // On the command line, these two come from the flags for reading the tweets.
  inputTz: { type: 'text' },
  dateOrder: { type: 'text', choices: ['dmy', 'mdy'] },
} as const satisfies OptionList;

/** The moments of some games and of the events file, in order. With several games, each label names its game. */
export async function knownMoments(
  context: QuestionContext,
  games: readonly Game[],
  options: EventOptions,
): Promise<Moment[]> {
  const moments = games.flatMap((game) =>
    momentsOf(game).map((moment) =>
      games.length > 1 ? { ...moment, label: `${moment.label} in ${game.id}` } : moment,
    ),
  );
  if (options.events !== undefined) {
    const events = await (
      await import('../../ingest/lists/events')
    ).readEvents(options.events, options, (text) => context.warn(text));
    for (const event of events) moments.push({ ...event, kind: 'event' });
  }
  return moments.sort((a, b) => a.at - b.at);
}
