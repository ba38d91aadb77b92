import { distance } from 'fastest-levenshtein';
import { compareNames } from './order';
import { eitherOf } from './wording';

const MOST_SUGGESTIONS = 3;

/** ` Did you mean a or b?`, with the candidates nearest to what was typed, or nothing when none is near. */
export function didYouMean(typed: string, candidates: Iterable<string>): string {
  const wanted = typed.toLowerCase();
  const tolerance = Math.max(2, Math.floor(wanted.length / 3));
  const near: { name: string; edits: number }[] = [];
  for (const name of candidates) {
    const folded = name.toLowerCase();
    const edits = distance(wanted, folded);
    if (edits <= tolerance && edits < wanted.length) near.push({ name, edits });
    else if (wanted.length >= 3 && folded.includes(wanted)) near.push({ name, edits: tolerance + 1 });
  }
  near.sort((a, b) => a.edits - b.edits || compareNames(a.name, b.name));
  const best = near.filter(({ edits }) => edits === near[0].edits).slice(0, MOST_SUGGESTIONS);
  return best.length > 0 ? ` Did you mean ${eitherOf(best.map(({ name }) => name))}?` : '';
}
