// A second event within a minute or two hardly lifts a rate that is still at its height, but it changes the words.
import type { Tally } from '../../../model/time/tally';
import { Counts } from './counts';
import type { Sample } from './sample';
import { distinctWordings, Timed } from './sample';
import { takeOff } from './surges';

/** In seconds. The first minute is spared: in it the words move on from the first shout to the names. */
const WINDOW = { spared: 60, after: 45, step: 5 };
const LEAST = { tweets: 15, share: 0.12, timesEarlierShare: 10, rateKept: 0.8 };

/** The second within a spike at which a new word takes over a good share of the tweets while the rate holds up, if any. */
export function newSubjectAt(sample: Sample, rate: Tally, start: number, end: number): number | undefined {
  const fresh = new Timed(distinctWordings(sample.between(start, end)));
  const earlier = Counts.ofWords(fresh.between(start, start + WINDOW.spared - WINDOW.step));
  for (let second = start + WINDOW.spared; second + WINDOW.after <= end; second += WINDOW.step) {
    for (const tweet of fresh.between(second - WINDOW.step, second)) earlier.addWords(tweet);
    const laterRate = rate.between(second, second + WINDOW.after) / WINDOW.after;
    const earlierRate = rate.between(start, second) / (second - start);
    if (laterRate < LEAST.rateKept * earlierRate) continue;

    const later = fresh.between(second, second + WINDOW.after);
    for (const [word, tweets] of Counts.ofWords(later)) {
      const share = tweets / later.length;
      const earlierShare = (earlier.count(word) + 1) / fresh.count(start, second);
      if (tweets < LEAST.tweets || share < LEAST.share || share < LEAST.timesEarlierShare * earlierShare) continue;
      const having = new Timed(later.filter(({ words }) => words.includes(word)));
      return takeOff(having, fresh, { from: second, to: second + WINDOW.after }, share / 3);
    }
  }
  return undefined;
}
