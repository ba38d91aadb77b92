// A pair compared with itself at other lags: would the two still meet if one of them were shifted in time?
import { MINUTE } from '../../model/time/units';
import type { Actions } from './actions';

/** A shift is up to this many steps either way. */
const MOST_STEPS = 120;

export class Shifts {
  /** A minute, unless the window is longer or the times are coarser. */
  readonly step: number;
  /** How many shifts there are, 0 among them. A short collection has room for fewer. */
  readonly count: number;

  constructor(private readonly actions: Actions) {
    this.step = Math.max(MINUTE, actions.window, actions.precision);
    const first = actions.timeOf.reduce((least, time) => Math.min(least, time), Infinity);
    const last = actions.timeOf.reduce((most, time) => Math.max(most, time), -Infinity);
    this.count = Math.min(2 * MOST_STEPS, Math.ceil((last - first) / this.step)) + 1;
  }

  /** The shifts, in steps, that bring two accounts' actions on one object within the window. With 0, they share it. */
  thatMeet(own: Int32Array, theirs: Int32Array): Set<number> {
    const { timeOf, window } = this.actions;
    const reach = MOST_STEPS * this.step + window;
    const shifts = new Set<number>();
    let first = 0;
    for (const action of own) {
      while (first < theirs.length && timeOf[theirs[first]] < timeOf[action] - reach) first++;
      for (let place = first; place < theirs.length; place++) {
        const lag = timeOf[theirs[place]] - timeOf[action];
        if (lag > reach || shifts.size > 2 * MOST_STEPS) break;
        const least = Math.max(-MOST_STEPS, Math.ceil((lag - window) / this.step));
        const most = Math.min(MOST_STEPS, Math.floor((lag + window) / this.step));
        for (let shift = least; shift <= most; shift++) shifts.add(shift);
      }
    }
    return shifts;
  }
}
