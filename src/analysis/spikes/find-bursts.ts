import { findOnsets } from './onsets';
import type { Onset } from './onsets';
import type { Outline } from './outline';
import { outline, startOf } from './outline';
import { Tally } from './tally';

/** At 20 tweets a minute and over, a tick is a second. Sparser tweets get ticks this many times shorter than their usual gap. */
const TICKS_PER_GAP = 3;
/** After a silence this long, tweets mean that the collector has started again, and not that something happened. */
const SILENCE_TICKS = 1800;
/** A match and its margins hold no more bursts than a reader can use, so only the strongest are kept. */
const CROWDING = { ticks: 3 * 3600, most: 12, leastApart: 45 };

export interface SecondCount {
  slot: number;
  tweets: number;
}

/** Seconds to a tick. Times that a file gives only to the minute must not look like a burst every minute. */
function tickLength(seconds: readonly SecondCount[]): number {
  const gaps = Float64Array.from(seconds.slice(1), ({ slot }, i) => slot - seconds[i].slot).sort();
  const sameSecond = seconds.reduce((sum, { tweets }) => sum + tweets - 1, 0);
  const usualGap = gaps[Math.floor((gaps.length + sameSecond) / 2) - sameSecond] ?? 0;
  const precision =
    [86_400, 3600, 60].find((unit) => seconds.every(({ slot }) => (slot - seconds[0].slot) % unit === 0)) ?? 1;
  return precision * Math.max(1, Math.floor(usualGap / TICKS_PER_GAP / precision));
}

/** The stretches in which the collector was running. */
function* stretches(seconds: readonly SecondCount[], tick: number): Generator<Tally> {
  let times: number[] = [];
  let counts: number[] = [];
  for (const { slot, tweets } of seconds) {
    const time = Math.floor(slot / tick);
    const last = times.at(-1);
    if (last !== undefined && time - last > SILENCE_TICKS) {
      yield new Tally(times, counts);
      times = [];
      counts = [];
    }
    if (time === last) counts[counts.length - 1] += tweets;
    else counts[times.push(time) - 1] = tweets;
  }
  if (times.length > 0) yield new Tally(times, counts);
}

/** Its times are in seconds. */
export interface Burst extends Outline {
  strength: number;
  /** The two bursts that it would be if another began at a second within it. Sparse tweets cannot be parted so finely. */
  partedAt?(second: number): Burst[];
}

/** The strongest bursts that do not crowd each other, in order. */
export function uncrowded<Found extends { start: number; strength: number }>(bursts: readonly Found[]): Found[] {
  const kept: Found[] = [];
  for (const burst of bursts.toSorted((a, b) => b.strength - a.strength)) {
    const near = kept.map(({ start }) => start).filter((start) => Math.abs(start - burst.start) < CROWDING.ticks);
    if (near.some((start) => Math.abs(start - burst.start) < CROWDING.leastApart)) continue;
    const starts = [...near, burst.start].sort((a, b) => a - b);
    if (!starts.some((from, i) => starts[i + CROWDING.most] - from < CROWDING.ticks)) kept.push(burst);
  }
  return kept.sort((a, b) => a.start - b.start);
}

function burstOf(tally: Tally, tick: number, onset: Onset, start: number, limit: number): Burst {
  const found = outline(tally, onset, start, limit);
  const partedAt = (second: number): Burst[] => [
    burstOf(tally, tick, onset, start, second),
    burstOf(tally, tick, onset, second, limit),
  ];
  const times = { start: start * tick, peak: found.peak * tick, end: found.end * tick };
  return { ...found, ...times, strength: onset.strength, ...(tick === 1 && { partedAt }) };
}

/** The bursts in a count of tweets by the second, in order. */
export function findBursts(seconds: readonly SecondCount[]): Burst[] {
  if (seconds.length < 2) return [];
  const tick = tickLength(seconds);
  return [...stretches(seconds, tick)].flatMap((tally) => {
    const onsets = uncrowded(findOnsets(tally).map((onset) => ({ ...onset, start: startOf(tally, onset) })));
    const last = tally.times[tally.times.length - 1];
    return onsets.map((onset, i) =>
      burstOf(tally, tick, onset, onset.start, onsets[i + 1]?.start ?? Math.max(onset.start, last) + 1),
    );
  });
}
