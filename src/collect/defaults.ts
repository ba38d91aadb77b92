export const DEFAULT_SOCKET = { host: '127.0.0.1', port: 7777 };

/** X charges for each tweet read, so a run stops early unless it is told otherwise. */
export const X_DEFAULTS = { every: '2m', max: 1000 };

export const MASTODON_DEFAULTS = { every: '1m' };
