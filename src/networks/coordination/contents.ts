// Posting a web link, a text or hashtags. Retweets do not count, as someone else wrote what is in them.
import { connectedParts } from '../../analysis/coordination/connected';
import { foldText, nearCopies } from '../../analysis/coordination/texts';
import { compareText } from '../../model/text/order';
import type { Condition } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';
import { warnOfShortLinks } from '../../scope/short-links';
import type { Acting, Behaviour, Selection } from './behaviour';
import { forEachTweet } from './behaviour';
import type { Settings } from './options';

export const NOT_A_RETWEET = { field: 'isRetweet', is: 'in', values: [false] } as const satisfies Condition;
const HAS_TEXT = { where: [{ field: 'text', is: 'present' }], by: ['text'] } as const satisfies Selection;

/** Like `forEachTweet`, without retweets. */
function forEachOwnTweet<Further>(
  context: QuestionContext,
  selection: Selection,
  { where, by, order }: Selection & { order?: readonly string[] },
  onTweet: (tweet: Acting & Further) => void,
): Promise<void> {
  return forEachTweet(context, selection, { where: [...where, NOT_A_RETWEET], by, order }, onTweet);
}

export async function webLinks(context: QuestionContext): Promise<Behaviour> {
  await warnOfShortLinks(context);
  return {
    read: (selection, onAction) =>
      forEachOwnTweet<{ url: string }>(context, selection, { where: [], by: ['url'] }, (tweet) =>
        onAction(tweet, tweet.url),
      ),
    async readSources(onSource) {
      for await (const rows of context.scan({ by: ['url', 'domain'], measures: { tweets: { take: 'count' } } })) {
        for (const { url, domain } of rows) if (domain) onSource(url, domain);
      }
    },
  };
}

export const singleHashtags = (context: QuestionContext): Behaviour => ({
  read: (selection, onAction) =>
    forEachOwnTweet<{ hashtag: string }>(context, selection, { where: [], by: ['hashtag'] }, (tweet) =>
      onAction(tweet, `#${tweet.hashtag}`),
    ),
});

export const hashtagSets = (context: QuestionContext): Behaviour => ({
  async read(selection, onAction) {
    // A tweet has a row for each of its hashtags.
    let current: Acting | undefined;
    let hashtags: string[] = [];
    const endTweet = (): void => {
      if (current) onAction(current, hashtags.sort(compareText).join(' '));
      hashtags = [];
    };
    const further = { where: [], by: ['id', 'hashtag'], order: ['id'] } as const;
    await forEachOwnTweet<{ hashtag: string }>(context, selection, further, (tweet) => {
      if (tweet.id !== current?.id) endTweet();
      current = tweet;
      hashtags.push(`#${tweet.hashtag}`);
    });
    endTweet();
  },
});

export async function texts(context: QuestionContext, { similarity }: Settings): Promise<Behaviour> {
  const earliestCopies = similarity === undefined ? undefined : await findEarliestCopies(context, similarity);
  return {
    read: (selection, onAction) =>
      forEachOwnTweet<{ text: string }>(context, selection, HAS_TEXT, (tweet) => {
        const folded = foldText(tweet.text);
        if (folded) onAction(tweet, earliestCopies?.get(folded) ?? folded);
      }),
  };
}

/** For each text that has near copies, the earliest of them. A copy of a copy counts as one too. */
async function findEarliestCopies(context: QuestionContext, similarity: number): Promise<Map<string, string>> {
  const firstTimes = new Map<string, number>();
  await forEachOwnTweet<{ text: string }>(context, { where: [], by: ['createdAt'] }, HAS_TEXT, (tweet) => {
    const folded = foldText(tweet.text);
    if (!folded || tweet.createdAt === null) return;
    firstTimes.set(folded, Math.min(tweet.createdAt, firstTimes.get(folded) ?? Infinity));
  });
  const inOrder = [...firstTimes.keys()].sort(
    (one, other) => firstTimes.get(one)! - firstTimes.get(other)! || compareText(one, other),
  );
  const earliestCopies = new Map<string, string>();
  for (const copies of connectedParts(inOrder.length, nearCopies(inOrder, similarity))) {
    for (const copy of copies) earliestCopies.set(inOrder[copy], inOrder[copies[0]]);
  }
  return earliestCopies;
}
