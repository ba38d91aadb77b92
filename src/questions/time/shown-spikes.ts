// The spikes that belong on a timeline depend on its intervals: a burst of minutes is lost in a day.
import type { Period } from '../../analysis/coverage';
import type { DescribedSpike, SpikeLabel } from '../../analysis/spikes/describe';
import type { IntervalCount, IntervalSpike } from '../../analysis/spikes/rate/interval-spikes';
import { intervalSpikes, isAboveUsual } from '../../analysis/spikes/rate/interval-spikes';
import type { Tweet } from '../../analysis/spikes/text/sample';
import { Timed } from '../../analysis/spikes/text/sample';
import { spamIn } from '../../analysis/spikes/text/spam';
import { tellingTerms } from '../../analysis/spikes/text/telling-terms';
import { mergedRanges } from '../../model/time/ranges';
import { HOUR, MINUTE, SECOND } from '../../model/time/units';
import type { QuestionContext } from '../../scope/context';
import { BY_SECOND, rowsBySecond, TWEET_FIELDS, tweetsOfTexts } from './spike-samples';

/** A short spike shows in a longer interval if that is above the usual, and the spike is this share of it. */
const LEAST_SHARE = 1 / 3;
/** Where tweets are sparse, a spike can last for days. A longer one than this is left to the intervals. */
const LONGEST_SUDDEN = 15 * MINUTE;
/** About so many tweets are read of a spike, and as many of the time before it, from so many evenly spaced parts. */
const READ = { tweets: 2000, parts: 12, intervalsBefore: 3 };

/** Its times are in milliseconds. */
export interface ShownSpike extends Omit<SpikeLabel, 'example'> {
  start: number;
  peak: number;
}

const tweetsIn = (counts: readonly IntervalCount[]): number =>
  counts.reduce((sum, { tweets }) => sum + (tweets ?? 0), 0);

/** The whole time of some intervals or, if they have many tweets, parts of it. */
function timesToRead(counts: readonly IntervalCount[]): Period[] {
  const { from } = counts[0];
  const { to } = counts[counts.length - 1];
  const share = READ.tweets / tweetsIn(counts);
  if (share >= 1) return [{ from, to }];
  const step = (to - from) / READ.parts;
  return Array.from({ length: READ.parts }, (_unset, part) => {
    // Some files give times only to the minute.
    const start = from + Math.floor((part * step) / MINUTE) * MINUTE;
    return { from: start, to: start + Math.ceil((share * step) / SECOND) * SECOND };
  });
}

async function readTweets(context: QuestionContext, times: readonly Period[]): Promise<Timed<Tweet>> {
  const tweets: Tweet[] = [];
  const seconds = rowsBySecond(context, {
    ...BY_SECOND,
    where: [{ field: 'createdAt', is: 'within', ranges: mergedRanges(times) }],
    by: ['slot', ...TWEET_FIELDS],
    order: ['slot'],
  });
  for await (const rows of seconds) tweets.push(...tweetsOfTexts(rows, READ.tweets));
  return new Timed(tweets);
}

/** Labels each spike by how its tweets differ from those of the intervals before it. */
async function labelled(
  context: QuestionContext,
  counts: readonly IntervalCount[],
  spikes: readonly IntervalSpike[],
): Promise<ShownSpike[]> {
  if (spikes.length === 0) return [];
  const compared = spikes.map(({ first, peak, last }) => ({
    during: counts.slice(first, last + 1),
    before: counts.slice(Math.max(0, first - READ.intervalsBefore), first),
    peak: counts[peak].from,
  }));
  const times = compared.flatMap(({ during, before }) => [...timesToRead(during), ...timesToRead(before)]);
  const sample = await readTweets(context, times);
  const sampleOf = (intervals: readonly IntervalCount[]): Tweet[] =>
    timesToRead(intervals).flatMap(({ from, to }) => sample.between(from / SECOND, to / SECOND));
  return compared.map(({ during, before, peak }) => {
    const late = sampleOf(during);
    const early = sampleOf(before);
    const rise = tweetsIn(during) / during.length / (Math.max(1, tweetsIn(before)) / before.length);
    const terms = tellingTerms(late, early).map(({ text }) => text);
    const kind = spamIn(late, early, rise) ? 'spam' : null;
    return { start: during[0].from, peak, terms, kind, score: null, scorer: null };
  });
}

const inMilliseconds = ({ start, peak, terms, kind, score, scorer }: DescribedSpike): ShownSpike => ({
  start: start * SECOND,
  peak: peak * SECOND,
  terms,
  kind,
  score,
  scorer,
});

/** A spike that was found by the second, if it shows in intervals of a length. */
function shownIn(counts: readonly IntervalCount[], length: number, spike: DescribedSpike): ShownSpike | undefined {
  const shown = inMilliseconds(spike);
  const isMatchEvent = spike.kind !== null && spike.kind !== 'spam';
  if (isMatchEvent && length <= HOUR) return shown;
  if ((spike.end - spike.start) * SECOND > LONGEST_SUDDEN) return undefined;
  const place = counts.findIndex(({ to }) => shown.peak < to);
  if (place < 0 || !isAboveUsual(counts, place)) return undefined;
  const { from, tweets } = counts[place];
  // It may start in the interval before the one that it raises.
  return spike.tweets >= LEAST_SHARE * tweets! ? { ...shown, start: Math.max(from, shown.start) } : undefined;
}

/**
 * The spikes of a timeline, in order: those of `sudden`, which were found by the second, that show in its intervals, and
 * the runs of intervals that stand out with none of those to explain them.
 */
export async function shownSpikes(
  context: QuestionContext,
  counts: readonly IntervalCount[],
  sudden: readonly DescribedSpike[],
): Promise<ShownSpike[]> {
  if (counts.length === 0) return [];
  const length = counts[0].to - counts[0].from;
  if (length <= MINUTE) return sudden.map(inMilliseconds);

  const kept = sudden.flatMap((spike) => shownIn(counts, length, spike) ?? []);
  const isExplained = ({ peak }: IntervalSpike): boolean =>
    kept.some((spike) => spike.peak >= counts[peak].from && spike.peak < counts[peak].to);
  const unexplained = intervalSpikes(counts).filter((spike) => !isExplained(spike));
  return [...kept, ...(await labelled(context, counts, unexplained))].sort((a, b) => a.start - b.start);
}
