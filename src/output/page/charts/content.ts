// The charts of what the tweets say.
import type { Measure } from '../../../model/traversal';
import { ask } from '../../../questions/question';
import { isOfClass } from '../../../questions/sentiment/totals';
import { tallyMatches } from '../../../questions/topics/tally';
import { topics } from '../../../questions/topics/topics';
import { scoreConditions } from '../../../scope/languages';
import { DEFAULT_THRESHOLD } from '../../../analysis/sentiment/classes';
import { clockIntervals } from '../../../model/time/intervals';
import { MINUTE } from '../../../model/time/units';
import { ACTIVITIES } from '../../../analysis/topics/sets/activities';
import { NO_TOPIC } from '../../../analysis/topics/topic';
import type { PageContext } from '../page-context';
import { MANY_TWEETS } from '../page-context';
import type { ChartData } from './chart-data';
import { intervalFor } from './timelines';

const MOST_SENTIMENT_INTERVALS = 100;
/** With less than this share of the tweets scored, the chart would speak for too few. */
const LEAST_SCORED_SHARE = 0.1;

/** A topic is charted if it keeps this share of the tweets, and this many, without its commonest keyword. */
const LEAST_SUPPORT = { share: 0.01, tweets: 3 };
/** One bar alone compares nothing. */
const LEAST_TOPICS = 2;

/**
 * The topics that many tweets speak of, in more than one word. A topic that rests on a single keyword has probably met
 * it in another sense, as cooking meets a player called Cook.
 */
export async function topicChart({ context, tweets }: PageContext): Promise<ChartData['topics']> {
  // Topics are found by reading every text.
  if (tweets > MANY_TWEETS) return [];
  const least = Math.max(LEAST_SUPPORT.tweets, LEAST_SUPPORT.share * tweets);
  const { rows } = await ask(topics, context, {});
  const common = rows.filter((row) => row.topic !== NO_TOPIC && row.tweets >= least);
  if (common.length < LEAST_TOPICS) return [];

  const keywords = common.flatMap(({ topic }) => ACTIVITIES[topic]);
  const lists = keywords.map((keyword) => [keyword]);
  const [{ matches }] = (await tallyMatches(context, lists, {})).values();
  const commonestOf = (topic: string): number =>
    Math.max(...ACTIVITIES[topic].map((keyword) => matches[keywords.indexOf(keyword)]));
  const supported = common.filter((row) => row.tweets - commonestOf(row.topic) >= least);
  return supported.length < LEAST_TOPICS ? [] : supported;
}

/** The classes of `sentiment`, counted in intervals that suit the period. */
export async function sentimentChart(
  { context, tweets }: PageContext,
  [first, last]: [number, number],
): Promise<ChartData['sentiment']> {
  const every = intervalFor(last - first, tweets / 2, MINUTE, MOST_SENTIMENT_INTERVALS);
  const intervals = clockIntervals(every, context.zone, first);
  const classes = ['positive', 'neutral', 'negative'] as const;
  const measures = classes.map((name): [string, Measure] => [
    name,
    { take: 'count', where: isOfClass(name, DEFAULT_THRESHOLD) },
  ]);
  const found = await context.traverse({
    where: [{ field: 'createdAt', is: 'present' }, ...(await scoreConditions(context)).scored],
    by: ['slot'],
    slots: { origin: intervals.origin, length: intervals.grain },
    measures: Object.fromEntries(measures),
    order: ['slot'],
  });
  const rows: NonNullable<ChartData['sentiment']>['rows'] = [];
  for (const counts of found) {
    const time = intervals.startOf(intervals.numberAt(intervals.origin + counts.slot * intervals.grain));
    if (rows.at(-1)?.time !== time) rows.push({ time, positive: 0, neutral: 0, negative: 0 });
    for (const name of classes) rows[rows.length - 1][name] += counts[name];
  }
  const scored = rows.reduce((sum, row) => sum + row.positive + row.neutral + row.negative, 0);
  const hasFeeling = rows.some(({ positive, negative }) => positive + negative > 0);
  return rows.length > 1 && hasFeeling && scored >= LEAST_SCORED_SHARE * tweets ? { every, rows } : undefined;
}
