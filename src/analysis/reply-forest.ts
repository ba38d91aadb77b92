import { compareText } from '../model/text/order';

const NONE = -1;

/** Ids in the order of their numbers, which on Twitter is the order of time. */
export const compareIds = (a: string, b: string): number => a.length - b.length || compareText(a, b);

/**
 * The trees that replies form, with the tweets numbered. It takes time in proportion to the replies, and no recursion,
 * so a chain may be any depth. Replies that run in a circle are cut at the lowest id, which becomes their root.
 */
export class ReplyForest {
  readonly ids: string[] = [];
  readonly roots: Int32Array;
  readonly depths: Int32Array;
  /** The root of each tree that was a circle. */
  readonly cuts: number[] = [];
  private readonly parents: number[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(replies: Iterable<{ id: string; replyTo: string }>) {
    for (const { id, replyTo } of replies) {
      const reply = this.add(id);
      const parent = this.add(replyTo);
      if (reply !== parent) this.parents[reply] = parent;
    }
    this.cutCircles();
    this.roots = new Int32Array(this.ids.length).fill(NONE);
    this.depths = new Int32Array(this.ids.length);
    for (let tweet = 0; tweet < this.ids.length; tweet++) this.place(tweet);
  }

  numberOf(id: string): number | undefined {
    return this.numbers.get(id);
  }

  parentOf(tweet: number): number | undefined {
    return this.parents[tweet] === NONE ? undefined : this.parents[tweet];
  }

  private add(id: string): number {
    const known = this.numbers.get(id);
    if (known !== undefined) return known;
    const tweet = this.ids.length;
    this.numbers.set(id, tweet);
    this.ids.push(id);
    this.parents.push(NONE);
    return tweet;
  }

  /** Climbs from each tweet. A climb that meets its own trail has gone round a circle. */
  private cutCircles(): void {
    const { ids, parents } = this;
    const trails = new Int32Array(ids.length).fill(NONE);
    for (let start = 0; start < ids.length; start++) {
      let tweet = start;
      for (; tweet !== NONE && trails[tweet] === NONE; tweet = parents[tweet]) trails[tweet] = start;
      if (tweet === NONE || trails[tweet] !== start) continue;
      let lowest = tweet;
      for (let other = parents[tweet]; other !== tweet; other = parents[other]) {
        if (compareIds(ids[other], ids[lowest]) < 0) lowest = other;
      }
      parents[lowest] = NONE;
      this.cuts.push(lowest);
    }
  }

  /** Finds the root and depth of a tweet, and of those above it that have none yet. */
  private place(start: number): void {
    const { parents, roots, depths } = this;
    const unplaced: number[] = [];
    for (let tweet = start; tweet !== NONE && roots[tweet] === NONE; tweet = parents[tweet]) unplaced.push(tweet);
    for (const tweet of unplaced.reverse()) {
      const parent = parents[tweet];
      roots[tweet] = parent === NONE ? tweet : roots[parent];
      depths[tweet] = parent === NONE ? 0 : depths[parent] + 1;
    }
  }
}
