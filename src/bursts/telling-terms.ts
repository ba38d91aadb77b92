// Dunning, "Accurate methods for the statistics of surprise and coincidence" (1993).
import { compareText } from '../text/order';

const MOST_TERMS = 5;
const LEAST = { tweets: 3, evidence: 3.84 };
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

  add(terms: Iterable<string>, tweets = 1): void {
    for (const term of terms) this.counts.set(term, (this.counts.get(term) ?? 0) + tweets);
  }
}

function logLikelihood(hits: number, tweets: number): number {
  const part = (count: number): number => (count > 0 ? count * Math.log(count / tweets) : 0);
  return part(hits) + part(tweets - hits);
}

/** The terms whose share of the tweets rose most surely, the surest first. */
export function tellingTerms(during: TermCounts, before: TermCounts): string[] {
  // A made-up earlier tweet with none of the terms lets a burst out of silence have terms too.
  const earlier = before.tweets + 1;
  return [...during.counts]
    .flatMap(([term, now]) => {
      const then = before.counts.get(term) ?? 0;
      if (now < LEAST.tweets || now / during.tweets <= then / earlier) return [];
      const evidence =
        2 *
        (logLikelihood(now, during.tweets) +
          logLikelihood(then, earlier) -
          logLikelihood(now + then, during.tweets + earlier));
      return evidence >= LEAST.evidence ? { term, evidence } : [];
    })
    .sort((a, b) => b.evidence - a.evidence || compareText(a.term, b.term))
    .slice(0, MOST_TERMS)
    .map(({ term }) => term);
}
