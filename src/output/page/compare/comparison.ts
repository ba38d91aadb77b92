import { Clock } from '../../../model/time/clock';
import { foundKindOf } from '../../../networks/find-groups';
import { inEachPart } from '../../../questions/split/each-part';
import type { PartName } from '../../../questions/split/options';
import { periodNameOf, splitsByGroup } from '../../../questions/split/options';
import type { CompareOptions } from '../../../questions/words/compare';
import { compare } from '../../../questions/words/compare';
import type { QuestionContext } from '../../../scope/context';
import type { Scope } from '../../../scope/scope';
import type { ComparedKind, Comparison } from './comparison-data';

const ITEMS_OF_A_PART = 15;

export type ComparisonOptions = CompareOptions & Scope & { by: ComparedKind };

function titleOf(part: PartName, options: ComparisonOptions): string {
  if (options.splitAt !== undefined) return `${part === 'before' ? 'Before' : 'From'} ${String(options.splitAt)}`;
  const period = periodNameOf(options);
  if (period) return `The ${period} from ${new Clock(options.tz ?? 'UTC').moment(Date.parse(String(part)))}`;
  const isFound = splitsByGroup(options) && typeof part === 'number';
  return isFound ? `${foundKindOf(options.groups!) === 'camp' ? 'Camp' : 'Community'} ${part}` : String(part);
}

/** The rows of `compare`, under their parts. The warnings are those that `context` has by then. */
export async function comparisonOf(context: QuestionContext, options: ComparisonOptions): Promise<Comparison> {
  const rows = await compare.ask(context, { ...options, limit: ITEMS_OF_A_PART });
  const sizes = await inEachPart(context, options, (tweets) => tweets.count());
  const parts = sizes.map(({ part, result }) => ({
    name: String(part),
    title: titleOf(part, options),
    tweets: result,
    items: rows.flatMap(({ part: own, ...item }) => (own === part ? item : [])),
  }));
  return { by: options.by, parts, partCount: parts.length, warnings: [...context.warnings] };
}
