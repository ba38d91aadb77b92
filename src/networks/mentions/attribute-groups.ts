// `--groups ATTRIBUTE`: each account's value of one of the user's own columns.
import type { Attribute } from '../../model/attributes';
import { UsageError } from '../../model/errors';
import { valuesByAccount } from '../../model/records/account-attributes';
import type { UserRef } from '../../model/records/records';
import { counted } from '../../model/text/wording';
import { attributeField } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';

/** A column of tweets describes their authors if each author's tweets agree in it, as a category of accounts does. */
async function valuesInTweets(context: QuestionContext, { name, header }: Attribute): Promise<Map<UserRef, string>> {
  const field = attributeField(name);
  const rows = await context.within([]).traverse<Record<string, string>>({
    where: [
      { field: 'authorKey', is: 'present' },
      { field, is: 'present' },
    ],
    by: ['authorKey', field],
    measures: { tweets: { take: 'count' } },
  });
  const values = new Map<UserRef, string>();
  const mixed = new Set<UserRef>();
  for (const row of rows) {
    if (values.has(row.authorKey)) mixed.add(row.authorKey);
    values.set(row.authorKey, row[field]);
  }
  if (mixed.size === 0) return values;
  throw new UsageError(
    `--groups: ${header} is an attribute of tweets, and differs among the tweets of ${counted(mixed.size, 'account')}. ` +
      `To divide the tweets by it, use --split ${header} or --where. To group accounts, give a table of accounts.`,
  );
}

/** Each account's group, by its key. */
export async function groupsOfAttribute(context: QuestionContext, attribute: Attribute): Promise<Map<UserRef, string>> {
  const stated = (await context.engine.accountAttributes()).filter(({ name }) => name === attribute.name);
  const groups =
    attribute.ofTweets && !attribute.ofAccounts ? await valuesInTweets(context, attribute) : new Map<UserRef, string>();
  for (const [user, values] of valuesByAccount(stated)) groups.set(user, values.get(attribute.name)!);
  return groups;
}
