// Where a spike starts, peaks and ends, in ticks.
import { greatest } from '../../../model/lists/greatest';
import type { Onset } from './onsets';
import type { Tally } from '../../../model/time/tally';

const RAMP = { longest: 60, usual: 15 };
const PEAK = { window: 20, within: 180 };
/** A spike is over when a window this long has fallen back to this share of its rise. */
const END = { window: 40, share: 0.25, within: 900 };

export interface Outline {
  start: number;
  peak: number;
  /** Exclusive. */
  end: number;
  tweets: number;
  /** The rate at the peak over the rate before the start. */
  lift: number;
}

/** The rate before an onset, clear of its ramp. One tweet at least, so that a lift is finite. */
function rateBefore(tally: Tally, { tick, before }: Pick<Onset, 'tick' | 'before'>): number {
  const from = Math.max(tally.times[0], tick - RAMP.usual - before);
  const to = Math.max(from + 1, tick - RAMP.usual);
  return Math.max(1, tally.between(from, to)) / (to - from);
}

/** The first window with the most tweets between two ticks. */
function busiest(tally: Tally, first: number, limit: number, window: number): { from: number; rate: number } {
  const ticks = Array.from({ length: limit - window - first + 1 }, (_unset, step) => first + step);
  const tweetsFrom = (tick: number): number => tally.between(tick, tick + window);
  const from = greatest(ticks, tweetsFrom);
  return from === undefined ? { from: first, rate: 0 } : { from, rate: tweetsFrom(from) / window };
}

/**
 * An onset lies somewhere near its ramp. The foot is where a modest rise over the earlier rate best explains the tweets:
 * the change point of Page, "Continuous inspection schemes" (1954).
 */
export function startOf(tally: Tally, onset: Onset): number {
  // After an earlier spike, the last minute's rate is the higher, and the one to rise from.
  const low = Math.max(rateBefore(tally, onset), rateBefore(tally, { ...onset, before: RAMP.longest }));
  const { from, rate } = busiest(tally, onset.tick, onset.tick + Math.min(onset.after, RAMP.longest), PEAK.window);
  const raised = Math.max(Math.sqrt(low * rate), 1.1 * low);
  const until = from + PEAK.window;
  const latestFirst = Array.from({ length: until - onset.tick + RAMP.longest + 1 }, (_unset, step) => until - step);
  const evidenceFor = (tick: number): number =>
    tally.between(tick, until) * Math.log(raised / low) - (raised - low) * (until - tick);
  return greatest(latestFirst, evidenceFor) ?? onset.tick;
}

/** `limit` is the next spike's start, or the tick after the last tweet. */
export function outline(tally: Tally, onset: Pick<Onset, 'tick' | 'before'>, start: number, limit: number): Outline {
  const low = rateBefore(tally, onset);
  const window = Math.min(PEAK.window, limit - start);
  const { from, rate: high } = busiest(tally, start, Math.min(limit, start + PEAK.within), window);
  let end = from + window;
  const isOver = (): boolean =>
    tally.between(end - END.window / 2, end + END.window / 2) / END.window <= low + END.share * (high - low);
  while (end < Math.min(limit, start + END.within) && !isOver()) end++;
  return { start, peak: from + Math.floor(window / 2), end, tweets: tally.between(start, end), lift: high / low };
}
