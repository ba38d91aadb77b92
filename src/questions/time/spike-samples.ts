// Reads the tweets that are needed to describe spikes, one stretch of time after another, so that memory stays small.
import type { Tally } from '../../model/time/tally';
import type { Sample, TweetDetails } from '../../analysis/spikes/text/sample';
import { MOST_PER_SECOND, thinned, Timed, Tweet } from '../../analysis/spikes/text/sample';
import { mergedRanges } from '../../model/time/ranges';
import { SECOND } from '../../model/time/units';
import type { Condition, Traversal } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';

/** A score, or "goal" in most languages. It only picks the hours that are worth reading. */
const MATCH_TALK = '(^|[^0-9])[0-9] ?[-–:x] ?[0-9]([^0-9]|$)|(^|[^a-z])g+o+a*l+([^a-z]|$)';
/** In seconds, but for the number and the share of a slot's tweets that must have such talk. */
const MATCH_SLOT = { length: 600, margin: 3600, leastTweets: 3, leastShare: 0.01 };
/** A stretch with more tweets is cut in two at a quiet time. A match is read whole at any rate. */
const MOST_IN_STRETCH = 400_000;

/** In seconds. */
export interface Stretch {
  from: number;
  to: number;
}

interface CountedTweet extends TweetDetails {
  slot: number;
  tweets: number;
  text?: string | null;
  hashtag?: string;
  game?: string;
}

const COUNT = { tweets: { take: 'count' } } as const;
export const BY_SECOND = { slots: { origin: 0, length: SECOND }, measures: COUNT } as const;
export const TWEET_FIELDS = ['text', 'author', 'lang', 'isRetweet'] as const;

/** The hours around talk of scores and goals. A goal can be there that did not lift the rate. */
export async function matchStretches(context: QuestionContext, rate: Tally): Promise<Stretch[]> {
  const { length, margin, leastTweets, leastShare } = MATCH_SLOT;
  const slots = await context.traverse<CountedTweet>({
    where: [
      { field: 'createdAt', is: 'present' },
      { field: 'text', is: 'matching', pattern: MATCH_TALK },
    ],
    by: ['slot'],
    slots: { origin: 0, length: length * SECOND },
    measures: COUNT,
  });
  return slots.flatMap(({ slot, tweets }) => {
    const from = slot * length;
    const isMatchTalk = tweets >= Math.max(leastTweets, leastShare * rate.between(from, from + length));
    return isMatchTalk ? { from: from - margin, to: from + length + margin } : [];
  });
}

/** Cuts a stretch that would not fit in memory, at the quietest time in the later half of what fits. */
function* inParts({ from, to }: Stretch, rate: Tally): Generator<Stretch> {
  const { length } = MATCH_SLOT;
  let start = from;
  let read = 0;
  let quietest = { second: to, tweets: Infinity };
  for (let second = from; second < to; second += length) {
    const tweets = rate.between(second, second + length);
    read += Math.min(tweets, MOST_PER_SECOND * length);
    if (read > MOST_IN_STRETCH / 2 && tweets < quietest.tweets) quietest = { second, tweets };
    if (read <= MOST_IN_STRETCH) continue;
    yield { from: start, to: quietest.second };
    start = quietest.second;
    second = start - length;
    read = 0;
    quietest = { second: to, tweets: Infinity };
  }
  yield { from: start, to };
}

/** With no text to read, a second's hashtags are dealt out to as many made-up tweets as it had. */
function tweetsOfHashtags(rows: readonly CountedTweet[], second: number, total: number): Tweet[] {
  const made = Math.min(total, MOST_PER_SECOND);
  return Array.from({ length: made }, (_unset, i) => {
    const having = rows.filter(({ tweets }) => tweets / total > i / made);
    const hashtags = having.map(({ hashtag }) => `#${hashtag}`).sort();
    return new Tweet(second, hashtags.join(' '));
  });
}

/** The tweets that are read of one second. */
export function tweetsOfTexts(rows: readonly CountedTweet[], most = MOST_PER_SECOND): Tweet[] {
  const tweets: Tweet[] = [];
  for (const { slot, text, tweets: copies, ...details } of rows) {
    const tweet = new Tweet(slot, text ?? '', details);
    for (let copy = 0; copy < copies; copy++) tweets.push(tweet);
  }
  return thinned(tweets, most);
}

/** The rows of a traversal that is ordered by the second, or by the game and then the second. */
export async function* rowsBySecond(
  context: QuestionContext,
  traversal: Partial<Traversal>,
): AsyncGenerator<CountedTweet[]> {
  let second: CountedTweet[] = [];
  for await (const rows of context.scan<CountedTweet>(traversal)) {
    for (const row of rows) {
      if (second.length > 0 && (second[0].slot !== row.slot || second[0].game !== row.game)) {
        yield second;
        second = [];
      }
      second.push(row);
    }
  }
  if (second.length > 0) yield second;
}

/** The tweets of the wanted times, in order. Times that overlap come as one stretch. */
export async function* samplesOf(
  context: QuestionContext,
  wanted: readonly Stretch[],
  rate: Tally,
  hasText: boolean,
): AsyncGenerator<Stretch & { sample: Sample }> {
  const merged = mergedRanges(wanted);
  if (merged.length === 0) return;
  const ranges = merged.map(({ from, to }) => ({ from: from * SECOND, to: to * SECOND }));
  const where: Condition[] = [{ field: 'createdAt', is: 'within', ranges }];
  const seconds = rowsBySecond(context, {
    where,
    by: hasText ? ['slot', ...TWEET_FIELDS] : ['slot', 'hashtag'],
    ...BY_SECOND,
    order: ['slot'],
  });

  const stretches = merged.flatMap((stretch) => [...inParts(stretch, rate)]);
  let done = 0;
  let tweets: Tweet[] = [];
  const finishStretch = (): Stretch & { sample: Sample } => {
    const sample = new Timed(tweets);
    tweets = [];
    return { ...stretches[done++], sample };
  };
  for await (const rows of seconds) {
    const [{ slot }] = rows;
    while (slot >= stretches[done].to) yield finishStretch();
    tweets.push(...(hasText ? tweetsOfTexts(rows) : tweetsOfHashtags(rows, slot, rate.between(slot, slot + 1))));
  }
  while (done < stretches.length) yield finishStretch();
}
