import { accountOf } from '../../connect';
import { RecordFault } from '../../faults';
import type { Account } from '../../../model/post';
import { decodeEntities } from '../../text/html';
import { countOf, fieldsOf, flagOf, idOf, isObject, isPresent, itemsOf, type JsonObject, textOf } from '../values';

// These read API v1.1 and v2 alike. For hashtags and mentions, nothing means that there are no entities to go by.

export function hashtagsOf(entities: unknown): string[] | undefined {
  if (!isObject(entities)) return undefined;
  return itemsOf(entities.hashtags)
    .map((item) => textOf(item) ?? textOf(fieldsOf(item).tag ?? fieldsOf(item).text))
    .filter(isPresent);
}

export function mentionsOf(entities: unknown): Account[] | undefined {
  if (!isObject(entities)) return undefined;
  return itemsOf(entities.mentions ?? entities.user_mentions)
    .map(fieldsOf)
    .map((item) => {
      const account = accountOf(idOf(item.id_str ?? item.id), textOf(item.username ?? item.screen_name));
      const name = textOf(item.name);
      return account && name !== undefined ? { ...account, name } : account;
    })
    .filter(isPresent);
}

export function userOf(user: unknown): Account | undefined {
  if (!isObject(user)) return undefined;
  const id = idOf(user.id_str ?? user.id);
  const handle = textOf(user.username ?? user.screen_name);
  if (id === undefined && handle === undefined) return undefined;
  return {
    id,
    handle,
    name: textOf(user.name),
    location: textOf(user.location),
    followers: countOf(user.followers_count ?? fieldsOf(user.public_metrics).followers_count),
    verified: flagOf(user.verified),
  };
}

export function tweetTextOf(value: unknown): string | undefined {
  return typeof value === 'string' ? decodeEntities(value) : undefined;
}

/** On Twitter, on a mirror such as Nitter, or with no host, as the web page's own links are. */
const TWEET_LINK = /(?:^|(?:twitter|\bx|xcancel)\.com|\bnitter\.[\w.-]{1,60})\/(?:#!\/)?(?!i\/)(\w{1,20})\/status/i;
/** Twitter ignores the name in a link, so a script that lacks it puts some word there. */
const PLACEHOLDER =
  /^(?:(?:any|some|twitter)?_?user_?(?:name|id)?|screen_?name|handle|placeholder|undefined|unknown|none|null|nan?|_+)$/i;

/** The account in a link to a tweet. */
export function authorInUrl(url: unknown): Account | undefined {
  const handle = TWEET_LINK.exec(textOf(url) ?? '')?.[1];
  return PLACEHOLDER.test(handle ?? '') ? undefined : accountOf(undefined, handle);
}

export function requireTweet(tweet: JsonObject, id: string | undefined, text: string | undefined): void {
  if (text === undefined && (id === undefined || (tweet.text ?? undefined) !== undefined)) {
    throw new RecordFault('the tweet has no readable text');
  }
}
