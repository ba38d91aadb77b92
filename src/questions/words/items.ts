// How many tweets hold each word, hashtag, mentioned account or domain.
import { DEFAULT_LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { Vocabulary } from '../../analysis/words/vocabulary';
import type { Condition } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';

export const ITEM_KINDS = ['words', 'hashtags', 'mentions', 'domains'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

/** Tweets by item. An account is told by its key. */
export type ItemTally = Map<string, number>;

const TWEETS = { tweets: { take: 'count' } } as const;

const NOT_TO_ONESELF: Condition = {
  any: [[{ field: 'author', is: 'missing' }], [{ field: 'author', is: 'differentFrom', other: 'mentioned' }]],
};

export async function tallyWords(context: QuestionContext, vocabulary: Vocabulary): Promise<ItemTally> {
  await context.warnOfMissing('text', 'the words');
  const counts: number[] = [];
  // Retweets repeat a text, which is then read once.
  for await (const rows of context.scan({
    where: [{ field: 'text', is: 'present' }],
    by: ['text'],
    measures: TWEETS,
  })) {
    for (const { text, tweets } of rows) {
      const numbers = vocabulary.numbersIn(text);
      while (counts.length < vocabulary.words.length) counts.push(0);
      for (const number of numbers) counts[number] += tweets;
    }
  }
  const tally: ItemTally = new Map();
  counts.forEach((tweets, number) => {
    if (tweets > 0) tally.set(vocabulary.words[number], tweets);
  });
  return tally;
}

export async function tallyHashtags(context: QuestionContext): Promise<ItemTally> {
  const rows = await context.traverse({ by: ['hashtag'], measures: TWEETS });
  return new Map(rows.map(({ hashtag, tweets }) => [hashtag, tweets]));
}

export async function tallyMentions(context: QuestionContext): Promise<ItemTally> {
  const where = [{ field: 'kind', is: 'in', values: DEFAULT_LINK_KINDS }, NOT_TO_ONESELF] as const;
  const rows = await context.traverse({ where, by: ['mentionedKey'], measures: TWEETS });
  return new Map(rows.map(({ mentionedKey, tweets }) => [mentionedKey, tweets]));
}

export async function tallyDomains(context: QuestionContext): Promise<ItemTally> {
  // A tweet may have several links to one domain.
  const rows = await context.traverse({ by: ['domain'], measures: { tweets: { take: 'distinct', of: 'id' } } });
  return new Map(rows.map(({ domain, tweets }) => [domain, tweets]));
}
