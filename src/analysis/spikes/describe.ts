// Joins the spikes in the rate with what the tweets say, and gives each spike its label.
import type { Tally } from '../../model/time/tally';
import type { MatchEvent, MatchEventKind } from './football/match-events';
import { findMatchEvents } from './football/match-events';
import { isRoundUp, scoreText } from './football/scores';
import type { RateSpike, TweetRate } from './rate/tweet-rate';
import { mostTelling } from './text/example';
import { newSubjectAt } from './text/new-subject';
import type { Sample, Tweet } from './text/sample';
import { spamIn } from './text/spam';
import { oncePerHeadline } from './text/surges';
import { tellingTerms } from './text/telling-terms';

const LEAST_SECONDS_BEFORE = 240;
/** No word rises surely against a handful of tweets, so terms are compared with this many if the last hour has them. */
const TERMS_BEFORE = { leastTweets: 200, mostSeconds: 3600, step: 60 };
/** In seconds. People shout first and type the score later, so an event belongs to a spike that began a little earlier. */
const SAME_SPIKE = { earlier: 60, later: 45, leastApart: 30 };
/** The first of these is the kind of a spike that has several events. */
const PRECEDENCE: MatchEventKind[] = ['goal', 'red card', 'penalty', 'full-time', 'half-time', 'kick-off'];

export type SpikeKind = MatchEventKind | 'spam';

/** What a spike was about. */
export interface SpikeLabel {
  /** The names and phrases that set it apart from the minutes before. */
  terms: string[];
  /** Null when the tweets do not make it clear. */
  kind: SpikeKind | null;
  /** After a goal, at half-time or at full-time, as in `2-1`. The team that most tweets put first is first. */
  score: string | null;
  scorer: string | null;
  /** The text of its most telling tweet. */
  example: string | null;
}

export type DescribedSpike = RateSpike & SpikeLabel;

interface Start {
  second: number;
  onset?: RateSpike['onset'];
  event?: MatchEvent;
}

const shortlyBefore = ({ start, end }: RateSpike): number => start - Math.max(LEAST_SECONDS_BEFORE, end - start);

/** The second from which tweets are read for comparison with a spike's own. */
export function comparedFrom(spike: RateSpike, tally: Tally): number {
  const earliest = spike.start - TERMS_BEFORE.mostSeconds;
  let from = shortlyBefore(spike);
  while (from > earliest && tally.between(from, spike.start) < TERMS_BEFORE.leastTweets) from -= TERMS_BEFORE.step;
  return from;
}

/** Where an event starts a spike beside the `near` ones, which have events of their own. Nothing, if it is part of one. */
function ownStart({ kind, from }: MatchEvent, near: readonly Start[]): number | undefined {
  const crowding = near.find(({ second }) => Math.abs(second - from) < SAME_SPIKE.leastApart);
  if (!crowding || kind === 'goal') return from;
  // The whistle can follow a goal within seconds.
  return kind === 'half-time' || kind === 'full-time' ? crowding.second + SAME_SPIKE.leastApart : undefined;
}

/** Gives each event to the spike that starts with it. An event with no such spike starts one of its own. */
function startsOf(spikes: readonly RateSpike[], events: readonly MatchEvent[]): Start[] {
  const starts: Start[] = spikes.map(({ start, onset }) => ({ second: start, onset }));
  for (const event of events.toSorted((a, b) => PRECEDENCE.indexOf(a.kind) - PRECEDENCE.indexOf(b.kind))) {
    const distance = ({ second }: Start): number => Math.abs(second - event.from);
    const near = starts
      .filter(({ second }) => second >= event.from - SAME_SPIKE.earlier && second <= event.from + SAME_SPIKE.later)
      .sort((a, b) => distance(a) - distance(b));
    const free = near.find((start) => !start.event);
    if (free) {
      free.event = event;
      continue;
    }
    const second = ownStart(event, near);
    if (second === undefined) continue;
    const running = spikes.find(({ start, end }) => start < second && second < end);
    starts.push({ second, onset: running?.onset, event });
  }
  return starts.sort((a, b) => a.second - b.second);
}

/** The spike from a start up to the next, parted wherever its subject changes. */
function* spikesFrom(start: Start, limit: number, rate: TweetRate, sample: Sample): Generator<RateSpike> {
  let spike = rate.spikeAt(start.second, limit, start.onset);
  // Sparse tweets cannot be parted so finely, and the words after a goal move on by themselves.
  while (rate.tick === 1 && start.event?.kind !== 'goal') {
    const second = newSubjectAt(sample, rate.tally, spike.start, spike.end);
    if (second === undefined) break;
    yield rate.spikeAt(spike.start, second, spike.onset);
    spike = rate.spikeAt(second, limit, spike.onset);
  }
  yield spike;
}

/** An event is told best by people's own words: not by retweets, copied headlines or lists of the day's other scores. */
const inOwnWords = (tweets: readonly Tweet[]): Tweet[] =>
  oncePerHeadline(tweets.filter((tweet) => !tweet.isRetweet && !isRoundUp(tweet)));

function spamOf(spike: RateSpike, { tally }: TweetRate, sample: Sample): Tweet[] | undefined {
  const from = shortlyBefore(spike);
  const secondsBefore = spike.start - Math.max(from, tally.times[0]);
  const rateBefore = Math.max(1, tally.between(from, spike.start)) / Math.max(1, secondsBefore);
  const rise = spike.tweets / (spike.end - spike.start) / rateBefore;
  return spamIn(sample.between(spike.start, spike.end), sample.between(from, spike.start), rise);
}

function labelOf(spike: RateSpike, event: MatchEvent | undefined, rate: TweetRate, sample: Sample): SpikeLabel {
  const during = sample.between(spike.start, spike.end);
  const before = sample.between(comparedFrom(spike, rate.tally), spike.start);
  const terms = event ? tellingTerms(inOwnWords(during), inOwnWords(before)) : tellingTerms(during, before);
  const spam = event ? undefined : spamOf(spike, rate, sample);
  return {
    terms: terms.map(({ text }) => text),
    kind: event?.kind ?? (spam ? 'spam' : null),
    score: event?.score ? scoreText(event.score) : null,
    scorer: event?.scorer ?? null,
    example: mostTelling(event?.tweets ?? spam ?? during, terms)?.text ?? null,
  };
}

/** The spikes of a stretch of time with their labels, in order. `spikes` are those of the rate in that stretch. */
export function describeSpikes(rate: TweetRate, spikes: readonly RateSpike[], sample: Sample): DescribedSpike[] {
  const starts = startsOf(spikes, findMatchEvents(sample, spikes));
  return starts.flatMap((start, i) => {
    const parts = [...spikesFrom(start, starts.at(i + 1)?.second ?? Infinity, rate, sample)];
    return parts.map((spike, part) => ({
      ...spike,
      ...labelOf(spike, part === 0 ? start.event : undefined, rate, sample),
    }));
  });
}
