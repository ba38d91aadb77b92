import type { LinkKind } from '../../../graph-schema/link-kinds';
import { DEFAULT_LINK_KINDS, LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { Condition, Traversal } from '../../model/traversal';
import type { NumberedRows } from '../../engines/numbered-rows';
import { IndexedNetwork } from '../../networks/network';
import type { QuestionContext } from '../../scope/context';
import type { Several } from '../../model/options';
import { listOf } from '../../model/options';
import type { OptionList } from '../../model/option-list';

/** Which links make up the mention network. */
export interface LinkOptions {
  /** By default, all but `relayed`. */
  kinds?: Several<LinkKind>;
  /** Keep links from an account to itself. */
  selfLoops?: boolean;
}

export const LINK_OPTIONS = {
  kinds: {
    type: 'text',
    many: true,
    choices: LINK_KINDS,
    value: 'KIND',
    summary: `Which links count: ${LINK_KINDS.join(', ')}. Default: all but relayed.`,
  },
  selfLoops: { type: 'boolean', summary: 'Keep links from an account to itself.' },
} as const satisfies OptionList<LinkOptions>;

/** The conditions that pick the network's links. Warns of tweets that can have none, for want of an author. */
export async function linkConditions(
  context: QuestionContext,
  { kinds, selfLoops }: LinkOptions,
): Promise<Condition[]> {
  const values = listOf(kinds ?? DEFAULT_LINK_KINDS);
  await context.warnOfMissing('author', 'the mention network');
  return [
    { field: 'kind', is: 'in', values },
    selfLoops ? { field: 'author', is: 'present' } : { field: 'author', is: 'differentFrom', other: 'mentioned' },
  ];
}

type Refinements = Pick<Traversal, 'measures' | 'twoWay'>;

/** The mention network's edges in a fixed order: `author`, `mentioned`, `weight` and any further measures. */
export async function mentionColumns(
  context: QuestionContext,
  options: LinkOptions,
  { measures, twoWay }: Refinements = {},
): Promise<NumberedRows> {
  return context.numbered({
    where: await linkConditions(context, options),
    by: ['author', 'mentioned'],
    measures: { weight: { take: 'count' }, ...measures },
    twoWay,
    order: ['author', 'mentioned'],
  });
}

export async function indexedMentions(
  context: QuestionContext,
  options: LinkOptions,
  refinements?: Refinements,
): Promise<IndexedNetwork> {
  const { names, columns } = await mentionColumns(context, options, refinements);
  return new IndexedNetwork({
    names: names.users,
    sources: columns.author,
    targets: columns.mentioned,
    weights: columns.weight,
  });
}
