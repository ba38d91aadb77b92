// The pairs in a tweet grow as the square of its hashtags, so a few made-up tweets can hold millions.
import { TweetgraphError } from '../model/errors';
import { counted, grouped } from '../model/text/wording';
import type { QuestionContext } from '../scope/context';

/** More than fit in 280 characters. */
const CROWDED = 100;
/** About the pairs of one tweet with the most hashtags that are read, 1,000. */
const MOST_PAIRS = 500_000;

const pairsAmong = (hashtags: number): number => (hashtags * (hashtags - 1)) / 2;

/** Refuses to pair hashtags if tweets that are crowded with them would fill the memory. */
export async function checkHashtagPairs(context: QuestionContext): Promise<void> {
  const fullest = await context.traverse({
    where: [{ field: 'hashtag', is: 'present' }],
    by: ['id'],
    measures: { hashtags: { take: 'count' } },
    order: ['hashtags', 'id'],
    // This many crowded tweets are over the limit, whatever follows them.
    limit: Math.ceil(MOST_PAIRS / pairsAmong(CROWDED)),
  });
  const crowded = fullest.filter(({ hashtags }) => hashtags > CROWDED);
  const pairs = crowded.reduce((sum, { hashtags }) => sum + pairsAmong(hashtags), 0);
  if (pairs <= MOST_PAIRS) return;
  const [{ id, hashtags }] = crowded;
  throw new TweetgraphError(
    `Cannot pair the hashtags: tweets with over ${CROWDED} each make more than ${grouped(MOST_PAIRS)} pairs. ` +
      `Tweet ${id} has ${counted(hashtags, 'hashtag')}. Leave such tweets out, as with --since or --lang, ` +
      'or ask for the partners of one hashtag with `hashtags cooccur --with TAG`.',
  );
}
