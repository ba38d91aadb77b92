import { ReplyForest } from '../../analysis/reply-forest';
import { counted } from '../../model/text/wording';
import type { QuestionContext } from '../../scope/context';
import { withMastodonParents } from './mastodon-parents';

const IS_REPLY = { field: 'replyTo', is: 'present' } as const;

export interface Replies {
  /** Of the whole collection, so that a tree holds together across tweets that are embedded or out of scope. */
  forest: ReplyForest;
  /** The replies that count: those that were collected and are in scope. */
  inScope: number[];
}

export async function loadReplies(context: QuestionContext): Promise<Replies> {
  const all = await context
    .within([])
    .traverse({ withContext: true, where: [IS_REPLY], by: ['id', 'replyTo', 'collected'] });
  const forest = new ReplyForest(await withMastodonParents(context, all));
  const chosen = context.isScoped
    ? await context.traverse({ where: [IS_REPLY], by: ['id'] })
    : all.filter(({ collected }) => collected);
  if (forest.cuts.length > 0) {
    context.warn(
      `The replies run in a circle in ${counted(forest.cuts.length, 'thread')}, which real replies cannot do. ` +
        'The tweet with the lowest id in a circle is taken as the root.',
    );
  }
  const inScope = chosen.map(({ id }) => forest.numberOf(id)).filter((tweet) => tweet !== undefined);
  return { forest, inScope: inScope.filter((tweet) => forest.depths[tweet] > 0) };
}

/** A reply whose record names the account that it answers, and not the tweet, can be put in no tree. */
export async function warnOfLooseReplies(context: QuestionContext): Promise<void> {
  const loose = await context.count([
    { field: 'replyTo', is: 'missing' },
    { field: 'kind', is: 'in', values: ['reply'] },
  ]);
  if (loose > 0) {
    context.warn(
      `Not counted as replies: ${counted(loose, 'tweet')} addressed to an account, with no id of the tweet answered.`,
    );
  }
}
