import type { LinkKind } from '../../../graph-schema/link-kinds';
import type { QuestionContext } from '../../scope/context';

export interface KnownTweet {
  author: string | null;
  createdAt: number | null;
  text: string | null;
}

/** What is known of some tweets, in scope or not, and collected or only embedded. Bare ids are left out. */
export async function knownTweets(context: QuestionContext, ids: readonly string[]): Promise<Map<string, KnownTweet>> {
  const rows = await context.within([]).traverse({
    withContext: true,
    where: [{ field: 'id', is: 'in', values: ids }],
    by: ['id', 'author', 'createdAt', 'text'],
  });
  return new Map(rows.map(({ id, ...tweet }) => [id, tweet]));
}

const KINDS_OF_LINK = {
  replyTo: ['reply'],
  shared: ['retweet', 'quote'],
} as const satisfies Record<string, readonly LinkKind[]>;

/** The author of each of some tweets, where all the tweets that refer to it name the same account. */
export async function authorsNamedBy(
  context: QuestionContext,
  reference: keyof typeof KINDS_OF_LINK,
  ids: readonly string[],
): Promise<Map<string, string | null>> {
  const authors = new Map<string, string | null>();
  if (ids.length === 0) return authors;
  const rows = await context.within([]).traverse({
    where: [
      { field: reference, is: 'in', values: ids },
      { field: 'kind', is: 'in', values: KINDS_OF_LINK[reference] },
    ],
    by: [reference, 'mentioned'],
    measures: { links: { take: 'count' } },
  });
  for (const row of rows) {
    const id = String(row[reference]);
    authors.set(id, authors.has(id) ? null : row.mentioned);
  }
  return authors;
}
