// Dunning, "Accurate methods for the statistics of surprise and coincidence" (1993).
import { compareText } from '../../model/text/order';
import type { TermCounts } from './term-counts';

const MOST_TERMS = 5;
const LEAST = { tweets: 3, evidence: 3.84 };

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
