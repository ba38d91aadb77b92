import { DAY, HOUR, MINUTE, SECOND } from './units';
import { parseZone } from './parse-zone';

export type DateOrder = 'dmy' | 'mdy';

/** A time as written. Clock readings are encoded as if they were UTC. */
export interface WrittenTime {
  /** The reading in each date order: the same twice unless the date is like 01/02/2024, and absent if impossible. */
  dmy?: number;
  mdy?: number;
  /** How far the clock is ahead of UTC, if the text says. */
  offset?: number;
  /** The zone's name as written, known or not. */
  zoneName?: string;
  /** A day, a minute or a second: the finest unit given. Seconds of 00 may only fill a place, so they do not count. */
  precision: number;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MONTH_NUMBERS = new Map(
  MONTHS.flatMap((name, index) => [name, name.slice(0, 3), name.slice(0, 4)].map((key) => [key, index + 1] as const)),
);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const ZERO = '0'.charCodeAt(0);
const PLAIN_ISO =
  /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?(?:Z| UTC| ?[+-](?:0\d|1[0-4]):?[0-5]\d)?$/;
const TWITTER = /^([a-z]{3}) +(\d\d?) (\d\d:\d\d:\d\d)(?: (\S+))? (\d{4})$/i;
const CLOCK_FIRST = /^(\d\d?:\d\d(?::\d\d)?(?:\s?[ap]m)?)\s*[-·,]?\s+(.*\d{4})$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.]|年\s?)(\d\d?)(?:[-/.]|月\s?)(\d\d?)日?(?!\d)|^(\d{4})(\d\d)(\d\d)(?=T|\s|$)/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})\.?,?[-/ ]?(\d{4}|\d\d)(?![\d:])/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[-/ ]+(\d\d?)(?:st|nd|rd|th)?,?[-/ ]+(\d{4}|\d\d)(?![\d:])/i;
const CLOCK =
  /^(?:T|_|,?\s+(?:(?:at|-|·)\s+)?)(?:(\d\d?)[:.h](\d\d|(?<=:)\d)(?:[:.](\d\d|(?<=:)\d)(?:[.,](\d+))?)?|(\d\d)(\d\d)(\d\d))(?:\s*([ap])\.?m\b\.?)?/i;

/** Spreadsheets count days from 30 December 1899. */
const SERIAL_OF_1970 = 25569;
/** A bare number is a time only if it falls in 2001 to 2099, which also tells its unit. */
const EPOCH_RANGE = [1e12, 4.1e12];

function dayOf(yearText: string, month: number | undefined, day: number): number | undefined {
  const year = Number(yearText) + (yearText.length > 2 ? 0 : Number(yearText) < 70 ? 2000 : 1900);
  if (month === undefined || month < 1 || month > 12 || day < 1 || year < 1000) return undefined;
  const start = Date.UTC(year, month - 1, day);
  return start < Date.UTC(year, month, 1) ? start : undefined;
}

const monthNumber = (name: string): number | undefined => MONTH_NUMBERS.get(name.toLowerCase());

const UNAMBIGUOUS_DATES: { pattern: RegExp; dayIn: (match: RegExpExecArray) => number | undefined }[] = [
  {
    pattern: YEAR_FIRST,
    dayIn: (match) => dayOf(match[1] ?? match[4], +(match[2] ?? match[5]), +(match[3] ?? match[6])),
  },
  { pattern: DAY_THEN_NAME, dayIn: ([, day, month, year]) => dayOf(year, monthNumber(month), +day) },
  { pattern: NAME_THEN_DAY, dayIn: ([, month, day, year]) => dayOf(year, monthNumber(month), +day) },
];

/** The start of the day in each order, and the length of the date in the text. */
function parseDate(text: string): [dmy: number | undefined, mdy: number | undefined, length: number] | undefined {
  const yearLast = YEAR_LAST.exec(text);
  if (yearLast) {
    const [written, first, , second, year] = yearLast;
    return [dayOf(year, +second, +first), dayOf(year, +first, +second), written.length];
  }
  for (const { pattern, dayIn } of UNAMBIGUOUS_DATES) {
    const match = pattern.exec(text);
    if (!match) continue;
    const day = dayIn(match);
    return [day, day, match[0].length];
  }
  return undefined;
}

function sinceMidnight(clock: RegExpExecArray): number | undefined {
  const half = clock[8]?.toLowerCase();
  const hour = Number(clock[1] ?? clock[5]);
  const minute = Number(clock[2] ?? clock[6]);
  const second = Number(clock[3] ?? clock[7] ?? 0);
  if (hour > (half ? 12 : minute + second === 0 ? 24 : 23) || minute > 59 || second > 60) return undefined;
  const milliseconds = clock[4] ? Number(clock[4].padEnd(3, '0').slice(0, 3)) : 0;
  const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  return hours * HOUR + minute * MINUTE + second * SECOND + milliseconds;
}

