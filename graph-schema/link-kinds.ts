/** Why a tweet links to an account. When several apply, the earliest in this list is the link's kind. */
export const LINK_KINDS = ['retweet', 'reply', 'quote', 'mention', 'relayed'] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

/** A `relayed` handle was written by the author of a retweeted tweet, so it does not count unless asked for. */
export const DEFAULT_LINK_KINDS: readonly LinkKind[] = LINK_KINDS.filter((kind) => kind !== 'relayed');
