import { parseTime } from '../../../model/time/parse';
import { DAY, MINUTE, SECOND } from '../../../model/time/units';
import { excerpt } from '../../faults';
import { isClock, isNumericId, isTime } from '../column-checks';
import { idIn, isSnowflake, isTweetLink, timeInId } from '../id-cells';
import type { Column } from '../profile';
import { type Choices, NOT_THE_TWEET } from './choices';

/** More than any zone or missing clock explains. */
const LARGEST_GAP = 2 * DAY;

/** How much later a time is than the moment that an id tells, in the order of day and month that fits it better. */
export function lagAfterId(id: string, written: string): number | undefined {
  const time = parseTime(written);
  const fromId = timeInId(idIn(id, false));
  if (!time || !fromId) return undefined;
  const lags = [time.dmy, time.mdy].flatMap((clock) => (clock === undefined ? [] : clock - fromId.at));
  const [lag] = lags.sort((a, b) => Math.abs(a) - Math.abs(b));
  return Math.abs(lag) <= LARGEST_GAP + fromId.slack ? 0 : lag;
}

/** The share of rows whose id tells the time that is written, or nothing if the ids tell none. */
export const timeAgreement = (id: Column | undefined, time: Column | undefined): number | undefined =>
  id?.agreement(time?.cells, (value, written) => {
    const lag = lagAfterId(value, written);
    return lag === undefined ? undefined : lag === 0;
  });

/** Whether a column states the zone of the very moments that the first gives without one. */
function addsZone(first: Column, other: Column): boolean {
  return first.cells.slice(0, 50).every((cell, row) => {
    const plain = parseTime(cell ?? '');
    const zoned = parseTime(other.cells[row] ?? '');
    if (!plain || !zoned) return !plain;
    const gaps = [plain.dmy, plain.mdy].map((clock) => Math.abs((clock ?? NaN) - (zoned.dmy ?? zoned.mdy ?? NaN)));
    const slack = plain.precision + SECOND;
    const isSameMoment = (gap: number): boolean => gap < DAY && (gap + slack) % (15 * MINUTE) <= 2 * slack;
    return zoned.offset !== undefined && gaps.some(isSameMoment);
  });
}

const holdsDays = (column: Column): boolean => column.mostly((value) => parseTime(value)?.precision === DAY);

function takeBest(choices: Choices, [first, ...others]: Column[], reason: string): void {
  const isSameDay = (day: string, written: string): boolean => {
    const date = parseTime(day);
    const time = parseTime(written);
    const moment = time?.dmy ?? time?.mdy ?? NaN;
    return [date?.dmy, date?.mdy].some((start) => Math.abs((start ?? NaN) - moment) <= LARGEST_GAP);
  };
  const finer = holdsDays(first)
    ? others.find((other) => !holdsDays(other) && (first.agreement(other.cells, isSameDay) ?? 0) > 0.9)
    : undefined;
  if (finer) return choices.take('time', finer, `it gives the same days as "${first.name}", with the time of day`);
  const hasZone = first.mostly((value) => parseTime(value)?.offset !== undefined);
  const zoned = hasZone ? undefined : others.find((other) => addsZone(first, other));
  if (zoned) choices.take('time', zoned, `it gives the same times as "${first.name}", with their zone`);
  else choices.take('time', first, reason);
}

function chooseAmong(choices: Choices, named: Column[], unnamed: Column[]): void {
  const witnesses = choices.outerColumns.filter(
    (column) => !NOT_THE_TWEET.test(column.plain) && column.mostly((value) => isSnowflake(value) || isTweetLink(value)),
  );
  const isConfirmed = (time: Column): boolean => witnesses.some((id) => (timeAgreement(id, time) ?? 0) >= 0.5);
  const confirmed = [...named, ...unnamed].filter(isConfirmed);
  if (confirmed.length > 0) return takeBest(choices, confirmed, "it agrees with the times that the tweets' ids tell");
  if (named.length > 0)
    return takeBest(choices, holdsDays(named[0]) ? [...named, ...unnamed] : named, 'its name, and it holds times');
  const [first] = unnamed;
  if (unnamed.length > 1 || (choices.table.hasHeader && !/creat|post|publi|date|time/.test(first.plain))) {
    return choices.takeInDoubt('time', first, 'it is the first that holds times');
  }
  choices.take('time', first, 'it is the only one that holds times');
}

/** Finds the time of posting, and the clock if that has a column of its own. */
export function chooseTime(choices: Choices): void {
  if (choices.lacks('time')) {
    const allNamed = choices.named('time');
    const named = choices.sound('time', allNamed, (column) =>
      column.mostly(isTime) ? undefined : 'it holds no dates that can be read',
    );
    const others = choices.filled(NOT_THE_TWEET).filter((column) => !named.includes(column));
    const written = others.filter((column) => column.mostly((value) => isTime(value) && !isNumericId(value)));
    // A bare number is a time only under a name that says so, or where there are no names.
    const counted = others.filter(
      (column) =>
        (!choices.table.hasHeader || /creat|date|time/.test(column.plain)) &&
        column.share((value) => /^1\d{9}(?:\d{3})?$/.test(value)) >= 0.9,
    );
    const unnamed = written.length > 0 ? written : counted;
    const [unread] = allNamed.toSorted((a, b) => Number(a.isEmpty) - Number(b.isEmpty));
    if (named.length + unnamed.length > 0) chooseAmong(choices, named, unnamed);
    else if (unread?.isEmpty) choices.take('time', unread, 'its name; the first rows leave it empty');
    else if (unread) {
      choices.doubts.push(
        `the column ${excerpt(unread.name)} holds no readable times (${excerpt(unread.values[0])}). ` +
          'Write them like 2024-01-31 18:30:00, or name another with --column time=NAME.',
      );
    }
  }
  if (!choices.lacks('clock') || !choices.mapping.time) return;
  const isDay = holdsDays(choices.mapping.time);
  const unnamed = isDay ? choices.filled(NOT_THE_TWEET).filter((column) => column.values[0].includes(':')) : [];
  const clock = [...choices.named('clock'), ...unnamed].find((column) => column.mostly(isClock));
  if (clock) choices.take('clock', clock, 'it holds times of day');
}

/** Warns of times that the ids contradict, such as those of the collecting. */
export function checkTimeAgainstIds(choices: Choices): void {
  const { id, url, time } = choices.mapping;
  const witness = url ?? id;
  if (!time || !witness || choices.isGiven('time') || (timeAgreement(witness, time) ?? 1) >= 0.5) return;
  // Made-up ids, and those of other platforms, tell nothing.
  const moments = witness.values.flatMap((value) => timeInId(idIn(value, false))?.at ?? []);
  const isSpread = Math.max(...moments) - Math.min(...moments) > MINUTE;
  const hasTwitterLinks = url !== undefined || choices.texts.some((text) => text?.includes('//t.co/'));
  if (!isSpread || !hasTwitterLinks) return;
  choices.doubts.push(
    `the times in the column ${choices.shown(time)} are days away from those that the tweets' ids tell. ` +
      'To go by the ids, give --column time=none.',
  );
}
