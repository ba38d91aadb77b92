// The charts of what the tweets say.
import type { Measure } from '../../../model/traversal';
import { ask } from '../../../questions/question';
import { isOfClass } from '../../../questions/sentiment/totals';
import { topics } from '../../../questions/topics/topics';
import { DEFAULT_THRESHOLD } from '../../../analysis/sentiment/classes';
import { MINUTE } from '../../../model/time/units';
import { NO_TOPIC } from '../../../analysis/topics/topic';
import type { PageContext } from '../networks/draft';
import { MANY_TWEETS } from '../networks/draft';
import type { ChartData } from './chart-data';
import { intervalFor } from './timelines';

const MOST_SENTIMENT_INTERVALS = 100;
/** With less than this share of the tweets scored, the chart would speak for too few. */
const LEAST_SCORED_SHARE = 0.1;

export async function topicChart({ context, tweets }: PageContext): Promise<ChartData['topics']> {
  // Topics are found by reading every text.
  if (tweets > MANY_TWEETS) return [];
  return (await ask(topics, context, {})).rows.filter((row) => row.topic !== NO_TOPIC && row.tweets > 0);
}

/** The classes of `sentiment`, counted in intervals that suit the period. */
export async function sentimentChart(
  { context, tweets }: PageContext,
  [first, last]: [number, number],
): Promise<ChartData['sentiment']> {
  const every = intervalFor(last - first, tweets / 2, MINUTE, MOST_SENTIMENT_INTERVALS);
  const origin = -context.zone(first);
  const classes = ['positive', 'neutral', 'negative'] as const;
  const measures = classes.map((name): [string, Measure] => [
    name,
    { take: 'count', where: isOfClass(name, DEFAULT_THRESHOLD) },
  ]);
  const found = await context.traverse<Record<'slot' | (typeof classes)[number], number>>({
    where: [
      { field: 'createdAt', is: 'present' },
      { field: 'sentiment', is: 'present' },
    ],
    by: ['slot'],
    slots: { origin, length: every },
    measures: Object.fromEntries(measures),
    order: ['slot'],
  });
  const rows = found.map(({ slot, positive, neutral, negative }) => ({
    time: origin + slot * every,
    positive,
    neutral,
    negative,
  }));
  const scored = rows.reduce((sum, row) => sum + row.positive + row.neutral + row.negative, 0);
  const hasFeeling = rows.some(({ positive, negative }) => positive + negative > 0);
  return rows.length > 1 && hasFeeling && scored >= LEAST_SCORED_SHARE * tweets ? { every, rows } : undefined;
}
