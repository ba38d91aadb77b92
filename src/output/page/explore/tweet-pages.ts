import { UsageError } from '../../../model/errors';
import type { Condition, Field } from '../../../model/traversal';
import type { MentionOptions } from '../../../networks/mentions/links';
import { kindsOf, linkConditions } from '../../../networks/mentions/links';
import type { NodeKind } from '../../../networks/network';
import { findParts } from '../../../questions/split/find-parts';
import type { QuestionContext } from '../../../scope/context';
import type { ComparisonOptions } from '../compare/comparison';
import { holdsItem } from '../compare/item-tweets';
import { cellsOfTweets } from '../tweet-cells';
import type { ReplyOf, RequestOf } from './look-ups';
import { TWEETS_PER_PAGE } from './look-ups';

const FIELDS: Partial<Record<NodeKind, Field>> = {
  User: 'userKey',
  Hashtag: 'hashtag',
  Domain: 'domain',
  Url: 'url',
  Team: 'team',
  Game: 'game',
};

const is = (field: Field, key: string): Condition => ({ field, is: 'in', values: [key] });

/** That a tweet belongs to a node, or counts for the edge between two. */
function conditionsOf({ kinds, keys, role }: RequestOf<'tweets'>, options: MentionOptions): Condition[] {
  const [first, second] = keys;
  const isEdge = keys.length === 2;
  if (isEdge && kinds.every((kind) => kind === 'User')) {
    return [{ some: [is('authorKey', first)] }, { some: [...linkConditions(options), is('mentionedKey', second)] }];
  }
  if (role === 'mentioned') return [{ some: [...linkConditions(options), is('mentionedKey', first)] }];
  const ends = keys.map((key, end) => {
    // An account is joined to a hashtag or a domain by what it posts.
    const field = kinds[end] === 'User' && (isEdge || role === 'author') ? 'authorKey' : FIELDS[kinds[end]];
    if (!field) throw new UsageError(`A node of kind "${kinds[end]}" has no tweets.`);
    return is(field, key);
  });
  // A team's markers count within one game, so both are found on one path.
  if (kinds.includes('Team') && kinds.includes('Game')) return [{ some: ends }];
  return ends.map((end) => ({ some: [end] }));
}

/** One page of the tweets behind a node or an edge. */
export function tweetPage(
  context: QuestionContext,
  request: RequestOf<'tweets'>,
  options: MentionOptions,
): Promise<ReplyOf<'tweets'>> {
  const { from, to, hiddenKinds = [] } = request;
  const kinds = kindsOf(options).filter((kind) => !hiddenKinds.includes(kind));
  const where = conditionsOf(request, { ...options, kinds });
  if (from !== undefined || to !== undefined) where.push({ field: 'createdAt', is: 'within', ranges: [{ from, to }] });
  return pageWhere(context, where, request.page);
}

/** One page of the tweets of a part that hold a word, a hashtag or a domain. */
export async function itemTweetPage(
  context: QuestionContext,
  { part, item, page }: RequestOf<'itemTweets'>,
  options: ComparisonOptions,
): Promise<ReplyOf<'itemTweets'>> {
  const found = (await findParts(context, options)).find(({ name }) => String(name) === part);
  if (!found) return { total: 0, tweets: [] };
  const inPart = context.divided(found.condition, {});
  return pageWhere(inPart, [await holdsItem(inPart, options.by, item)], page);
}

/** The earliest come first, and pages count from 0. */
async function pageWhere(context: QuestionContext, where: Condition[], page: number): Promise<ReplyOf<'tweets'>> {
  const start = page * TWEETS_PER_PAGE;
  const [total, upToPage] = await Promise.all([
    context.count(where),
    context.traverse({ where, by: ['id', 'createdAt'], order: ['createdAt', 'id'], limit: start + TWEETS_PER_PAGE }),
  ]);
  const values = upToPage.slice(start).map(({ id }) => id);
  const whole = context.within([]);
  const [rows, replies] = await Promise.all([
    whole.traverse({
      where: [{ field: 'id', is: 'in', values }],
      by: ['id', 'author', 'createdAt', 'text', 'replyTo'],
      order: ['createdAt', 'id'],
    }),
    whole.traverse({
      where: [{ field: 'replyTo', is: 'in', values }],
      by: ['replyTo'],
      measures: { replies: { take: 'count' } },
    }),
  ]);
  const answered = new Set(replies.map(({ replyTo }) => replyTo));
  const cells = await cellsOfTweets(context, values, {});
  const tweets = rows.map(({ replyTo, ...row }) => ({
    ...row,
    attributes: cells.get(row.id),
    isInThread: replyTo !== null || answered.has(row.id),
  }));
  return { total, tweets };
}
