import { UsageError } from '../../model/errors';
import { HOUR, SECOND } from '../../model/time/units';

/** A silence this long is the gap between two collections, or a stray date, and nobody wants to sit through it. */
const SILENCE = { longerThan: HOUR, lasts: 2 * SECOND };

export function speedOf(typed: string): number {
  const speed = typed === 'max' ? Infinity : Number(typed.replace(/x$/, ''));
  if (speed > 0) return speed;
  throw new UsageError(
    `--speed "${typed}" is not a speed. Write 1 for real time, 60 for a minute each second, or max.`,
  );
}

/** The milliseconds between the sending of two tweets with these times. */
export function delayBetween(earlier: number, later: number, speed: number): number {
  const gap = later - earlier;
  if (!Number.isFinite(gap)) return 0;
  return gap > SILENCE.longerThan ? Math.min(gap / speed, SILENCE.lasts) : gap / speed;
}
