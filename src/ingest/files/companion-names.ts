// The names of the files that are read along with a file of tweets.
import { baseNameOf, type Input } from './input';

export const PAIRED_TWEETS = /data_(\d*\.json)$/;
export const ARCHIVE_TWEETS = /^(?:community-)?tweets?(?:-part\d+)?\.js$/;
export const ARCHIVE_COMPANIONS = ['account.js', 'manifest.js', 'note-tweet.js'];

/** The files beside an input that are read with it, if they exist. */
export function companionNamesOf({ name }: Input): string[] {
  const base = baseNameOf(name);
  if (ARCHIVE_TWEETS.test(base)) return ARCHIVE_COMPANIONS;
  return PAIRED_TWEETS.test(base) ? [base.replace(PAIRED_TWEETS, 'users_$1')] : [];
}
