import type { ReadOptions } from '../../ingest/reading';
import { compareNames } from '../../model/text/order';
import type { Topic } from '../../analysis/topics/topic';
import { checkSet, topicSet } from '../../ingest/lists/topic-sets';
import { NO_TOPIC } from '../../analysis/topics/topic';
import { per, ranked } from '../games/ranking';
import { oneOf } from '../../model/options';
import { countryOf } from '../places/countries';
import type { Question } from '../question';
import type { Tally } from './tally';
import { tallyMatches } from './tally';

export const TOPIC_GROUPINGS = ['country'] as const;
const DEFAULT_SET = 'activities';

export interface TopicsOptions extends Pick<ReadOptions, 'encoding'> {
  /** `activities`, which is the default, `risk`, or a file of YAML, JSON or CSV. */
  set?: string;
  by?: (typeof TOPIC_GROUPINGS)[number];
}

export interface TopicRow {
  /** With `by: 'country'`. */
  country?: string;
  code?: string | null;
  topic: string;
  tweets: number;
  /** Of the tweets in scope, or of the country's, from 0 to 1. A tweet may have several topics. */
  share: number;
}

function rowsOf(set: readonly Topic[], tally: Tally): TopicRow[] {
  const row = (topic: string, tweets: number): TopicRow => ({ topic, tweets, share: per(tweets, tally.tweets) ?? 0 });
  const rows = set.map(({ name }, i) => row(name, tally.matches[i]));
  return [
    ...ranked(
      rows,
      ({ tweets }) => tweets,
      ({ topic }) => topic,
    ),
    row(NO_TOPIC, tally.unmatched),
  ];
}

export const topics: Question<TopicsOptions, TopicRow> = {
  columns: ({ by }) => [...(by ? (['country', 'code'] as const) : []), 'topic', { name: 'tweets', bar: true }, 'share'],
  derived: ({ by }) => (by ? ['country'] : []),
  check({ set = DEFAULT_SET, by }) {
    checkSet(set);
    if (by !== undefined) oneOf('--by', by, TOPIC_GROUPINGS);
  },
  async ask(context, { set: name = DEFAULT_SET, by, encoding }) {
    const set = await topicSet(name, { encoding, warn: (message) => context.warn(message) });
    const tallies = await tallyMatches(
      context,
      set.map(({ keywords }) => keywords),
      { by },
    );
    if (!by) return [...tallies.values()].flatMap((tally) => rowsOf(set, tally));
    return [...tallies]
      .map(([code, tally]) => ({ place: countryOf(code), tally, size: code === null ? -1 : tally.tweets }))
      .sort((a, b) => b.size - a.size || compareNames(a.place.country, b.place.country))
      .flatMap(({ place, tally }) =>
        rowsOf(set, tally).flatMap((row) => (row.tweets > 0 ? [{ ...place, ...row }] : [])),
      );
  },
};
