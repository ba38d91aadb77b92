import { DAY, HOUR, MINUTE, SECOND } from './units';
import { zoneNamed } from './zone';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const UNITS = { day: DAY, hour: HOUR, minute: MINUTE, second: SECOND };

/** Writes instants as the clocks of a zone showed them, wherever the reader is. */
export class Clock {
  private readonly offsetAt: (instant: number) => number;

  constructor(readonly zone: string) {
    this.offsetAt = zoneNamed(zone, '--tz');
  }

  /** A date whose UTC fields are the clock's reading. */
  reading(instant: number): Date {
    return new Date(instant + this.offsetAt(instant));
  }

  /** The reading at the end of an interval that follows the clocks, which may change within it. */
  readingAfter(start: number, length: number): Date {
    return new Date(this.reading(start).getTime() + length);
  }

  day(instant: number): string {
    const reading = this.reading(instant);
    return `${reading.getUTCDate()} ${MONTHS[reading.getUTCMonth()]}`;
  }

  date(instant: number): string {
    return `${this.day(instant)} ${this.reading(instant).getUTCFullYear()}`;
  }

  time(instant: number, precision = MINUTE): string {
    return this.reading(instant)
      .toISOString()
      .slice(11, precision < MINUTE ? 19 : 16);
  }

  moment(instant: number, precision = MINUTE): string {
    return precision < DAY ? `${this.date(instant)}, ${this.time(instant, precision)}` : this.date(instant);
  }

  period(from: number, to: number, precision = MINUTE): string {
    if (this.date(from) === this.date(to) && precision < DAY) {
      const times = new Set([this.time(from, precision), this.time(to, precision)]);
      return `${this.date(from)}, ${[...times].join('–')}`;
    }
    const start = this.moment(from, precision);
    const end = this.moment(to, precision);
    if (start === end) return end;
    const sharesYear = precision >= DAY && start.slice(-4) === end.slice(-4);
    return `${sharesYear ? this.day(from) : start} to ${end}`;
  }
}

/** As in "minute" and "10 seconds", to follow "per". */
export function intervalName(length: number): string {
  if (length === 7 * DAY) return 'week';
  const [name, unit] = Object.entries(UNITS).find(([, size]) => length % size === 0) ?? ['second', SECOND];
  return length === unit ? name : `${length / unit} ${name}s`;
}
