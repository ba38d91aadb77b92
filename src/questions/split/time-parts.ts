// The parts of a split by hour, day, week or month, and of a split at one time.
import type { Coverage, Period } from '../../analysis/coverage';
import { coveredPercent } from '../../analysis/coverage';
import type { EdgeList } from '../../model/edge-list';
import { TweetgraphError } from '../../model/errors';
import { counted } from '../../model/text/wording';
import { clockIntervals, monthIntervals, QUARTER_HOUR } from '../../model/time/intervals';
import { iso } from '../../model/time/iso';
import { mergedRanges } from '../../model/time/ranges';
import { DAY, HOUR } from '../../model/time/units';
import type { Condition, Range, Traversal } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';
import { listed, warnOfGaps } from '../../scope/uncollected';
import type { TimeSpan } from '../time/counts';
import type { PartName, PeriodName } from './options';
import type { Divider, Part } from './part';
import { checkPartCount } from './part';

const LENGTHS = { hour: HOUR, day: DAY, week: 7 * DAY };
/** A period that is covered less than this cannot be set beside the others without a warning. */
const LEAST_COVERED = 0.9;

const during = (ranges: readonly Range[]): Condition => ({ field: 'createdAt', is: 'within', ranges });

/** When there is something in scope: tweets, or the edges of a network file. */
interface Times extends TimeSpan {
  /** In order, an instant of each stretch of time that holds something. */
  instants: Iterable<number>;
}

function timesOfEdges(context: QuestionContext, { name, times }: EdgeList): Times | undefined {
  if (!times) {
    throw new TweetgraphError(
      `${name} is a network whose edges have no times, which this split needs. Give --column time=NAME.`,
    );
  }
  const undated = times.first.filter(Number.isNaN).length;
  if (undated > 0) context.warn(`Left out of the split: ${counted(undated, 'edge')} with no time.`);
  const { from = -Infinity, to = Infinity } = context.focus.period;
  const instants = times.first.filter((instant) => instant >= from && instant < to).sort();
  if (instants.length === 0) return undefined;
  return { first: instants[0], last: instants[instants.length - 1], instants };
}

/** `slots` are the stretches of time. None may reach across two parts. */
async function timesIn(context: QuestionContext, slots: Traversal['slots']): Promise<Times | undefined> {
  if (context.edgeList) return timesOfEdges(context, context.edgeList);
  const { dated, undated } = await context.busySlots(slots);
  context.warnOfCount(undated, (count) => `Left out of the split: ${counted(count, 'tweet')} with no time.`);
  const instants = dated.map(({ first }) => first);
  return dated.length > 0 ? { first: instants[0], last: dated[dated.length - 1].last, instants } : undefined;
}

function partOfTime(context: QuestionContext, name: PartName, range: Range): Part {
  const { period } = context.focus;
  const from = range.from === undefined ? period.from : Math.max(range.from, period.from ?? -Infinity);
  const to = range.to === undefined ? period.to : Math.min(range.to, period.to ?? Infinity);
  return { name, condition: during([range]), period: { from, to } };
}

function slotDivider(origin: number, length: number): Divider {
  const rangeOf = (slot: unknown): Period => ({
    from: origin + Number(slot) * length,
    to: origin + (Number(slot) + 1) * length,
  });
  return { field: 'slot', slots: { origin, length }, holdsAny: (slots) => during(mergedRanges(slots.map(rangeOf))) };
}

/**
 * Periods that are slots of one length from one origin have one divider. So days in London have four: those of winter
 * and of summer, and the short and the long ones on which the clocks change.
 */
function withDividers(context: QuestionContext, periods: readonly Period[]): Part[] {
  const dividers = new Map<string, Divider>();
  return periods.map((period) => {
    const length = period.to - period.from;
    const slot = Math.floor(period.from / length);
    const origin = period.from - slot * length;
    const divider = dividers.get(`${origin}+${length}`) ?? slotDivider(origin, length);
    dividers.set(`${origin}+${length}`, divider);
    return { ...partOfTime(context, iso(period.from), period), divider, values: [slot] };
  });
}

function warnOfPartialPeriods(
  context: QuestionContext,
  coverage: Coverage,
  periods: readonly Period[],
  name: PeriodName,
): void {
  const partial = periods.filter((period) => coverage.shareOf(period) < LEAST_COVERED);
  if (partial.length === 0) return;
  const named = listed(partial.map((period) => `${iso(period.from)} (${coveredPercent(coverage.shareOf(period))})`));
  context.warn(`The tweets cover only part of ${counted(partial.length, name)}: ${named}.`);
}

/** The periods that hold a tweet in scope, in order. */
export async function partsByPeriod(context: QuestionContext, name: PeriodName): Promise<Part[]> {
  const [times, coverage] = await Promise.all([
    timesIn(context, { origin: 0, length: QUARTER_HOUR }),
    context.edgeList ? undefined : context.coverage(),
  ]);
  if (!times) return [];
  const { first, last } = times;
  const intervals =
    name === 'month' ? monthIntervals(context.zone) : clockIntervals(LENGTHS[name], context.zone, first);
  const longer = name === 'month' ? 'Narrow' : 'Split by a longer period, or narrow';
  const advice = `${longer} the time with --since and --until.`;
  const periods: Period[] = [];
  for (const instant of times.instants) {
    if (instant < (periods.at(-1)?.to ?? -Infinity)) continue;
    const number = intervals.numberAt(instant);
    periods.push({ from: intervals.startOf(number), to: intervals.startOf(number + 1) });
    checkPartCount(periods.length, `--split ${name}`, advice);
  }
  if (coverage) {
    warnOfPartialPeriods(context, coverage, periods, name);
    warnOfGaps(context, coverage, [{ from: first, to: last + 1 }]);
  }
  return withDividers(context, periods);
}

/** `before` and `after`. One that holds no tweet is left out, as nothing is known of it. */
export async function partsAround(context: QuestionContext, instant: number): Promise<Part[]> {
  const times = await timesIn(context, { origin: instant, length: LENGTHS.week });
  if (!times) return [];
  const { first, last } = times;
  const parts = [
    ...(first < instant ? [partOfTime(context, 'before', { to: instant })] : []),
    ...(last >= instant ? [partOfTime(context, 'after', { from: instant })] : []),
  ];
  if (parts.length === 1) {
    const all = `All that is in scope is ${parts[0].name} --split-at ${iso(instant)}`;
    context.warn(`${all}: it runs from ${iso(first)} to ${iso(last)}.`);
  }
  return parts;
}
