import { UsageError } from '../../model/errors';
import { listOf } from '../../model/options';
import { COMMUNITY_OPTIONS } from '../../networks/communities/options';
import { foundKindOf } from '../../networks/find-groups';
import type { ComparisonOptions } from '../../output/page/compare/comparison';
import type { RequestOf } from '../../output/page/explore/look-ups';
import { checkAsking } from '../../questions/question';
import { compare } from '../../questions/words/compare';
import type { Scope } from '../../scope/scope';
import { SCOPE_OPTIONS } from '../../session/options';

/** The options of `compare` for a division of the page's scope, with camps and communities found as the page finds them. */
export function compareOptions(page: Scope, { split, splitAt, by, ...asked }: RequestOf<'compare'>): ComparisonOptions {
  const isOfSomeGroups = listOf(page.group).length > 0;
  if (asked.groups && isOfSomeGroups) throw new UsageError(`To compare by ${asked.groups}, leave --group empty.`);
  const groups = isOfSomeGroups || split === 'group' ? (asked.groups ?? page.groups) : undefined;
  const kind = foundKindOf(groups ?? '');
  const taken = [
    ...Object.keys(SCOPE_OPTIONS),
    ...(kind ? ['kinds'] : []),
    ...(kind === 'community' ? Object.keys(COMMUNITY_OPTIONS) : []),
  ];
  const inherited = Object.fromEntries(Object.entries(page).filter(([name]) => taken.includes(name)));
  const options = { ...inherited, groups, split, splitAt, by };
  checkAsking(compare, options);
  return options;
}
