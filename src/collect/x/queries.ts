import { UsageError } from '../../model/errors';

/** What recent search allows on every plan. */
const MOST_CHARACTERS = 512;

/** Quotes keep a phrase together, and keep a word such as OR or -1 from being an operator. */
const asTerm = (keyword: string): string =>
  /^[#@$]?[\p{L}\p{N}_]+$/u.test(keyword) && !/^(and|or)$/i.test(keyword)
    ? keyword
    : `"${keyword.replace(/["\\]/g, ' ').trim()}"`;

/** The searches for the tweets that match a query and have any of the keywords. A long list takes several. */
export function queriesFor(typed: string | undefined, keywords: readonly string[]): string[] {
  const query = typed?.trim() ?? '';
  if (keywords.length === 0) {
    if (query) return [query];
    throw new UsageError('Say what to search for, as in --query "lakers lang:en", or with --track or --topic.');
  }
  // AND binds more tightly than OR.
  const rest = query && (/\bOR\b/.test(query) ? ` (${query})` : ` ${query}`);
  const search = (terms: string[]): string => (terms.length > 1 ? `(${terms.join(' OR ')})` : terms[0]) + rest;
  const groups: string[][] = [];
  for (const term of keywords.map(asTerm)) {
    const last = groups.at(-1);
    if (last && search([...last, term]).length <= MOST_CHARACTERS) last.push(term);
    else groups.push([term]);
  }
  return groups.map(search);
}
