// The model of chance, which docs/coordination.md sets out. Each object of the less active account of a pair is a trial:
// was the other account in its crowd? The chance of that is the highest that any ordinary explanation gives.
import { countBelow } from '../../model/lists/ascending';
import type { Actions } from './actions';
import { Attention } from './attention';
import { placesInCrowd } from './lockstep';
import { logPValue, MOST_SURPRISE, surpriseOf } from './surprise';
import { sittingLength } from './turnout';

/** The test allows for chances this many times higher than their estimates. */
const MARGIN = 1.25;

export interface Verdict {
  expected: number;
  logP: number;
}

export class ChanceModel {
  private readonly attentions: Attention[];
  private readonly trials = new Int32Array(MOST_SURPRISE + 1);
  /** The more active account of the latest pair, its actions, and how many it has on each object. */
  private focusedAccount = -1;
  private focused: Int32Array = new Int32Array();
  private readonly repeats: Int32Array;

  /** @param audiences For every object, a number that it has in common with those that the same people act on. */
  constructor(
    private readonly actions: Actions,
    private readonly fellows: Int32Array,
    audiences: Int32Array,
  ) {
    const everything = new Int32Array(actions.objectCount);
    const poolings = [everything, actions.sources, audiences];
    this.attentions = poolings.map((pools) => new Attention(actions, fellows, pools));
    this.repeats = new Int32Array(actions.objectCount);
  }

  /** Judges an account and a less active partner. It is quickest when one account's pairs come in a run. */
  judge(partner: number, account: number): Verdict {
    if (account !== this.focusedAccount) this.focusOn(account);
    const { actions } = this;
    const own = actions.by(partner);
    const share = Math.max(this.focused.length / actions.count, this.shareAtOtherTimes(own));
    const scoresBySitting = new Map<number, number>();
    let expected = 0;
    this.trials.fill(0);
    for (let place = 0; place < own.length;) {
      const object = actions.objectOf[own[place]];
      let chance = 0;
      let sharedAt = -1;
      for (; place < own.length && actions.objectOf[own[place]] === object; place++) {
        const nearby = this.countNearby(own[place]);
        if (nearby > 0 && sharedAt < 0) sharedAt = own[place];
        if (chance < 1) chance += this.chanceNear(own[place], share, nearby);
      }
      if (chance === 0) continue;
      expected += Math.min(1, chance);
      const surprise = surpriseOf(MARGIN * chance);
      this.trials[surprise]++;
      if (sharedAt < 0) continue;
      // Only the most surprising coincidence of a sitting scores, so the bound holds however they hang together.
      const sitting = this.sittingOf(sharedAt);
      scoresBySitting.set(sitting, Math.max(surprise, scoresBySitting.get(sitting) ?? 0));
    }
    let score = 0;
    for (const surprise of scoresBySitting.values()) score += surprise;
    return { expected, logP: logPValue(this.trials, score) };
  }

  private focusOn(account: number): void {
    this.focusedAccount = account;
    const { objectOf } = this.actions;
    for (const action of this.focused) this.repeats[objectOf[action]] = 0;
    this.focused = this.actions.by(account);
    for (const action of this.focused) this.repeats[objectOf[action]]++;
    for (const attention of this.attentions) attention.focusOn(account);
  }

  private chanceNear(action: number, share: number, nearby: number): number {
    const object = this.actions.objectOf[action];
    if (this.actions.sizeOf(object) === 1) return 0;
    let chance = share * placesInCrowd(this.actions, this.fellows, action);
    for (const attention of this.attentions) {
      chance = Math.max(chance, attention.chanceNear(action, this.repeats[object], nearby));
    }
    return chance;
  }

  /** How many actions of the account in focus are in an action's crowd. */
  private countNearby(action: number): number {
    const { objectOf, crowdStarts, crowdEnds } = this.actions;
    if (this.repeats[objectOf[action]] === 0) return 0;
    return countBelow(this.focused, crowdEnds[action]) - countBelow(this.focused, crowdStarts[action]);
  }

  /** The share that the account in focus has of what happens to a partner's objects outside the window. */
  private shareAtOtherTimes(partnerActions: Int32Array): number {
    const { actions } = this;
    let focusedApart = 0;
    let allApart = 0;
    for (const action of partnerActions) {
      if (this.fellows[action] > 0) continue;
      const object = actions.objectOf[action];
      focusedApart += this.repeats[object] - this.countNearby(action);
      allApart += actions.sizeOf(object) - 1 - actions.crowdSizeOf(action);
    }
    return focusedApart > 1 ? (focusedApart - 1) / allApart : 0;
  }

  /** The moment at which a sitting began. In lockstep each tweet is its own sitting, as being online is ruled out. */
  private sittingOf(action: number): number {
    const time = this.actions.timeOf[action];
    const length = sittingLength(this.actions.window);
    return this.fellows[action] > 0 ? time : Math.floor(time / length) * length;
  }
}
