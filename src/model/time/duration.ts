import { UsageError } from '../errors';
import { DAY, HOUR, MINUTE, SECOND } from './units';

const UNITS: [name: RegExp, short: string, length: number][] = [
  [/^(w|weeks?)$/, 'w', 7 * DAY],
  [/^(d|days?)$/, 'd', DAY],
  [/^(h|hrs?|hours?)$/, 'h', HOUR],
  [/^(m|mins?|minutes?)$/, 'm', MINUTE],
  [/^(s|secs?|seconds?)$/, 's', SECOND],
];

/** A typed length of time, such as `90s` or `1.5h`, in milliseconds. */
export function typedDuration(typed: string, flag: string, least = SECOND): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([A-Za-z]*)$/.exec(typed.trim()) ?? [];
  const length =
    Number(amount) === 0 ? 0 : Math.round(Number(amount) * (UNITS.find(([name]) => name.test(unit))?.[2] ?? NaN));
  if (length >= least) return length;
  throw new UsageError(
    `${flag} "${typed}" is not a length of time${length < least ? ' that it can use' : ''}. Write it as 30s, 5m, 2h, 1d or 1w.`,
  );
}

/** A length of time in the largest unit that it fills exactly. */
export function durationText(length: number): string {
  const [, short, unit] = UNITS.find(([, , size]) => length % size === 0) ?? UNITS[UNITS.length - 1];
  return `${length / unit}${short}`;
}
