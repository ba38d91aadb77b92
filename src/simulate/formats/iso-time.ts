import { DAY, HOUR, MINUTE, SECOND } from '../../model/time/units';

const dates = new Map<number, string>();
const digits = (value: number, count: number): string => String(Math.floor(value)).padStart(count, '0');

/** What `toISOString` gives for a time since 1970, several times faster, as the simulation spans few enough days. */
export function isoTime(at: number): string {
  const day = Math.floor(at / DAY);
  if (!dates.has(day)) dates.set(day, new Date(at).toISOString().slice(0, 10));
  const time = at - day * DAY;
  const clock = `${digits(time / HOUR, 2)}:${digits((time % HOUR) / MINUTE, 2)}:${digits((time % MINUTE) / SECOND, 2)}`;
  return `${dates.get(day)}T${clock}.${digits(time % SECOND, 3)}Z`;
}
