import { batchesOf } from '../../model/lists/batches';
import { groupBy } from '../../model/lists/group-by';
import type { Condition } from '../../model/traversal';
import type { Bond } from './characters';
import { ALIKE, BOND, edgesOf, EMOJI_MARKS, foldTerm, UNSPACED, WORD } from './characters';

const NEIGHBOURS: Record<Bond, string | undefined> = {
  [BOND.none]: `[^${WORD}]|[${EMOJI_MARKS}]`,
  [BOND.unspaced]: `[^${WORD}]|[${EMOJI_MARKS}${UNSPACED}]`,
  [BOND.word]: undefined,
};

function literal(character: string): string {
  const alike = ALIKE.find((group) => group[0] === character);
  if (alike) return character === ' ' ? `[${alike}]+` : `[${alike}]`;
  return character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
}

/** Terms with the same start share it, since an engine that backtracks would try each term at every place. */
function alternatives(terms: string[][]): string {
  const unfinished = terms.filter((term) => term.length > 0);
  const branches = groupBy(unfinished, ([first]) => first);
  const choices = [...branches].map(([first, own]) => literal(first) + alternatives(own.map((term) => term.slice(1))));
  const isOptional = choices.length > 0 && terms.some((term) => term.length === 0);
  return choices.length > 1 || isOptional ? `(?:${choices.join('|')})${isOptional ? '?' : ''}` : choices.join('');
}

/** The pattern for an engine's `matching` that holds of just the texts in which a `Matcher` finds one of the terms. */
export function termsPattern(terms: readonly string[]): string {
  const byEdges = new Map<string, string[][]>();
  for (const term of terms.map(foldTerm)) {
    const { before, after } = edgesOf(term);
    const opening = NEIGHBOURS[before];
    const closing = NEIGHBOURS[after];
    const edges = JSON.stringify([opening ? `(?:^|${opening})` : '', closing ? `(?:$|${closing})` : '']);
    if (!byEdges.get(edges)?.push([...term])) byEdges.set(edges, [[...term]]);
  }
  const patterns = [...byEdges].map(([edges, group]) => (JSON.parse(edges) as string[]).join(alternatives(group)));
  return `(?:${patterns.join('|')})`;
}

/** With many more, the pattern outgrows the memory that RE2 has for its automaton, and is matched far more slowly. */
const MOST_TERMS_IN_A_PATTERN = 300;

/** The condition that a tweet's text holds one of the terms. */
export function holdsAnyTerm(terms: readonly string[]): Condition {
  const patterns = Array.from(batchesOf(terms, MOST_TERMS_IN_A_PATTERN), termsPattern);
  return { any: patterns.map((pattern) => [{ field: 'text', is: 'matching', pattern }]) };
}
