import { endValue, feedBytes } from '../../../model/records/rank-hash';

const MOST_WORDS = 32;
const MOST_LETTERS = 140;
const LOWER_CASE = Uint8Array.from({ length: 128 }, (_unset, byte) =>
  String.fromCharCode(byte).toLowerCase().charCodeAt(0),
);

/** The handles or the hashtags of one text, which are all in ASCII. */
export class Words {
  count = 0;
  /** Where each word is written in the text's bytes, after its sign. */
  readonly starts = new Int32Array(MOST_WORDS);
  /** Word `n` in lower case is the bytes of `folded` from `bounds[n]` up to `bounds[n + 1]`. */
  readonly folded = new Uint8Array(MOST_WORDS * MOST_LETTERS);
  readonly bounds = new Int32Array(MOST_WORDS + 1);
  /** The numbers of the words in their order as text, without repeats: the first `distinct` of these. */
  readonly sorted = new Int32Array(MOST_WORDS);
  distinct = 0;

  clear(): void {
    this.count = 0;
    this.distinct = 0;
  }

  /** Tells whether there was room. */
  add(bytes: Uint8Array, start: number, end: number): boolean {
    if (this.count === MOST_WORDS || end - start > MOST_LETTERS) return false;
    const word = this.count++;
    let to = this.bounds[word];
    for (let at = start; at < end; at++) this.folded[to++] = LOWER_CASE[bytes[at]];
    this.starts[word] = start;
    this.bounds[word + 1] = to;
    this.sortIn(word);
    return true;
  }

  lengthOf(word: number): number {
    return this.bounds[word + 1] - this.bounds[word];
  }

  /** Adds a word in lower case to a hash, as the last piece of a value. */
  hash(state: number, word: number): number {
    return endValue(feedBytes(state, this.folded, this.bounds[word], this.bounds[word + 1]));
  }

  compare(one: number, other: number): number {
    const { folded, bounds } = this;
    const shorter = Math.min(this.lengthOf(one), this.lengthOf(other));
    for (let at = 0; at < shorter; at++) {
      const difference = folded[bounds[one] + at] - folded[bounds[other] + at];
      if (difference !== 0) return difference;
    }
    return this.lengthOf(one) - this.lengthOf(other);
  }

  private sortIn(word: number): void {
    const { sorted } = this;
    let place = 0;
    for (; place < this.distinct; place++) {
      const order = this.compare(word, sorted[place]);
      if (order === 0) return;
      if (order < 0) break;
    }
    for (let later = this.distinct; later > place; later--) sorted[later] = sorted[later - 1];
    sorted[place] = word;
    this.distinct++;
  }
}