const precisionOf = (clock: number): number => (clock % MINUTE === 0 ? MINUTE : SECOND);

function parseNumber(number: number): WrittenTime | undefined {
  for (const milliseconds of [number * 1e3, number, number / 1e3, number / 1e6]) {
    const at = Math.round(milliseconds);
    if (at >= EPOCH_RANGE[0] && at < EPOCH_RANGE[1]) return { dmy: at, mdy: at, offset: 0, precision: SECOND };
  }
  const clock = Math.round(((number - SERIAL_OF_1970) * DAY) / SECOND) * SECOND;
  if (!(clock >= EPOCH_RANGE[0] && clock < EPOCH_RANGE[1])) return undefined;
  return { dmy: clock, mdy: clock, precision: Number.isInteger(number) ? DAY : precisionOf(clock) };
}

const pairAt = (text: string, at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 11 * ZERO;

/** A file's rows share few dates and zones, and both are slow to work out. */
const lastDate: { digits: number; start?: number } = { digits: 0 };
const lastZone: Pick<WrittenTime, 'zoneName' | 'offset'> & { text: string } = { text: '' };

/** The commonest spelling by far, read by position. */
function parsePlainIso(text: string): WrittenTime | undefined {
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  const digits = pairAt(text, 0) * 1e6 + pairAt(text, 2) * 1e4 + month * 100 + day;
  if (digits !== lastDate.digits) {
    lastDate.digits = digits;
    lastDate.start = dayOf(text.slice(0, 4), month, day);
  }
  if (lastDate.start === undefined) return undefined;
  const hasFraction = text.length > 19 && text[19] === '.';
  const milliseconds = hasFraction ? pairAt(text, 20) * 10 + text.charCodeAt(22) - ZERO : 0;
  const time = pairAt(text, 11) * HOUR + pairAt(text, 14) * MINUTE + pairAt(text, 17) * SECOND + milliseconds;
  const clock = lastDate.start + time;
  const zone = text.slice(hasFraction ? 23 : 19);
  if (zone !== lastZone.text) {
    lastZone.text = zone;
    lastZone.zoneName = zone.trim() || undefined;
    lastZone.offset = parseZone(zone.trim(), clock);
  }
  return { dmy: clock, mdy: clock, offset: lastZone.offset, zoneName: lastZone.zoneName, precision: precisionOf(time) };
}

/** Reads the usual spellings of a time, without guessing at its date order or zone. */
export function parseTime(written: string): WrittenTime | undefined {
  if (written.length > 100) return undefined;
  if (PLAIN_ISO.test(written)) return parsePlainIso(written);
  let text = written.trim();
  if (/^\d+(?:[.,]\d+)?$/.test(text) && !/^20\d{6}$/.test(text)) return parseNumber(Number(text.replace(',', '.')));
  text = text.replace(WEEKDAY, '');
  const twitter = TWITTER.exec(text);
  if (twitter) text = `${twitter[2]} ${twitter[1]} ${twitter[5]} ${twitter[3]} ${twitter[4] ?? ''}`;
  else text = text.replace(CLOCK_FIRST, '$2 $1');

  const [dmy, mdy, length] = parseDate(text) ?? [];
  if (dmy === undefined && mdy === undefined) return undefined;
  const rest = text.slice(length);
  const clock = CLOCK.exec(rest);
  if (!clock) return rest === '' ? { dmy, mdy, precision: DAY } : undefined;
  const time = sinceMidnight(clock);
  const zoneName = rest.slice(clock[0].length).trim();
  const offset = zoneName ? parseZone(zoneName, (dmy ?? mdy ?? 0) + (time ?? 0)) : undefined;
  if (time === undefined || (zoneName && offset === undefined && !/^[\p{L}(]/u.test(zoneName))) return undefined;
  return {
    dmy: dmy === undefined ? undefined : dmy + time,
    mdy: mdy === undefined ? undefined : mdy + time,
    offset,
    zoneName: zoneName || undefined,
    precision: precisionOf(time),
  };
}

/** The instant of a time from an API, where a missing zone means UTC. */
export function parseInstant(text: string): number | undefined {
  const time = parseTime(text);
  if (!time || (time.dmy !== undefined && time.mdy !== undefined && time.dmy !== time.mdy)) return undefined;
  return (time.dmy ?? time.mdy ?? 0) - (time.offset ?? 0);
}
