// The parts of a scope that pick tweets by what they say and link to.
import { holdsAnyTerm } from '../analysis/topics/pattern';
import { hostOf, normalizeUrl } from '../analysis/web-links/normalize';
import { UsageError } from '../model/errors';
import { foldHashtag } from '../model/text/fold';
import type { Condition } from '../model/traversal';

export function typedHashtags(typed: readonly string[], flag: string): string[] {
  return typed.map((tag) => {
    const folded = foldHashtag(tag);
    if (folded !== '' && !/\s/.test(folded)) return folded;
    throw new UsageError(
      `${flag}: "${tag}" is no hashtag. Separate hashtags with commas, as in ${flag} climate,cop21.`,
    );
  });
}

export const hasHashtag = (values: readonly string[]): Condition => ({
  some: [{ field: 'hashtag', is: 'in', values }],
});

/** That the text holds every word, and every phrase in double quotes. */
export function holdsWords(typed: string): Condition[] {
  const parts = typed.replace(/[“”]/g, '"').split('"');
  if (parts.length % 2 === 0) throw new UsageError(`--text has a quotation mark that is not closed: ${typed}`);
  const isQuoted = (place: number): boolean => place % 2 === 1;
  // A comma parts words, unless it is inside a number.
  const terms = parts
    .flatMap((part, place) => (isQuoted(place) ? [part] : part.split(/\s+|(?<!\d),|,(?!\d)/)))
    .filter((term) => term.trim() !== '');
  if (terms.length === 0) throw new UsageError('--text has no words. Give some, as in --text "lost luggage".');
  return terms.map((term) => holdsAnyTerm([term]));
}

/** The host in a typed domain or address. */
export function typedHost(typed: string): string {
  const url = normalizeUrl(typed);
  const host = url && hostOf(url);
  if (!host || typed.includes('@') || !/^[\w-]+(?:\.[\w-]+)+$/.test(host)) {
    throw new UsageError(`--domain: "${typed}" is no domain. Write it as in --domain bbc.co.uk.`);
  }
  if (!url.endsWith(`${host}/`))
    throw new UsageError(`--domain takes a site and no page of it. Write --domain ${host}.`);
  return host;
}

/** That a tweet links to one of some hosts, or to a host below one. */
export async function linksToHost(hosts: readonly string[]): Promise<Condition> {
  const { registrableDomain } = await import('../analysis/web-links/domains');
  if (hosts.every((host) => registrableDomain(host) === host))
    return { some: [{ field: 'domain', is: 'in', values: hosts }] };
  const choices = hosts.map((host) => host.replaceAll('.', '\\.')).join('|');
  return { some: [{ field: 'url', is: 'matching', pattern: `^https?://(?:[^/]*\\.)?(?:${choices})[:/]` }] };
}
