import { TweetgraphError } from '../../model/errors';
import type { DateOrder, WrittenTime } from '../../model/time/parse';
import { DAY, HOUR, MINUTE, SECOND } from '../../model/time/units';
import { instantOf, type Zone, zoneNamed } from '../../model/time/zone';
import { excerpt } from '../faults';
import type { Sink } from '../sink';
import type { RoughTime } from '../snowflake';

/** A row's time as written, and as its id tells it. */
export type Witness = [time: WrittenTime, fromId: RoughTime | undefined];

/** Every offset in use, whole hours first, as those are the likeliest when rounded ids allow several. */
const OFFSETS = [60, 30, 15].flatMap((step, rank) =>
  Array.from({ length: (26 * 60) / step + 1 }, (_, index) => index * step - 12 * 60)
    .filter((minutes) => rank === 0 || minutes % (2 * step) !== 0)
    .map((minutes) => minutes * MINUTE),
);
const AGREEMENT_NEEDED = 0.9;
const CHINA = 8 * HOUR;

const isAmbiguous = ({ dmy, mdy }: WrittenTime): boolean => dmy !== undefined && mdy !== undefined && dmy !== mdy;

const agrees = (instant: number, time: WrittenTime, { at, slack }: RoughTime): boolean =>
  Math.abs(instant - at) <= slack + time.precision + 5 * SECOND;

/** The order that one row proves, by an impossible month or by its id. */
function orderShownBy([time, fromId]: Witness): DateOrder | undefined {
  const isPossible = (clock: number | undefined): boolean =>
    clock !== undefined && !(isAmbiguous(time) && fromId && Math.abs(clock - fromId.at) > fromId.slack + 2 * DAY);
  const dmy = isPossible(time.dmy);
  const mdy = isPossible(time.mdy);
  return dmy === mdy ? undefined : dmy ? 'dmy' : 'mdy';
}

/** The offset that nearly all ids agree on, allowing for the hour of daylight saving. */
function offsetShownBy(witnesses: Witness[]): number | undefined {
  const useful = witnesses.filter(([time, fromId]) => fromId && fromId.slack < HOUR / 2 && time.precision < DAY);
  const fits = ([time, fromId]: Witness, offset: number): boolean =>
    [time.dmy, time.mdy].some((clock) => clock !== undefined && fromId && agrees(clock - offset, time, fromId));
  const votes = OFFSETS.map((offset) => useful.filter((witness) => fits(witness, offset)).length);
  const best = OFFSETS[votes.indexOf(Math.max(...votes))];
  const isAgreed = (other: number): boolean =>
    useful.filter((witness) => fits(witness, best) || fits(witness, other)).length >= useful.length * AGREEMENT_NEEDED;
  return useful.length > 0 && (isAgreed(best + HOUR) || isAgreed(best - HOUR)) ? best : undefined;
}

/** Works out what one file's times leave unsaid: the order of day and month, and the zone. */
export class TimeReader {
  order?: DateOrder;
  private readonly zone?: Zone;
  readonly revealedOffset?: number;
  private hasWarned = false;

  constructor(
    private readonly sink: Sink,
    sample: Witness[],
    /** What the file says of its own zone. */
    private readonly statedOffset?: number,
  ) {
    const { dateOrder, inputTz } = sink.options;
    this.zone = inputTz === undefined ? undefined : zoneNamed(inputTz, '--input-tz');
    this.revealedOffset = offsetShownBy(
      sample.filter(([time]) => time.offset === undefined || time.zoneName === 'CST'),
    );
    const orders = sample.map(orderShownBy);
    const dmy = orders.filter((order) => order === 'dmy').length;
    const mdy = orders.filter((order) => order === 'mdy').length;
    this.order = dateOrder ?? (dmy === mdy ? undefined : dmy > mdy ? 'dmy' : 'mdy');
  }

  /** Learns from a row, and tells whether its date can be read yet. */
  canRead(witness: Witness): boolean {
    this.order ??= orderShownBy(witness);
    return this.order !== undefined || !isAmbiguous(witness[0]);
  }

  ambiguity(written: string, line: number): TweetgraphError {
    return new TweetgraphError(
      `${this.sink.file}, ${this.sink.unit} ${line}: the date ${excerpt(written)} could have its day or its month ` +
        'first, and nothing in the file tells which. Give --date-order dmy or --date-order mdy.',
    );
  }

  /** Nothing if the date is impossible in the file's order. */
  read([time, fromId]: Witness): number | undefined {
    // A spreadsheet may have swapped day and month in some rows only, so a row's own id outranks the column.
    const shown = fromId && !this.sink.options.dateOrder ? orderShownBy([time, fromId]) : undefined;
    const clock = time[shown ?? this.order ?? 'dmy'];
    if (clock === undefined) return undefined;
    if (time.precision === DAY && fromId && fromId.slack < SECOND && Math.abs(clock - fromId.at) < 2 * DAY) {
      return fromId.at;
    }
    if (time.zoneName === 'CST' && (this.zone?.(clock) ?? this.revealedOffset) === CHINA) return clock - CHINA;
    if (time.offset !== undefined) return clock - time.offset;
    if (this.zone) return instantOf(clock, this.zone);
    if (this.revealedOffset === undefined) return clock - (this.statedOffset ?? this.assumeUtc(time));
    const instant = clock - this.revealedOffset;
    if (!fromId || agrees(instant, time, fromId)) return instant;
    // The clocks changed between the first rows and this one.
    return [instant - HOUR, instant + HOUR].find((other) => agrees(other, time, fromId)) ?? instant;
  }

  private assumeUtc({ zoneName }: WrittenTime): number {
    if (!this.hasWarned) {
      const problem = zoneName ? `name the unknown zone ${excerpt(zoneName)}` : 'have no zone';
      this.sink.warn(`its times ${problem} and were read as UTC. If they are local times, give --input-tz.`);
    }
    this.hasWarned = true;
    return 0;
  }
}
