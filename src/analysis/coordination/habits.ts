// What an account's own record says: which sources it attends to, and how soon it reacts.
import { countBelow, countNear } from '../../model/lists/ascending';
import type { Actions } from './actions';

export class Habits {
  /** By object: the chance that an action on its source goes to it. 1 where the source is unknown. */
  readonly popularity: Float64Array;
  /** By account, made when first needed: the sources and the delays of its actions, in ascending order. */
  private readonly records = new Map<number, { sources: Int32Array; delays: Float64Array }>();

  constructor(private readonly actions: Actions) {
    this.popularity = popularityOf(actions);
  }

  /**
   * The chance that an account acts on an object, if its actions on that source were dealt out anew. With no source
   * there is no telling, so whether it did is taken as given.
   */
  interestIn(object: number, account: number, hasActed: boolean): number {
    const source = this.actions.sources[object];
    if (source < 0) return Number(hasActed);
    const { sources } = this.recordOf(account);
    const onSource = countBelow(sources, source + 1) - countBelow(sources, source);
    return Math.min(1, onSource * this.popularity[object]);
  }

  /** The share of an account's other actions that came with the same delay as this one, give or take the window. */
  shareAsQuickAs(action: number, account: number): number {
    const { delays } = this.recordOf(account);
    return (countNear(delays, this.actions.delayOf(action), this.actions.window) - 1) / delays.length;
  }

  private recordOf(account: number): { sources: Int32Array; delays: Float64Array } {
    const known = this.records.get(account);
    if (known) return known;
    const { actions } = this;
    const own = actions.by(account);
    const record = {
      sources: own.map((action) => actions.sources[actions.objectOf[action]]).sort(),
      delays: Float64Array.from(own, (action) => actions.delayOf(action)).sort(),
    };
    this.records.set(account, record);
    return record;
  }
}

/** An object's share of its source's actions, or an even share if that is more: a keen fan passes over nothing. */
function popularityOf(actions: Actions): Float64Array {
  const { sources } = actions;
  const sourceCount = 1 + sources.reduce((most, source) => Math.max(most, source), -1);
  const objectCounts = new Int32Array(sourceCount);
  const actionCounts = new Int32Array(sourceCount);
  sources.forEach((source, object) => {
    if (source < 0) return;
    objectCounts[source]++;
    actionCounts[source] += actions.sizeOf(object);
  });
  return Float64Array.from(sources, (source, object) =>
    source < 0 ? 1 : Math.max(1 / objectCounts[source], actions.sizeOf(object) / actionCounts[source]),
  );
}
