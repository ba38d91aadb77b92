// A second goal within a minute or two hardly lifts a rate that is still at its height, but it changes the words.
import type { TermTimeline } from './term-counts';

/** In seconds. The first minute is spared: in it the words move on from the shout to the scorer's name. */
const WINDOW = { settling: 60, after: 45, step: 5 };
const LEAST = { tweets: 15, share: 0.12, timesEarlierShare: 10, rateKept: 0.8 };

/** The second within a burst at which a new term takes over a good share of the tweets while the rate holds up, if any. */
export function newSubjectAt(terms: TermTimeline, start: number, end: number): number | undefined {
  const earlier = terms.between(start, start + WINDOW.settling - WINDOW.step);
  for (let second = start + WINDOW.settling; second + WINDOW.after <= end; second += WINDOW.step) {
    earlier.include(terms.between(second - WINDOW.step, second));
    const later = terms.between(second, second + WINDOW.after);
    if (later.tweets / WINDOW.after < (LEAST.rateKept * earlier.tweets) / (second - start)) continue;
    for (const [term, tweets] of later.counts) {
      const share = tweets / later.tweets;
      const earlierShare = ((earlier.counts.get(term) ?? 0) + 1) / earlier.tweets;
      if (tweets < LEAST.tweets || share < LEAST.share || share < LEAST.timesEarlierShare * earlierShare) continue;
      return takeOff(terms, term, second, share);
    }
  }
  return undefined;
}

/** The second from which a term's share best stays above a fraction of the share that it reaches. */
function takeOff(terms: TermTimeline, term: string, from: number, share: number): number {
  let best = from;
  let most = -Infinity;
  let excess = 0;
  for (let second = from + WINDOW.after - 1; second >= from; second--) {
    const { counts, tweets } = terms.between(second, second + 1);
    excess += (counts.get(term) ?? 0) - (share / 3) * tweets;
    if (excess > most) {
      best = second;
      most = excess;
    }
  }
  return best;
}
