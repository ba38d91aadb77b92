// The parts that `--split` and `--split-at` name.
import { noTweetsError } from '../../engines/network-engine';
import { UsageError } from '../../model/errors';
import { compareNames } from '../../model/text/order';
import { counted } from '../../model/text/wording';
import { typedTime } from '../../model/time/typed-time';
import type { Value } from '../../model/traversal';
import { chosenGroups, postedBy } from '../../networks/mentions/author-groups';
import type { QuestionContext } from '../../scope/context';
import type { Scope } from '../../scope/scope';
import { GROUPS_ADVICE } from '../../scope/scope';
import type { SplitOptions } from './options';
import { periodNameOf, splitsByGroup } from './options';
import type { Divider, Part } from './part';
import { checkPartCount, PARTS_TO_LOOK_FOR } from './part';
import { partsAround, partsByPeriod } from './time-parts';

const TWEETS = { tweets: { take: 'count' } } as const;

const AUTHOR_DIVIDER: Divider = {
  field: 'authorKey',
  isFinerThanParts: true,
  holdsAny: (keys) => postedBy(keys.map(String)),
};

/** The groups with a tweet in scope, or with an edge from a member, the largest first. */
async function partsByGroup(context: QuestionContext, groups: string, scope: Scope): Promise<Part[]> {
  const chosen = await chosenGroups(context, groups, scope);
  const { edgeList } = context;
  const postsBy = new Map<string | null, number>();
  if (edgeList) {
    for (const source of edgeList.sources) postsBy.set(edgeList.keys[source], (postsBy.get(edgeList.keys[source]) ?? 0) + 1);
  } else {
    for (const row of await context.traverse({ by: ['authorKey'], measures: TWEETS })) postsBy.set(row.authorKey, row.tweets);
  }
  const parts: Part[] = [];
  for (const { name, keys } of chosen) {
    const authors = keys.filter((key) => postsBy.has(key));
    if (authors.length > 0) parts.push({ name, condition: postedBy(authors), authors, divider: AUTHOR_DIVIDER, values: authors });
    for (const key of authors) postsBy.delete(key);
  }
  checkPartCount(parts.length, '--split group', 'Choose some with --group, as in --group 1,2,3.');
  const leftOut = [...postsBy.values()].reduce((sum, posts) => sum + posts, 0);
  const noun = edgeList ? 'edge' : 'tweet';
  if (leftOut > 0 && !(edgeList && context.focus.authors)) {
    context.warn(`Left out of the split: ${counted(leftOut, noun)} by accounts in no group.`);
  }
  return parts;
}

/** A part for each value of a field. Numbers come in their order, and texts by their number of tweets. */
async function partsByValue(context: QuestionContext, divider: Divider, name: string, noun: string): Promise<Part[]> {
  const { field } = divider;
  const rows = await context.traverse<Record<string, Value>>({ by: [field], measures: TWEETS, limit: PARTS_TO_LOOK_FOR + 1 });
  const found = rows.flatMap((row) => {
    const value = row[field];
    return value === null ? [] : { value, tweets: Number(row.tweets) };
  });
  checkPartCount(found.length, `--split ${name}`, 'Split by a column with fewer values, or choose some with --where.');
  const leftOut = Number(rows.find((row) => row[field] === null)?.tweets ?? 0);
  if (leftOut > 0) context.warn(`Left out of the split: ${counted(leftOut, 'tweet')} with no ${noun}.`);
  const isNumeric = found.every(({ value }) => typeof value === 'number');
  found.sort((a, b) =>
    isNumeric ? Number(a.value) - Number(b.value) : b.tweets - a.tweets || compareNames(String(a.value), String(b.value)),
  );
  return found.map(({ value }) => ({
    name: typeof value === 'number' ? value : String(value),
    condition: divider.holdsAny([value]),
    divider,
    values: [value],
  }));
}

const LANGUAGE_DIVIDER: Divider = {
  field: 'lang',
  holdsAny: (values) => ({ field: 'lang', is: 'in', values: values.map(String) }),
};

export async function findParts(context: QuestionContext, options: SplitOptions & Scope): Promise<Part[]> {
  const { split = '', splitAt, groups = '' } = options;
  if (splitAt !== undefined) return partsAround(context, typedTime(splitAt, context.zone, '--split-at'));
  const period = periodNameOf(options);
  if (period) return partsByPeriod(context, period);
  if (splitsByGroup(options)) return partsByGroup(context, groups, options);
  if (split.toLowerCase() === 'group') throw new UsageError(`--split group needs --groups. ${GROUPS_ADVICE}`);
  if (context.edgeList) throw noTweetsError(context.edgeList, `--split ${split}`);
  if (split.toLowerCase() === 'lang') return partsByValue(context, LANGUAGE_DIVIDER, split, 'language');
  throw new UsageError(`--split: there is no attribute "${split}".`);
}
