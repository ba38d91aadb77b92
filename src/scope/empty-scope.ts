// Says which flag is to blame when a scope holds no tweet.
import { didYouMean } from '../model/text/suggest';
import { iso } from '../model/time/iso';
import type { AttributeField, Condition, Field } from '../model/traversal';
import type { QuestionContext } from './context';

/** What one flag asks of a tweet. */
export interface ScopePart {
  /** As it would be typed: `--lang fr`. */
  typed: string;
  where: readonly Condition[];
  /** A sentence on what the whole collection has instead, with a space before it. */
  hint?: (whole: QuestionContext) => Promise<string>;
  /** It can match no tweet, and a warning has said why. */
  isExplained?: boolean;
}

const MOST_VALUES_NAMED = 10;
const SUGGESTION_POOL = 50_000;

/** The values of a field, the commonest first. */
export async function commonest(whole: QuestionContext, field: Field): Promise<string[]> {
  const rows = await whole.traverse({
    where: [{ field, is: 'present' }],
    by: [field],
    measures: { tweets: { take: 'count' } },
    order: ['tweets', field],
    limit: SUGGESTION_POOL,
  });
  return rows.map((row) => String(row[field]));
}

export const spellingHint =
  (field: 'hashtag' | 'domain', typed: string) =>
  async (whole: QuestionContext): Promise<string> => {
    const known = await commonest(whole, field);
    if (known.length === 0) return ` These tweets have no ${field === 'hashtag' ? 'hashtags' : 'web links'}.`;
    return didYouMean(typed, known);
  };

export const valuesHint =
  (field: AttributeField, typed: string) =>
  async (whole: QuestionContext): Promise<string> => {
    const known = await commonest(whole, field);
    if (known.length === 0) return ' No tweet has a value for it.';
    return `${didYouMean(typed, known)} The commonest values are: ${known.slice(0, MOST_VALUES_NAMED).join(', ')}.`;
  };

export async function timesHint(whole: QuestionContext): Promise<string> {
  const [{ first, last }] = await whole.traverse({
    measures: { first: { take: 'min', of: 'createdAt' }, last: { take: 'max', of: 'createdAt' } },
  });
  return first === null || last === null ? '' : ` The tweets run from ${iso(first)} to ${iso(last)}.`;
}

const holdsAny = async (whole: QuestionContext, where: readonly Condition[]): Promise<boolean> =>
  (await whole.traverse({ where, by: ['createdAt'], limit: 1 })).length > 0;

export async function explainIfEmpty(whole: QuestionContext, parts: readonly ScopePart[]): Promise<void> {
  if (parts.length === 0 || parts.some(({ isExplained }) => isExplained)) return;
  const conditions = parts.flatMap(({ where }) => where);
  if (await holdsAny(whole, conditions)) return;
  if (!(await holdsAny(whole, []))) return;
  let isBlamed = false;
  for (const { typed, where, hint } of parts) {
    if (await holdsAny(whole, where)) continue;
    whole.warn(`No tweet matches ${typed}.${(await hint?.(whole)) ?? ''}`);
    isBlamed = true;
  }
  if (!isBlamed)
    whole.warn(`No tweet matches ${parts.map(({ typed }) => typed).join(' and ')} together, though some match each.`);
}
