import type { SpikeLabel } from './describe';

/** A spike in a few words: "Goal 1-0, van Dijk", "Red card: Mirallas", or just its first terms. */
export function headline({ kind, score, scorer, terms }: Omit<SpikeLabel, 'example'>, mostTerms = Infinity): string {
  const words = terms
    .filter((term) => term.toLowerCase() !== kind)
    .slice(0, mostTerms)
    .join(', ');
  if (kind === null) return words;
  const title = kind[0].toUpperCase() + kind.slice(1);
  if (score !== null) return scorer === null ? `${title} ${score}` : `${title} ${score}, ${scorer}`;
  return words === '' || kind === 'kick-off' ? title : `${title}: ${words}`;
}
