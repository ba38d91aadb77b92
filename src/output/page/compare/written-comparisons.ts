// The comparisons of `view --split`. A file cannot ask for tweets, so each row brings a few.
import type { KeepOption } from '../../../model/attributes';
import { counted } from '../../../model/text/wording';
import { findParts } from '../../../questions/split/find-parts';
import type { SplitOptions } from '../../../questions/split/options';
import type { QuestionContext } from '../../../scope/context';
import type { Scope } from '../../../scope/scope';
import { shortened } from '../networks/shortened';
import { cellsOfTweets } from '../tweet-cells';
import { comparisonOf } from './comparison';
import type { ComparedKind, ComparedPart, Comparison } from './comparison-data';
import { COMPARED_KINDS } from './comparison-data';
import { hasAny, usesOf } from './item-tweets';

const MOST_PARTS = 12;
const SAMPLES_OF_AN_ITEM = 3;

/** `context` holds the tweets of the part. Retweets repeat a text, which is taken once. */
async function addSamples(
  context: QuestionContext,
  by: ComparedKind,
  { items }: ComparedPart,
  options: KeepOption,
): Promise<void> {
  if (items.length === 0) return;
  const idsByText = new Map(items.map(({ item }) => [item, new Map<string | null, string>()]));
  for await (const { item, id, text } of usesOf(context, by, [...idsByText.keys()])) {
    const chosen = idsByText.get(item)!;
    if (chosen.size < SAMPLES_OF_AN_ITEM && !chosen.has(text)) chosen.set(text, id);
  }
  const ids = [...idsByText.values()].flatMap((chosen) => [...chosen.values()]);
  const cells = await cellsOfTweets(context, ids, options);
  const tweets = await context.within([]).traverse({
    where: [{ field: 'id', is: 'in', values: ids }],
    by: ['id', 'author', 'createdAt', 'text'],
    order: ['createdAt', 'id'],
  });
  for (const row of items) {
    row.samples = tweets
      .filter(({ id, text }) => idsByText.get(row.item)!.get(text) === id)
      .map(({ id, text, ...tweet }) => ({ ...tweet, text: text && shortened(text), attributes: cells.get(id) }));
  }
}

export async function writtenComparisons(
  context: QuestionContext,
  options: SplitOptions & Scope & KeepOption,
): Promise<Comparison[]> {
  const found = await findParts(context, options);
  const inScope = await context.count();
  const comparisons: Comparison[] = [];
  for (const by of COMPARED_KINDS) {
    if (by !== 'words' && !(await hasAny(context, by))) continue;
    const comparison = await comparisonOf(context, { ...options, by });
    const largest = comparison.parts.toSorted((a, b) => b.tweets - a.tweets).slice(0, MOST_PARTS);
    const parts = comparison.parts.filter((part) => largest.includes(part));
    for (const part of parts) {
      const { condition } = found.find(({ name }) => String(name) === part.name)!;
      await addSamples(context.divided(condition, {}), by, part, options);
    }
    // The context's warnings can name files and accounts, and are for the terminal.
    const leftOut = inScope - comparison.parts.reduce((sum, { tweets }) => sum + tweets, 0);
    const warnings = leftOut > 0 ? [`Left out: ${counted(leftOut, 'tweet')} in no part.`] : [];
    comparisons.push({ ...comparison, parts, warnings });
  }
  return comparisons;
}
