// Retweeting a tweet and replying to one.
import { counted } from '../../model/text/wording';
import type { Condition, Field } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';
import type { Behaviour } from './behaviour';
import { END_OF_HIDDEN, forEachTweet } from './behaviour';

export const RETWEET_LINK = { field: 'kind', is: 'in', values: ['retweet'] } as const satisfies Condition;

/** Retweets that name an account, as in `RT @x: …`, but not the id of the original. */
const BARE_RETWEETS = [{ field: 'retweetOf', is: 'missing' }, RETWEET_LINK] as const satisfies Condition[];

const WORDING = ['mentionedKey', 'mentioned', 'text'] as const satisfies Field[];
const COUNT = { tweets: { take: 'count' } } as const;

interface Wording {
  mentionedKey: string;
  mentioned: string;
  text: string | null;
}

/** A bare retweet's object is the retweeted account and the words. */
function objectOfWording({ mentionedKey, mentioned, text }: Wording): string | undefined {
  const words = text
    ?.replace(/^\s*RT\s+[@＠]\w+:?/, '')
    .replace(/\s+/g, ' ')
    .trim();
  return words ? `${mentionedKey}${END_OF_HIDDEN}RT @${mentioned}: ${words}` : undefined;
}

function reactionsTo(context: QuestionContext, field: 'retweetOf' | 'replyTo', kind: string): Required<Behaviour> {
  const hasTarget = { field, is: 'present' } as const;
  return {
    read: (selection, onAction) =>
      forEachTweet<Record<typeof field, string>>(context, selection, { where: [hasTarget], by: [field] }, (tweet) =>
        onAction(tweet, tweet[field]),
      ),
    async readSources(onSource) {
      const where = [hasTarget, { field: 'kind', is: 'in', values: [kind] }] as const;
      for await (const rows of context.scan({ where, by: [field, 'mentionedKey'], measures: COUNT })) {
        for (const row of rows) onSource(String(row[field]), row.mentionedKey);
      }
    },
  };
}

export async function replies(context: QuestionContext): Promise<Behaviour> {
  const unplaced = await context.count([
    { field: 'replyTo', is: 'missing' },
    { field: 'kind', is: 'in', values: ['reply'] },
  ]);
  if (unplaced > 0) {
    context.warn(`Left out of coordination: ${counted(unplaced, 'tweet')} replying to a tweet whose id is not given.`);
  }
  return reactionsTo(context, 'replyTo', 'reply');
}

export async function retweets(context: QuestionContext): Promise<Behaviour> {
  const withIds = reactionsTo(context, 'retweetOf', 'retweet');
  const bare = await context.count(BARE_RETWEETS);
  const withoutIds = await context.count([
    { field: 'isRetweet', is: 'in', values: [true] },
    { field: 'retweetOf', is: 'missing' },
  ]);
  if (withoutIds > bare) {
    context.warn(
      `Left out of coordination: ${counted(withoutIds - bare, 'retweet')} naming neither the original nor its author.`,
    );
  }
  if (bare === 0) return withIds;
  const wordless = await context.count([...BARE_RETWEETS, { field: 'text', is: 'missing' }]);
  if (wordless > 0) {
    context.warn(`Left out of coordination: ${counted(wordless, 'retweet')} with no text and no id of the original.`);
  }
  const idsByWording = await originalsByWording(context);
  const objectOf = (wording: Wording): string | undefined => {
    const object = objectOfWording(wording);
    return object && (idsByWording.get(object) ?? object);
  };
  return {
    async read(selection, onAction) {
      await withIds.read(selection, onAction);
      await forEachTweet<Wording>(context, selection, { where: BARE_RETWEETS, by: WORDING }, (tweet) => {
        const object = objectOf(tweet);
        if (object) onAction(tweet, object);
      });
    },
    async readSources(onSource) {
      await withIds.readSources(onSource);
      for await (const rows of context.scan({ where: BARE_RETWEETS, by: WORDING, measures: COUNT })) {
        for (const row of rows) onSource(objectOf(row) ?? '', row.mentionedKey);
      }
    },
  };
}

/** Where other retweets with the same words do name the original, a bare retweet is of that tweet. */
async function originalsByWording(context: QuestionContext): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  const where = [{ field: 'retweetOf', is: 'present' }, RETWEET_LINK] as const;
  for await (const rows of context.scan({ where, by: ['retweetOf', ...WORDING], measures: COUNT })) {
    for (const row of rows) {
      const object = objectOfWording(row);
      if (object === undefined) continue;
      const known = ids.get(object);
      if (known === undefined || row.retweetOf < known) ids.set(object, row.retweetOf);
    }
  }
  return ids;
}
