import { attempt } from '../attempt';
import { UsageError } from '../errors';
import { remembering } from '../remembering';
import { eitherOf } from '../text/wording';
import { zonesMeantBy } from './abbreviations';
import { DAY, MINUTE } from './units';

/** A time zone: how far its clocks are ahead of UTC at an instant, in milliseconds. */
export type Zone = (instant: number) => number;

export const UTC: Zone = () => 0;

/** Clocks change only on the quarter hour, so one look-up serves all of it. */
const STEADY_SPAN = 15 * MINUTE;

function parseOffset(text: string): number | undefined {
  const match = /^(?:UTC|GMT)?([+-])(\d{1,2})(?::?(\d\d))?(?::(\d\d))?$/i.exec(text);
  if (!match) return undefined;
  const minutes = Number(match[2]) * 60 + Number(match[3] ?? 0) + Number(match[4] ?? 0) / 60;
  return minutes > 16 * 60 ? undefined : Math.round((match[1] === '-' ? -minutes : minutes) * MINUTE);
}

/** The zone with an IANA name or a fixed offset such as `+02:00`. `flag` is named in the error. */
export function zoneNamed(name: string, flag: string): Zone {
  if (/^(UTC|GMT|Z)$/i.test(name)) return UTC;
  const fixed = parseOffset(name);
  if (fixed !== undefined) return () => fixed;
  const meant = zonesMeantBy(name);
  if (meant) {
    const advice = meant.length > 0 ? eitherOf(meant) : 'an IANA name such as Europe/London';
    const cause = meant.length > 1 ? 'is ambiguous, as it stands for several time zones' : 'is not a time zone';
    throw new UsageError(`${flag} "${name}" ${cause}. Give ${advice}.`);
  }
  const format = attempt(() => new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' }));
  if (!format) throw new UsageError(`${flag} "${name}" is not a time zone. Give an IANA name such as Europe/London.`);
  const offsetAt = remembering((start: number) => parseOffset(format.format(start).split(' ').at(-1) ?? '') ?? 0);
  return (instant) => offsetAt(Math.floor(instant / STEADY_SPAN) * STEADY_SPAN);
}

/**
 * The instant at which a zone's clocks showed `clock` (a clock reading, encoded as if it were UTC).
 * A reading that occurs twice is the earlier one; one that the clocks skipped moves forward.
 */
export function instantOf(clock: number, zone: Zone): number {
  const before = zone(clock - DAY);
  const after = zone(clock + DAY);
  if (before === after || zone(clock - before) === before) return clock - before;
  return zone(clock - after) === after ? clock - after : clock - before;
}
