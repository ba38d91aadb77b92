// Where some kind of tweet, such as one that states a score, suddenly takes a larger share of all the tweets.
// Shares show an event even when a rate limit holds the number of tweets level.
import { greatest } from '../../../model/lists/greatest';
import { deviations } from '../rate/deviations';
import { strongestNearby } from '../rate/onsets';
import type { Sample, Tweet } from './sample';
import { Timed } from './sample';

/** In seconds. The long window after a moment is tried where the short one holds too few tweets to tell. */
const WINDOW = { before: 600, short: 90, long: 240 };
const LEAST = { voices: 3, timesEarlierShare: 3, deviations: 3.5, tweetsBefore: 5 };

export interface Surge {
  /** In seconds: where it takes off, and the end of the window that showed it. */
  from: number;
  to: number;
  /** In standard deviations. */
  strength: number;
  /** Its share of the tweets in that window, and in the minutes before. */
  share: number;
  earlierShare: number;
}

/** Drops what a voice repeats within ten minutes, so that a bot or a much retweeted tweet counts once. */
export function oncePerVoice<Item extends { second: number }>(
  items: readonly Item[],
  voiceOf: (item: Item) => string,
): Item[] {
  const lastHeard = new Map<string, number>();
  return items.filter((item) => {
    const voice = voiceOf(item);
    const isRepeat = item.second - (lastHeard.get(voice) ?? -Infinity) < WINDOW.before;
    if (!isRepeat) lastHeard.set(voice, item.second);
    return !isRepeat;
  });
}

export const voicesAmong = (tweets: readonly Tweet[]): Timed<Tweet> =>
  new Timed(oncePerVoice(tweets, ({ voice }) => voice));

/** Drops the copies of a text with a link. News feeds post one headline from many accounts, often long after its event. */
export function oncePerHeadline(tweets: readonly Tweet[]): Tweet[] {
  const headlines = tweets.filter(({ text }) => text.includes('://'));
  const firsts = new Set(oncePerVoice(headlines, ({ wording }) => wording));
  return tweets.filter((tweet) => firsts.has(tweet) || !tweet.text.includes('://'));
}

/** The second from which the hits best stay above a share of the tweets, up to the end of a window. */
export function takeOff(
  hits: Timed<{ second: number }>,
  sample: Sample,
  { from, to }: { from: number; to: number },
  share: number,
): number {
  const excessFrom = ({ second }: { second: number }): number =>
    hits.count(second, to) - share * sample.count(second, to);
  return greatest(hits.between(from, to), excessFrom)?.second ?? from;
}

function surgeIn(from: number, to: number, hits: Timed<{ second: number }>, sample: Sample): Surge | undefined {
  const since = Math.max(from - WINDOW.before, sample.all[0].second);
  const late = hits.count(from, to);
  const early = hits.count(since, from);
  const lateTweets = sample.count(from, to);
  const earlyTweets = sample.count(since, from);
  if (late < LEAST.voices || earlyTweets < LEAST.tweetsBefore) return undefined;
  const share = late / lateTweets;
  const earlierShare = early / earlyTweets;
  if (share < LEAST.timesEarlierShare * earlierShare) return undefined;

  // A rise in the number of all the tweets is evidence too, so chance is judged by the time where that expects fewer.
  const lateShare = Math.min(lateTweets / (lateTweets + earlyTweets), (to - from) / (to - since));
  const strength = deviations(late, early, lateShare);
  return strength >= LEAST.deviations ? { from, to, strength, share, earlierShare } : undefined;
}

/** The surges of some of a sample's tweets, in order. */
export function findSurges(hits: Timed<{ second: number }>, sample: Sample): Surge[] {
  const found: Surge[] = [];
  for (const from of new Set(hits.all.map(({ second }) => second))) {
    const surge = surgeIn(from, from + WINDOW.short, hits, sample) ?? surgeIn(from, from + WINDOW.long, hits, sample);
    if (surge) found.push(surge);
  }
  return strongestNearby(found, ({ from }) => from, WINDOW.long).map((surge) => {
    const searched = { from: surge.from - WINDOW.long, to: surge.to };
    const from = takeOff(hits, sample, searched, (surge.earlierShare + surge.share) / 2);
    return { ...surge, from, to: Math.max(surge.to, from + WINDOW.short) };
  });
}
