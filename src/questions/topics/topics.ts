import type { ReadOptions } from '../../ingest/reading';
import { compareNames } from '../../model/text/order';
import type { Topic } from '../../analysis/topics/topic';
import { checkSet, SET_NAMES, topicSet } from '../../ingest/lists/topic-sets';
import { NO_TOPIC } from '../../analysis/topics/topic';
import { per, ranked } from '../games/ranking';
import { countryOf } from '../places/countries';
import type { Question } from '../question';
import type { Tally } from './tally';
import { tallyMatches } from './tally';
import type { OptionList, OptionsOf } from '../../model/option-list';

export const TOPIC_GROUPINGS = ['country'] as const;
const DEFAULT_SET = 'activities';

const OPTIONS = {
  by: { type: 'text', choices: TOPIC_GROUPINGS, summary: 'Count for each country.' },
  set: {
    type: 'text',
    reaches: 'input',
    builtIn: SET_NAMES,
    value: 'NAME|FILE',
    summary: 'activities, risk, or your own topics in YAML, JSON or CSV. Default: activities.',
  },
} as const satisfies OptionList;

export type TopicsOptions = OptionsOf<typeof OPTIONS> & Pick<ReadOptions, 'encoding'>;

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
  return [...ranked(rows, 'tweets', 'topic'), row(NO_TOPIC, tally.unmatched)];
}

export const topics: Question<TopicsOptions, TopicRow> = {
  options: OPTIONS,
  columns: ({ by }) => [...(by ? (['country', 'code'] as const) : []), 'topic', { name: 'tweets', bar: true }, 'share'],
  derived: ({ by }) => (by ? ['country'] : []),
  check({ set = DEFAULT_SET }) {
    checkSet(set);
  },
  async ask(context, { set: name = DEFAULT_SET, by, encoding }) {
    const set = await topicSet(name, { encoding, warn: (message) => context.warn(message) });
    const lists = set.map(({ keywords }) => keywords);
    const tallies = await tallyMatches(context, lists, { by });
    if (!by) return [...tallies.values()].flatMap((tally) => rowsOf(set, tally));
    return [...tallies]
      .map(([code, tally]) => ({ place: countryOf(code), tally, size: code === null ? -1 : tally.tweets }))
      .sort((a, b) => b.size - a.size || compareNames(a.place.country, b.place.country))
      .flatMap(({ place, tally }) =>
        rowsOf(set, tally).flatMap((row) => (row.tweets > 0 ? [{ ...place, ...row }] : [])),
      );
  },
};
