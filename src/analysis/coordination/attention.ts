import { countNear } from '../../model/lists/ascending';
import { MINUTE } from '../../model/time/units';
import type { Actions } from './actions';
import { placesInCrowd } from './lockstep';
import type { Buckets } from '../arrays/sorted';
import { bucketAt, bucketsOf } from '../arrays/sorted';

/** An account counts as online for this long before and after an action, or for twice the window if that is longer. */
const ONLINE_REACH = 10 * MINUTE;

/** What everybody did with the objects of one pool. */
interface PoolTotals {
  actionCount: number;
  /** How many of its objects there are of each size. */
  objectsBySize: Map<number, number>;
  times: Float64Array;
  /** By an account's number of objects in the pool. */
  rates: Map<number, number>;
}

/** What one account did with them. */
interface Habits {
  totals: PoolTotals;
  /** It acts on an object of size n with the chance 1 - exp(-rate × n). */
  rate: number;
  delays: Float64Array;
  times: Float64Array;
}

/**
 * Predicts where one account turns up, from its record in a pool of like objects: all objects, or those of one source,
 * or those of one audience. Actions in lockstep are no part of any record.
 */
export class Attention {
  private readonly objectsByPool: Buckets;
  private readonly totals = new Map<number, PoolTotals>();
  private readonly onlineReach: number;
  private readonly actionsByPool = new Map<number, number[]>();
  private readonly habits = new Map<number, Habits>();

  /** @param pools For every object, the number of its pool, or -1. */
  constructor(
    private readonly actions: Actions,
    private readonly fellows: Int32Array,
    private readonly pools: Int32Array,
  ) {
    const poolCount = pools.reduce((most, pool) => Math.max(most, pool), -1) + 1;
    this.objectsByPool = bucketsOf(pools, poolCount);
    this.onlineReach = Math.max(ONLINE_REACH, 2 * actions.window);
  }

  /** Chooses the account that `chanceNear` speaks of. */
  focusOn(account: number): void {
    this.actionsByPool.clear();
    this.habits.clear();
    for (const action of this.actions.by(account)) {
      const pool = this.pools[this.actions.objectOf[action]];
      if (pool < 0 || this.fellows[action] > 0) continue;
      const others = this.actionsByPool.get(pool);
      if (others) others.push(action);
      else this.actionsByPool.set(pool, [action]);
    }
  }

  /**
   * The chance that the account is in the crowd of someone else's action.
   * @param repeats How often the account acted on that object, in all.
   * @param nearby How many of those actions are in the crowd, and so cannot be used to predict it.
   */
  chanceNear(action: number, repeats: number, nearby: number): number {
    const { actions } = this;
    const object = actions.objectOf[action];
    const habits = this.habitsIn(this.pools[object]);
    if (!habits) return 0;
    const crowd = placesInCrowd(actions, this.fellows, action);
    const others = actions.sizeOf(object) - 1 - (actions.crowdSizeOf(action) - crowd);

    const chanceToAct = -Math.expm1(-habits.rate * others);
    const likeDelays = countNear(habits.delays, actions.delayOf(action), actions.window);
    const closeByHabit = (likeDelays - 1) / Math.max(1, habits.delays.length - 1);
    const closeByCrowd = crowd / others;
    const byInterest = chanceToAct * Math.min(1, Math.max(1, repeats) * Math.max(closeByCrowd, closeByHabit));
    if (crowd === 0) return byInterest;

    const time = actions.timeOf[action];
    const ownLately = countNear(habits.times, time, this.onlineReach) - nearby;
    if (ownLately <= 0) return byInterest;
    const allLately = countNear(habits.totals.times, time, this.onlineReach) - crowd - 1;
    const byBeingOnline = (crowd * ownLately) / Math.max(ownLately, allLately);
    return Math.max(byInterest, byBeingOnline);
  }

  private habitsIn(pool: number): Habits | undefined {
    const known = this.habits.get(pool);
    if (known) return known;
    const own = this.actionsByPool.get(pool);
    if (!own) return undefined;
    const { actions } = this;
    const totals = this.totalsOf(pool);
    const objectCount = new Set(own.map((action) => actions.objectOf[action])).size;
    const accompanied = own.filter((action) => actions.sizeOf(actions.objectOf[action]) > 1);
    const habits = {
      totals,
      // One object is left out, so that an action never predicts itself.
      rate: rateFor(totals, objectCount - 1),
      delays: new Float64Array(accompanied.map((action) => actions.delayOf(action))).sort(),
      times: new Float64Array(own.map((action) => actions.timeOf[action])).sort(),
    };
    this.habits.set(pool, habits);
    return habits;
  }

  private totalsOf(pool: number): PoolTotals {
    const known = this.totals.get(pool);
    if (known) return known;
    const { actions } = this;
    const objects = bucketAt(this.objectsByPool, pool);
    const times = new Float64Array(objects.reduce((sum, object) => sum + actions.sizeOf(object), 0));
    const objectsBySize = new Map<number, number>();
    let actionCount = 0;
    for (const object of objects) {
      const countBefore = actionCount;
      for (let action = actions.objectStarts[object]; action < actions.objectStarts[object + 1]; action++) {
        if (this.fellows[action] === 0) times[actionCount++] = actions.timeOf[action];
      }
      const size = actionCount - countBefore;
      objectsBySize.set(size, (objectsBySize.get(size) ?? 0) + 1);
    }
    const totals = { actionCount, objectsBySize, times: times.subarray(0, actionCount).sort(), rates: new Map() };
    this.totals.set(pool, totals);
    return totals;
  }
}

/**
 * The rate at which an account is expected to act on that many of a pool's objects, by Newton's method. A plain share
 * of the pool's actions would underrate the fan who retweets every tweet, the least popular too.
 */
function rateFor({ actionCount, objectsBySize, rates }: PoolTotals, objectCount: number): number {
  const known = rates.get(objectCount);
  if (known !== undefined) return known;
  let rate = objectCount / actionCount;
  let shortfall = objectCount;
  while (shortfall > objectCount / 1000) {
    let slope = 0;
    shortfall = objectCount;
    for (const [size, objects] of objectsBySize) {
      const chanceToMiss = Math.exp(-rate * size);
      shortfall -= objects * (1 - chanceToMiss);
      slope += objects * size * chanceToMiss;
    }
    rate += shortfall / slope;
  }
  rates.set(objectCount, rate);
  return rate;
}
