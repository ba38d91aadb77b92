// The parts that `--split` and `--split-at` name.
import { noTweetsError } from '../../engines/network-engine';
import { foldAttribute } from '../../model/attributes';
import { UsageError } from '../../model/errors';
import { compareNames } from '../../model/text/order';
import { counted } from '../../model/text/wording';
import { typedTime } from '../../model/time/typed-time';
import type { Field, Value } from '../../model/traversal';
import { attributeField, attributeOf, isAttributeField } from '../../model/traversal';
import { chosenGroups, postedBy } from '../../networks/mentions/author-groups';
import type { QuestionContext } from '../../scope/context';
import type { Scope } from '../../scope/scope';
import { GROUPS_ADVICE } from '../../scope/scope';
import type { PartName, SplitOptions } from './options';
import { periodNameOf, PERIODS, splitsByGroup } from './options';
import type { Divider, Part } from './part';
import { checkPartCount, PARTS_TO_LOOK_FOR } from './part';
import { partsAround, partsByPeriod } from './time-parts';

const TWEETS = { tweets: { take: 'count' } } as const;

const SPLIT_WORDS = ['group', 'lang', ...PERIODS];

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
    for (const source of edgeList.sources)
      postsBy.set(edgeList.keys[source], (postsBy.get(edgeList.keys[source]) ?? 0) + 1);
  } else {
    for (const row of await context.traverse({ by: ['authorKey'], measures: TWEETS }))
      postsBy.set(row.authorKey, row.tweets);
  }
  const parts: Part[] = [];
  for (const { name, keys } of chosen) {
    const authors = keys.filter((key) => postsBy.has(key));
    if (authors.length > 0)
      parts.push({ name, condition: postedBy(authors), authors, divider: AUTHOR_DIVIDER, values: authors });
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
async function partsByValue(context: QuestionContext, field: Field, noun: string, isNumeric = false): Promise<Part[]> {
  const limit = PARTS_TO_LOOK_FOR + 1;
  const rows = await context.traverse<Record<string, Value>>({ by: [field], measures: TWEETS, limit });
  const stated = rows.filter((row) => row[field] !== null);
  checkPartCount(
    stated.length,
    `A split by ${noun}`,
    'Split by a column with fewer values, or choose some with --where.',
  );
  const leftOut = Number(rows.find((row) => row[field] === null)?.tweets ?? 0);
  if (leftOut > 0) context.warn(`Left out of the split: ${counted(leftOut, 'tweet')} with no ${noun}.`);

  const found = new Map<PartName, { values: Value[]; tweets: number }>();
  for (const row of stated) {
    const name = isNumeric ? Number(row[field]) : String(row[field]);
    const { values = [], tweets = 0 } = found.get(name) ?? {};
    found.set(name, { values: [...values, row[field]], tweets: tweets + Number(row.tweets) });
  }
  const divider: Divider = {
    field,
    // One number may be written as 1 and as 1.0.
    isFinerThanParts: found.size < stated.length,
    holdsAny: (values) => ({ field, is: 'in', values: values.map(String) }),
  };
  return [...found]
    .sort(([a, one], [b, other]) =>
      isNumeric ? Number(a) - Number(b) : other.tweets - one.tweets || compareNames(String(a), String(b)),
    )
    .map(([name, { values }]) => ({ name, condition: divider.holdsAny(values), divider, values }));
}

async function partsByAttribute(context: QuestionContext, typed: string): Promise<Part[]> {
  const { name, header, isNumeric } = await context.attributeNamed(typed, '--split', SPLIT_WORDS);
  return partsByValue(context, attributeField(name), `value of ${header}`, isNumeric);
}

export async function findParts(context: QuestionContext, options: SplitOptions & Scope): Promise<Part[]> {
  const { split = '', splitAt, groups = '' } = options;
  if (splitAt !== undefined) return partsAround(context, typedTime(splitAt, context.zone, '--split-at'));
  const word = split.toLowerCase();
  const attributes = context.edgeList ? [] : await context.attributes();
  const isAttribute = attributes.some(({ name }) => name === foldAttribute(split));
  if (word === 'group' && !splitsByGroup(options)) {
    if (isAttribute) return partsByAttribute(context, split);
    throw new UsageError(`--split group needs --groups. ${GROUPS_ADVICE}`);
  }
  if (isAttribute && SPLIT_WORDS.includes(word)) {
    context.warn(`--split ${word} does not use your column "${split}". For that, give --split attribute:${word}.`);
  }
  const period = periodNameOf(options);
  if (period) return partsByPeriod(context, period);
  if (word === 'group') return partsByGroup(context, groups, options);
  if (context.edgeList) throw noTweetsError(context.edgeList, `--split ${split}`);
  if (word === 'lang') return partsByValue(context, 'lang', 'stated language');
  return partsByAttribute(context, !isAttribute && isAttributeField(split) ? attributeOf(split) : split);
}
