import { SECOND } from '../../../model/time/units';
import type { JsonFormat } from '../format';
import type { Companions } from '../companions';
import { fieldsOf, type JsonObject, objectsOf, textOf, timeOf } from '../values';
import { readV1Tweet } from './twitter-v1';

const tweetIn = (record: JsonObject): JsonObject => fieldsOf(record.tweet ?? record);

/** A long post is cut short among the tweets. Its full text is among the notes, with the time as the only link. */
function fullFormOf(tweet: JsonObject, notes: Companions['notes']): JsonObject | undefined {
  const second = Math.floor((timeOf(tweet.created_at) ?? 0) / SECOND);
  const short = textOf(tweet.full_text) ?? '';
  const opening = (note: JsonObject): string => /^[^&<>]{0,20}/.exec(textOf(fieldsOf(note.core).text) ?? '')?.[0] ?? '';
  const note = [0, -1, 1]
    .flatMap((gap) => notes?.get(second + gap) ?? [])
    .find((near) => short.includes(opening(near)));
  const { text, mentions, hashtags, urls } = fieldsOf(note?.core);
  if (typeof text !== 'string') return undefined;
  const added = objectsOf(mentions).map(({ screenName }) => ({ screen_name: screenName }));
  const user_mentions = [...objectsOf(fieldsOf(tweet.entities).user_mentions), ...added];
  return { full_text: text, entities: { hashtags, user_mentions, urls } };
}

/** A tweet of the archive that X gives an account's owner. It names no author. */
export const xArchive: JsonFormat = {
  name: 'X archive',
  recognises: (record, { owner }) => owner !== undefined && 'full_text' in tweetIn(record),
  read(record, found, { companions: { owner, notes } }) {
    const tweet = tweetIn(record);
    readV1Tweet({ ...tweet, extended_tweet: fullFormOf(tweet, notes) }, found).author ??= owner;
  },
};
