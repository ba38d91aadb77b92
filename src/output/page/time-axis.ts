import type { QuestionContext } from '../../scope/context';
import type { SlotCount } from '../../questions/time/counts';
import { countBySlot } from '../../questions/time/counts';
import { clockIntervals, QUARTER_HOUR } from '../../model/time/intervals';
import { DAY, HOUR, MINUTE, SECOND } from '../../model/time/units';
import { UTC } from '../../model/time/zone';
import type { TimeAxis } from './page-data';

export const ROUND_LENGTHS = [
  ...[1, 5, 10, 30].map((count) => count * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 7, 28, 364].map((count) => count * DAY),
];

const BINS = { most: 260, leastTweetsEach: 3, alwaysAllowed: 24 };
/** A run of so many slots, each under that share of the peak, folds into one bin, if such runs hold few of the tweets. */
const QUIET = { slots: 30, shareOfPeak: 0.04, mostShareOfTweets: 0.35, mostRuns: 12, leastBinsPerRun: 8 };
const MOST_GRAINS = 100_000;

interface Bin extends SlotCount {
  isFolded?: boolean;
}

const foldsIn = (bins: readonly Bin[]): Bin[] => bins.filter(({ isFolded }) => isFolded);

function coarser(counts: readonly SlotCount[], coarseSlotOf: (fine: number) => number): SlotCount[] {
  const merged: SlotCount[] = [];
  for (const { slot: fine, tweets } of counts) {
    const slot = coarseSlotOf(fine);
    const last = merged.at(-1);
    if (last?.slot === slot) last.tweets += tweets;
    else merged.push({ slot, tweets });
  }
  return merged;
}

/** One bin for each slot, with the runs of slots that have at most `quiet` tweets folded. */
function binsOf(counts: readonly SlotCount[], quiet: number): Bin[] {
  const first = counts[0].slot;
  const end = counts[counts.length - 1].slot + 1;
  const busy = counts.filter(({ tweets }) => tweets > quiet).map(({ slot }) => slot);
  const bins: Bin[] = [];
  let from = first;
  for (const slot of [...busy, end]) {
    if (slot - from >= QUIET.slots) bins.push({ slot: from, tweets: 0, isFolded: true });
    else for (let each = from; each < slot; each++) bins.push({ slot: each, tweets: 0 });
    if (slot < end) bins.push({ slot, tweets: 0 });
    from = slot + 1;
  }
  let at = 0;
  for (const { slot, tweets } of counts) {
    while (at + 1 < bins.length && bins[at + 1].slot <= slot) at++;
    bins[at].tweets += tweets;
  }
  return bins;
}

/**
 * The finest round bins that fit a screen. Long quiet stretches, such as the week between two games, are folded, so
 * that they leave room for the rest. `counts` are in slots of `grain` from `origin`, and not empty.
 */
export function timeAxisOf(counts: readonly SlotCount[], grain: number, origin: number, zone = UTC): TimeAxis {
  const total = counts.reduce((sum, { tweets }) => sum + tweets, 0);
  const most = Math.max(BINS.alwaysAllowed, Math.min(BINS.most, total / BINS.leastTweetsEach));
  const fits = (bins: Bin[]): boolean => {
    const folded = foldsIn(bins);
    const hidden = folded.reduce((sum, { tweets }) => sum + tweets, 0);
    return (
      bins.length <= most &&
      folded.length <= Math.min(QUIET.mostRuns, bins.length / QUIET.leastBinsPerRun) &&
      hidden <= QUIET.mostShareOfTweets * total
    );
  };
  for (let step = 0; ; step++) {
    const length = ROUND_LENGTHS[step] ?? 2 ** (step - ROUND_LENGTHS.length + 1) * 364 * DAY;
    if (length % grain !== 0) continue;
    const intervals = clockIntervals(length, zone, origin + counts[0].slot * grain);
    const slots = coarser(counts, (fine) => intervals.numberAt(origin + fine * grain));
    const peak = slots.reduce((highest, { tweets }) => Math.max(highest, tweets), 0);
    const bins = [0, peak * QUIET.shareOfPeak]
      .map((quiet) => binsOf(slots, quiet))
      .filter(fits)
      .sort((a, b) => foldsIn(a).length - foldsIn(b).length)
      .at(0);
    if (!bins) continue;
    const starts = [...bins.map(({ slot }) => slot), slots[slots.length - 1].slot + 1];
    return { length, starts: starts.map((slot) => intervals.startOf(slot)), tweets: bins.map(({ tweets }) => tweets) };
  }
}

/** The longest slots that never straddle two bins. A change of the clocks shifts the bins after it. */
export function slotsOf({ starts, length }: TimeAxis): { origin: number; length: number } {
  const [origin] = starts;
  const fits = (slot: number): boolean => starts.every((start) => (start - origin) % slot === 0);
  return { origin, length: [length, HOUR].find(fits) ?? QUARTER_HOUR };
}

/** The histogram of the tweets in scope, in bins no shorter than `shortest`. */
export async function timeAxis(
  context: QuestionContext,
  [first, last]: [number, number],
  shortest: number,
): Promise<TimeAxis> {
  const grains = [SECOND, MINUTE, 5 * MINUTE].filter((length) => length >= shortest);
  const grain = grains.find((length) => (last - first) / length <= MOST_GRAINS) ?? 15 * MINUTE;
  const origin = -context.zone(first);
  return timeAxisOf(await countBySlot(context, grain, origin), grain, origin, context.zone);
}
