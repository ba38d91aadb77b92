// A collector that asks for the newest few tweets at intervals leaves batches with silences between them.

/** In seconds. Over longer periods the rhythm may be the tweets' own, as with office hours. */
const PERIOD = { leastSilence: 10, longest: 1200 };
/** Chance leaves silences too, and a bot can be regular. So most of the seconds with tweets must be in regular batches. */
const LEAST = { batches: 20, regularShare: 0.8 };
const TOLERANCE = 0.15;

interface Batch {
  /** The seconds since the end of the batch before. A batch ends when it is asked for, however far back it reaches. */
  interval: number;
  secondsWithTweets: number;
}

function batchesOf(seconds: readonly number[]): Batch[] {
  const batches: Batch[] = [];
  let previousEnd = 0;
  for (let i = 1; i < seconds.length - 1; i++) {
    if (seconds[i + 1] - seconds[i] < PERIOD.leastSilence) continue;
    batches.push({ interval: seconds[i] - seconds[previousEnd], secondsWithTweets: i - previousEnd });
    previousEnd = i;
  }
  return batches;
}

/** The seconds between a collector's requests, if the tweets come in regular batches. `seconds` have tweets, in order. */
export function pollingPeriod(seconds: readonly number[]): number | undefined {
  const batches = batchesOf(seconds).sort((a, b) => a.interval - b.interval);
  if (batches.length < LEAST.batches) return undefined;
  const period = batches[Math.floor(batches.length / 2)].interval;
  const regular = batches.filter(({ interval }) => Math.abs(interval - period) <= TOLERANCE * period);
  const covered = regular.reduce((sum, { secondsWithTweets }) => sum + secondsWithTweets, 0);
  const isPolled = period <= PERIOD.longest && covered >= LEAST.regularShare * seconds.length;
  return isPolled ? period : undefined;
}
