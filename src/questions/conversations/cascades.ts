import { timeOfId } from '../../ingest/snowflake';
import type { OptionList, OptionsOf } from '../../model/option-list';
import { counted } from '../../model/text/wording';
import { isoOrNull } from '../../model/time/iso';
import { SECOND } from '../../model/time/units';
import type { QuestionContext } from '../../scope/context';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import { authorsNamedBy, knownTweets } from './known-tweets';

/** With fewer, the quickest cascade would be any tweet that one friend shared at once. */
const LEAST_SHARES_FOR_SPEED = 10;

const OPTIONS = {
  by: {
    type: 'text',
    choices: ['shares', 'users', 'speed'],
    summary: 'Rank by retweets plus quotes (the default), by the users who shared it, or by the shortest median delay.',
  },
  minShares: {
    type: 'integer',
    min: 1,
    value: 'N',
    summary: `List tweets with at least this many retweets plus quotes. Default: 1, or ${LEAST_SHARES_FOR_SPEED} with --by speed.`,
  },
} as const satisfies OptionList;

export type CascadesOptions = OptionsOf<typeof OPTIONS>;

export interface CascadeRow {
  /** The id of the tweet that was shared, which may not have been collected. */
  tweet: string;
  author: string | null;
  retweets: number;
  quotes: number;
  /** Distinct authors of its retweets and quotes. */
  users: number;
  /** The times of the first and the last of those. */
  first: string | null;
  last: string | null;
  /** Seconds from the tweet until half of them were posted. */
  medianDelay: number | null;
  text: string | null;
}

/** The median time of the retweets and quotes of each tweet. */
async function medianTimes(context: QuestionContext, ids: readonly string[]): Promise<Map<string, number>> {
  const times = new Map(ids.map((id): [string, number[]] => [id, []]));
  const shares = await context.traverse({
    where: [
      { field: 'shared', is: 'in', values: ids },
      { field: 'createdAt', is: 'present' },
    ],
    by: ['shared', 'createdAt'],
  });
  for (const { shared, createdAt } of shares) times.get(shared)?.push(createdAt);
  const medians = new Map<string, number>();
  for (const [id, list] of times) {
    const sorted = Float64Array.from(list).sort();
    const middle = (sorted.length - 1) / 2;
    if (sorted.length > 0) medians.set(id, (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2);
  }
  return medians;
}

/** The text of tweets that are not in the collection, as their retweets repeat it. */
async function retweetedTexts(
  context: QuestionContext,
  ids: readonly string[],
): Promise<Map<string, string | undefined>> {
  if (ids.length === 0) return new Map();
  const rows = await context.within([]).traverse({
    where: [{ field: 'retweetOf', is: 'in', values: ids }],
    by: ['retweetOf'],
    measures: { text: { take: 'min', of: 'text' } },
  });
  return new Map(rows.map(({ retweetOf, text }) => [retweetOf, text?.replace(/^RT @\w+:? ?/, '')]));
}

async function warnOfLeftOut(context: QuestionContext): Promise<void> {
  const loose = await context.count([
    { field: 'isRetweet', is: 'in', values: [true] },
    { field: 'retweetOf', is: 'missing' },
  ]);
  if (loose > 0)
    context.warn(`Left out of the cascades: ${counted(loose, 'retweet')} with no id of the tweet retweeted.`);
}

export const cascades: Question<CascadesOptions, CascadeRow> = {
  options: OPTIONS,
  columns: () => [
    'tweet',
    'author',
    { name: 'retweets', bar: true },
    'quotes',
    'users',
    'first',
    'last',
    'medianDelay',
    'text',
  ],
  defaultLimit: RANKING_LENGTH,

  async ask(context, { by = 'shares', minShares = by === 'speed' ? LEAST_SHARES_FOR_SPEED : 1, limit }) {
    const [all] = await Promise.all([
      context.traverse({
        where: [{ field: 'shared', is: 'present' }],
        by: ['shared'],
        measures: {
          shares: { take: 'count' },
          retweets: { take: 'count', where: { field: 'retweetOf', is: 'present' } },
          users: { take: 'distinct', of: 'author' },
          undated: { take: 'count', where: { field: 'createdAt', is: 'missing' } },
          first: { take: 'min', of: 'createdAt' },
          last: { take: 'max', of: 'createdAt' },
        },
        order: by === 'users' ? ['users', 'shares', 'shared'] : ['shares', 'shared'],
        // The engine can cut the list short only if no row of it is dropped or moved afterwards.
        limit: by === 'shares' || (by === 'users' && minShares === 1) ? limit : undefined,
      }),
      warnOfLeftOut(context),
    ]);
    const large = all.filter(({ shares }) => shares >= minShares);
    const found = by === 'speed' ? large : large.slice(0, limit);
    if (found.length === 0 && all.length > 0)
      context.warn(`No tweet has ${minShares} or more retweets and quotes. Lower --min-shares.`);
    const undated = found.reduce((sum, cascade) => sum + cascade.undated, 0);
    if (undated > 0) context.warn(`Left out of the times and delays: ${counted(undated, 'tweet')} with no time.`);

    const ids = found.map(({ shared }) => shared);
    const [originals, medians] = await Promise.all([knownTweets(context, ids), medianTimes(context, ids)]);
    const lacking = (field: 'author' | 'text'): string[] => ids.filter((id) => !originals.get(id)?.[field]);
    const [authors, texts] = await Promise.all([
      authorsNamedBy(context, 'shared', lacking('author')),
      retweetedTexts(context, lacking('text')),
    ]);
    const rows = found.map(({ shared: id, shares, retweets, users, first, last }): CascadeRow => {
      const original = originals.get(id);
      const postedAt = original?.createdAt ?? timeOfId(id);
      const median = medians.get(id);
      return {
        tweet: id,
        author: original?.author ?? authors.get(id) ?? null,
        retweets,
        quotes: shares - retweets,
        users,
        first: isoOrNull(first),
        last: isoOrNull(last),
        medianDelay: postedAt === undefined || median === undefined ? null : (median - postedAt) / SECOND,
        text: original?.text ?? texts.get(id) ?? null,
      };
    });
    const delayOf = ({ medianDelay }: CascadeRow): number => medianDelay ?? Number.MAX_VALUE;
    return by === 'speed' ? rows.sort((a, b) => delayOf(a) - delayOf(b)) : rows;
  },
};
