import { Counts } from './counts';
import type { Tweet } from './sample';

const FEW_ACCOUNTS = 5;
/** Many people shout the same word or two by themselves, so a copied text must be longer. */
const LEAST = { shareOfRise: 0.6, wordsInText: 3, tweetsEach: 4, copies: 3 };

/** Bots number their copies. */
const textOf = (tweet: Tweet): string => tweet.wording.replace(/ ?\S*\d\S*/g, '').trim();

/** What a tweet can have in common with its copies. */
const contentsOf = (tweet: Tweet): string[] => [...new Set([textOf(tweet), ...tweet.links])].filter(Boolean);

/**
 * The copies of one text, or the texts and links that a few accounts repeat, if they make up most of a rise. A few
 * people who each have much to say are no spam.
 * Nor are many people's retweets of one tweet: that is how news spreads.
 * `rise` is the spike's mean rate over the rate before it.
 */
export function spamIn(during: readonly Tweet[], before: readonly Tweet[], rise: number): Tweet[] | undefined {
  if (rise <= 1) return undefined;
  const busiest = Counts.of(during.flatMap(({ author }) => author ?? []))
    .ranked()
    .slice(0, FEW_ACCOUNTS)
    .filter(({ count }) => count >= LEAST.tweetsEach);
  const accounts = new Set(busiest.map(({ key }) => key));
  const isByFew = ({ author }: Tweet): boolean => author !== undefined && accounts.has(author);
  const copies = Counts.of(during.filter(isByFew).flatMap(contentsOf));
  const isRepeated = (tweet: Tweet): boolean =>
    contentsOf(tweet).some((content) => copies.count(content) >= LEAST.copies);
  const texts = during
    .filter(({ isRetweet }) => !isRetweet)
    .map(textOf)
    .filter((text) => text.split(' ').length >= LEAST.wordsInText);
  const copied = Counts.of(texts).commonest()?.key;

  const suspects = [
    (tweet: Tweet): boolean => !tweet.isRetweet && textOf(tweet) === copied,
    (tweet: Tweet): boolean => isByFew(tweet) && isRepeated(tweet),
  ];
  for (const isSuspect of suspects) {
    const spam = during.filter(isSuspect);
    const shareBefore = before.filter(isSuspect).length / Math.max(1, before.length);
    // Both rises are in units of the rate before.
    const riseOfSpam = (rise * spam.length) / during.length - shareBefore;
    const isNewlyCommon = spam.length / during.length > 2 * shareBefore;
    if (isNewlyCommon && riseOfSpam >= LEAST.shareOfRise * (rise - 1)) return spam;
  }
  return undefined;
}
