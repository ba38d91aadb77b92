import type { LinkKind } from '../../../graph-schema/link-kinds';
import { DEFAULT_LINK_KINDS, LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { OptionList } from '../../model/option-list';
import type { Several } from '../../model/options';
import { listOf } from '../../model/options';
import type { Condition } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';

/** Which links make up the mention network. */
export interface LinkOptions {
  /** By default, all but `relayed`. */
  kinds?: Several<LinkKind>;
  /** Keep links from an account to itself. */
  selfLoops?: boolean;
}

export interface MentionOptions extends LinkOptions {
  /** Keep the authors who have no edge. */
  isolates?: boolean;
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

export const MENTION_OPTIONS = {
  ...LINK_OPTIONS,
  isolates: { type: 'boolean', summary: 'Keep the authors who have no edge.' },
} as const satisfies OptionList<MentionOptions>;

export const kindsOf = ({ kinds }: LinkOptions): readonly LinkKind[] => listOf(kinds ?? DEFAULT_LINK_KINDS);

/** The conditions that pick the network's links. */
export const linkConditions = (options: LinkOptions): Condition[] => [
  { field: 'kind', is: 'in', values: kindsOf(options) },
  options.selfLoops ? { field: 'author', is: 'present' } : { field: 'author', is: 'differentFrom', other: 'mentioned' },
];

/** A tweet with no author can have no link. */
export const warnOfMissingAuthors = (context: QuestionContext): Promise<void> =>
  context.warnOfMissing('author', 'the mention network');

/** Says why a network that was built from tweets has no edge. */
export async function explainNoLinks(context: QuestionContext, options: LinkOptions): Promise<void> {
  if ((await context.count()) === 0) return;
  const empty = 'The mention network is empty';
  if ((await context.count([{ field: 'author', is: 'present' }])) === 0) {
    const fix = 'Name their column with --column author=NAME or, if all are by one account, give --posted-by HANDLE.';
    return context.warn(`${empty}: no tweet has an author. ${fix}`);
  }
  const everyKind = { kinds: LINK_KINDS, selfLoops: options.selfLoops };
  if ((await context.count(linkConditions(everyKind))) > 0) {
    return context.warn(
      `${empty}: no link is of the kinds ${kindsOf(options).join(', ')}. Choose others with --kinds.`,
    );
  }
  if ((await context.count(linkConditions({ ...everyKind, selfLoops: true }))) > 0) {
    return context.warn(`${empty}: accounts mention only themselves. --self-loops keeps those links.`);
  }
  context.warn(`${empty}: no tweet with an author mentions, retweets, quotes or replies to an account.`);
}
