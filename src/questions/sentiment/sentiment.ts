import type { SentimentClass } from '../../analysis/sentiment/classes';
import { SENTIMENT_CLASSES, THRESHOLD_OPTION, thresholdOf } from '../../analysis/sentiment/classes';
import { compareNames } from '../../model/text/order';
import { counted } from '../../model/text/wording';
import { scoreConditions } from '../../scope/languages';
import type { Question } from '../question';
import type { GroupingName } from './groupings';
import { groupingBy, SENTIMENT_GROUPINGS } from './groupings';
import type { Averages } from './totals';
import { averagesOf, isOfClass, TOTALS } from './totals';
import type { OptionList, OptionsOf } from '../../model/option-list';

const OPTIONS = {
  by: {
    type: 'text',
    choices: SENTIMENT_GROUPINGS,
    summary: 'Count for each hour of the period, game, team or hashtag.',
  },
  ...THRESHOLD_OPTION,
} as const satisfies OptionList;

export type SentimentOptions = OptionsOf<typeof OPTIONS>;

/** With `by`, a row has its group under that name. An `hour` is the time at which it starts. */
export interface SentimentRow extends Partial<Record<GroupingName, string>>, Averages {
  sentiment: SentimentClass;
}

export const sentiment: Question<SentimentOptions, SentimentRow> = {
  options: OPTIONS,
  columns: ({ by }) => [
    ...(by ? [by] : []),
    'sentiment',
    { name: 'tweets', bar: true },
    'avgLikes',
    'avgRetweets',
    'avgImpressions',
  ],
  derived: () => ['sentiment'],
  async ask(context, options) {
    const { by } = options;
    const threshold = thresholdOf(options);
    const grouping = await groupingBy(by, context);
    const groups = new Map<string, { tweets: number; rows: SentimentRow[] }>();
    // With the same conditions, the parts of a split share their traversals.
    const { scored, unscored } = await scoreConditions(context.part?.unsplit ?? context);
    for (const name of SENTIMENT_CLASSES) {
      const inClass = name === 'unscored' ? [unscored] : [...scored, isOfClass(name, threshold)];
      const where = [...(grouping.traversal.where ?? []), ...inClass];
      for (const row of await context.traverse({ ...grouping.traversal, where, measures: TOTALS })) {
        const label = grouping.nameOf(row);
        if (label === undefined || (name === 'unscored' && row.tweets === 0)) continue;
        const group = groups.get(label) ?? { tweets: 0, rows: [] };
        group.tweets += row.tweets;
        group.rows.push({ ...(by && { [by]: label }), sentiment: name, ...averagesOf(row) });
        groups.set(label, group);
      }
    }
    const leftOut = await context.count([unscored]);
    context.warnOfCount(leftOut, (count) => `Unscored: ${counted(count, 'tweet')} with no text in English.`);
    const unstated = await context.count([
      { field: 'lang', is: 'missing' },
      { field: 'text', is: 'present' },
    ]);
    context.warnOfCount(
      unstated,
      (count) => `The language of ${counted(count, 'tweet')} was detected from the text, as none is stated.`,
    );
    return [...groups]
      .sort(([a, one], [b, other]) => (by === 'hour' ? 0 : other.tweets - one.tweets) || compareNames(a, b))
      .flatMap(([, { rows }]) => rows);
  },
};
