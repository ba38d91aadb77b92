import type { EdgeList } from '../../model/edge-list';
import { parseTime, type WrittenTime } from '../../model/time/parse';
import { instantOf, type Zone } from '../../model/time/zone';
import { excerpt } from '../faults';
import type { Sink } from '../sink';
import { TimeReader } from '../table/time-reader';

/** Lower than any date. A stand-in is this, less the place of the time among those that wait. */
const FIRST_STAND_IN = -8.7e15;

/** Reads the times of edges. A date such as 01/02/2024 waits under a stand-in until another shows the order. */
export class EdgeTimes {
  /** The zone that the file names for all its times. Such a file writes them year first. */
  statedZone?: Zone;
  private readonly reader: TimeReader;
  private readonly waiting: WrittenTime[] = [];
  private firstWaiting = '';

  constructor(private readonly sink: Sink) {
    this.reader = new TimeReader(sink, []);
  }

  read(written: string | undefined): number | undefined {
    if (written === undefined) return undefined;
    const time = parseTime(written);
    if (this.statedZone && time?.dmy !== undefined && time.offset === undefined) {
      return instantOf(time.dmy, this.statedZone);
    }
    if (time && !this.reader.canRead([time, undefined])) {
      this.firstWaiting ||= written;
      return FIRST_STAND_IN - (this.waiting.push(time) - 1);
    }
    const instant = time && this.reader.read([time, undefined]);
    if (instant === undefined) this.sink.flaw('the time cannot be read', `as in ${excerpt(written)}`);
    return instant;
  }

  /** A network is of use without its times, so an order that stays unknown is no error. */
  replaceStandIns(list: EdgeList): void {
    if (!list.times || this.waiting.length === 0) return;
    if (this.reader.order === undefined) {
      this.sink.warn(
        `its times were left out, as ${excerpt(this.firstWaiting)} could have its day or its month first. ` +
          'Give --date-order dmy or --date-order mdy.',
      );
      list.times = undefined;
      return;
    }
    for (const times of [list.times.first, list.times.last]) {
      times.forEach((time, edge) => {
        if (time <= FIRST_STAND_IN)
          times[edge] = this.reader.read([this.waiting[FIRST_STAND_IN - time], undefined]) ?? NaN;
      });
    }
  }
}
