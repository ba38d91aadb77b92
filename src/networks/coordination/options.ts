import { UsageError } from '../../model/errors';
import type { OptionList, OptionsOf } from '../../model/option-list';
import { listOf } from '../../model/options';
import { typedDuration } from '../../model/time/duration';

export const BEHAVIOURS = ['retweet', 'url', 'text', 'reply', 'hashtags', 'hashtag'] as const;
export type BehaviourName = (typeof BEHAVIOURS)[number];

const DEFAULTS = { by: 'retweet', window: '60s', minShared: 2, alpha: 0.01 } as const;

/** Said wherever a result is shown. */
export const CAUTION =
  'Acting together is no proof of automation or ill intent. Scheduled news accounts do it, and so do colleagues.';

export const COORDINATION_OPTIONS = {
  by: {
    type: 'text',
    many: true,
    choices: BEHAVIOURS,
    summary:
      'What two accounts share: a retweeted tweet, a web link, a text, a tweet replied to, a whole set of hashtags, ' +
      `or any one hashtag. Several can be combined. Default: ${DEFAULTS.by}.`,
  },
  window: {
    type: 'text',
    value: 'DURATION',
    summary: `The longest time between two actions that count as together. Default: ${DEFAULTS.window}.`,
  },
  minShared: {
    type: 'integer',
    min: 1,
    value: 'N',
    summary: `The fewest objects that a pair must share. Default: ${DEFAULTS.minShared}.`,
  },
  alpha: {
    type: 'number',
    above: 0,
    max: 1,
    value: 'P',
    summary:
      'The highest p-value to keep, after correcting for all possible pairs. 1 keeps every pair. ' +
      `Default: ${DEFAULTS.alpha}.`,
  },
  similarity: {
    type: 'number',
    above: 0,
    max: 1,
    value: 'SHARE',
    summary: 'With --by text, also match near copies that have this share of their words in common, such as 0.8.',
  },
} as const satisfies OptionList;

export type CoordinationOptions = OptionsOf<typeof COORDINATION_OPTIONS>;

/** The same options under a heading of their own, for the help of a command that does other things too. */
export const COORDINATION_TAB_OPTIONS = Object.fromEntries(
  Object.entries(COORDINATION_OPTIONS).map(([name, option]) => [name, { ...option, group: 'COORDINATION TAB' }]),
) as unknown as typeof COORDINATION_OPTIONS;

export interface Settings {
  by: readonly BehaviourName[];
  isByDefault: boolean;
  /** In milliseconds. */
  window: number;
  minShared: number;
  alpha: number;
  similarity?: number;
}

/** The options with their defaults. Throws for any that cannot be right. */
export function settingsOf(options: CoordinationOptions): Settings {
  const { minShared = DEFAULTS.minShared, alpha = DEFAULTS.alpha, similarity } = options;
  const given = listOf(options.by);
  const isByDefault = given.length === 0;
  const by = isByDefault ? [DEFAULTS.by] : BEHAVIOURS.filter((name) => given.includes(name));
  if (similarity !== undefined && !by.includes('text')) {
    throw new UsageError('--similarity compares texts. Add --by text.');
  }
  const window = typedDuration(options.window ?? DEFAULTS.window, '--window');
  return { by, isByDefault, window, minShared, alpha, similarity };
}

export const derivedFor = ({ by }: CoordinationOptions): 'urls'[] => (listOf(by).includes('url') ? ['urls'] : []);
