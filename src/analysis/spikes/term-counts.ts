const NOT_WORDS = /https?:\/\/\S+|[@＠]\w+/g;
const WORD = /[#＃]?[\p{L}\p{N}][\p{L}\p{N}\p{M}_]*(?:[-'’][\p{L}\p{N}]+)*/gu;
/** They rise with any stock phrase, and say nothing by themselves. */
const FILLERS = new Set(
  'a an and are as at be but by for from has have he his i in is it its of on or rt s so that the their they this to v vs via was we what with you'.split(
    ' ',
  ),
);

/** A tweet's distinct words and hashtags in lower case. "Goooal" and "goooooal" are one word. */
export function termsIn(text: string): Set<string> {
  const words =
    text
      .replace(NOT_WORDS, ' ')
      .toLowerCase()
      .replace(/(\p{L})\1{2,}/gu, '$1$1$1')
      .match(WORD) ?? [];
  return new Set(words.filter((word) => !FILLERS.has(word) && (word.length > 1 || word > '\u2e80')));
}

/** How many tweets of some stretch of time have each term. */
export class TermCounts {
  tweets = 0;
  readonly counts = new Map<string, number>();

  add(term: string, tweets: number): void {
    this.counts.set(term, (this.counts.get(term) ?? 0) + tweets);
  }

  addTweets(terms: readonly string[], tweets: number): void {
    this.tweets += tweets;
    for (const term of terms) this.add(term, tweets);
  }

  include(other: TermCounts | undefined): void {
    this.tweets += other?.tweets ?? 0;
    other?.counts.forEach((tweets, term) => this.add(term, tweets));
  }
}

/** The terms of each second of a stretch of time. */
export class TermTimeline {
  private readonly seconds = new Map<number, TermCounts>();

  at(second: number): TermCounts {
    const counts = this.seconds.get(second) ?? new TermCounts();
    this.seconds.set(second, counts);
    return counts;
  }

  between(from: number, to: number): TermCounts {
    const sum = new TermCounts();
    if (to - from < this.seconds.size)
      for (let second = from; second < to; second++) sum.include(this.seconds.get(second));
    else this.seconds.forEach((counts, second) => second >= from && second < to && sum.include(counts));
    return sum;
  }
}
