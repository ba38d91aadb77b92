import { TweetgraphError } from '../../model/errors';
import { durationText } from '../../model/time/duration';
import { DAY, HOUR, MINUTE } from '../../model/time/units';
import { grouped } from '../../model/text/wording';
import type { QuestionContext } from '../../scope/context';

/** Times are taken to be cut to a unit if at least this share of them fall on one, which is far more than would. */
const UNITS = [
  { name: 'day', length: DAY, leastShare: 0.05 },
  { name: 'hour', length: HOUR, leastShare: 0.25 },
  { name: 'minute', length: MINUTE, leastShare: 0.5 },
];

/** The unit that times are cut to, or 0. Warns if it is too coarse for the window, and refuses if there are only dates. */
export function checkPrecision(context: QuestionContext, times: Float64Array, window: number): number {
  const onMinutes = times.filter((time) => time % MINUTE === 0);
  for (const { name, length, leastShare } of UNITS) {
    const isOnUnit = (time: number): boolean => time % length === 0 || (time + context.zone(time)) % length === 0;
    const count = onMinutes.filter(isOnUnit).length;
    if (count < 2 || count < leastShare * times.length) continue;
    if (length === DAY && count === times.length && window < DAY) {
      throw new TweetgraphError(
        `These tweets have times only to the day, so they cannot show who acted within ${durationText(window)}. ` +
          'Use data with full times, or --window 1d, which matches the same day and the next.',
      );
    }
    if (window >= 10 * length) return length;
    context.warn(
      `${grouped(count)} of ${grouped(times.length)} actions have times only to the ${name}, it seems. ` +
        `Actions up to ${length === HOUR ? 'an' : 'a'} ${name} further apart than the window may count as together, and closer ones may be missed.`,
    );
    return length;
  }
  return 0;
}
