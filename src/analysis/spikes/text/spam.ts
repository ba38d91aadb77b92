import { Counts } from './counts';
import type { Tweet } from './sample';

const FEW_ACCOUNTS = 5;
/** Many people shout the same word or two by themselves, so a copied text must be longer. */
const LEAST = { shareOfRise: 0.6, wordsInText: 3, tweetsEach: 4 };

/** Bots number their copies. */
const textOf = (tweet: Tweet): string => tweet.wording.replace(/ ?\S*\d\S*/g, '').trim();

/**
 * The tweets of the few accounts, or of the one text, that make up most of a rise. Gives nothing if there are none such.
 * Many people's retweets of one tweet are no spam: that is how news spreads. `rise` is the spike's mean rate over the rate before it.
 */
export function spamIn(during: readonly Tweet[], before: readonly Tweet[], rise: number): Tweet[] | undefined {
  if (rise <= 1) return undefined;
  const busiest = Counts.of(during.flatMap(({ author }) => author ?? []))
    .ranked()
    .slice(0, FEW_ACCOUNTS)
    .filter(({ count }) => count >= LEAST.tweetsEach);
  const accounts = new Set(busiest.map(({ key }) => key));
  const texts = during
    .filter(({ isRetweet }) => !isRetweet)
    .map(textOf)
    .filter((text) => text.split(' ').length >= LEAST.wordsInText);
  const copied = Counts.of(texts).commonest()?.key;

  const suspects = [
    (tweet: Tweet): boolean => !tweet.isRetweet && textOf(tweet) === copied,
    ({ author }: Tweet): boolean => author !== undefined && accounts.has(author),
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
