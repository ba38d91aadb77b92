import { connect } from '../../connect';
import { checkDepth, RecordFault } from '../../faults';
import type { Account, Post } from '../../../model/post';
import { textOfHtml } from '../../text/html';
import type { Findings, JsonFormat } from '../format';
import { countOf, fieldsOf, idOf, isObject, isPresent, type JsonObject, objectsOf, textOf, timeOf } from '../values';

/** An account's number holds on one server only, so it goes by `name@server`, which is the same everywhere. */
function accountOf(account: JsonObject): Account | undefined {
  const acct = textOf(account.acct);
  const server = /^https?:\/\/([^/]+)/.exec(textOf(account.url) ?? '')?.[1] ?? 'mastodon';
  if (acct === undefined) return undefined;
  const handle = acct.includes('@') ? acct : `${acct}@${server}`;
  return { handle, name: textOf(account.display_name), followers: countOf(account.followers_count) };
}

function readStatus(status: JsonObject, found: Findings, depth: number): Post {
  checkDepth(depth);
  if (typeof status.content !== 'string') throw new RecordFault('the status has no readable text');
  const embed = (other: unknown): Post | undefined =>
    isObject(other) && isObject(other.account) ? readStatus(other, found, depth + 1) : undefined;
  const original = embed(status.reblog);
  const quoted = embed(fieldsOf(status.quote).quoted_status ?? status.quote);
  const author = fieldsOf(status.account);
  const mentions = objectsOf(status.mentions);
  const localId = idOf(status.id);
  const post: Post = {
    id: textOf(status.uri) ?? textOf(status.url) ?? (localId && `${accountOf(author)?.handle}/${localId}`),
    collected: depth === 0,
    text: [textOf(status.spoiler_text), textOfHtml(status.content)].filter(isPresent).join('\n\n'),
    createdAt: timeOf(status.created_at),
    author: accountOf(author),
    hashtags: [],
    links: [],
    retweetOf: original?.id,
    quoteOf: quoted?.id,
    lang: textOf(status.language) ?? original?.lang,
    likes: countOf(status.favourites_count),
    retweets: countOf(status.reblogs_count),
  };
  const repliedId = idOf(status.in_reply_to_account_id);
  const replied = repliedId === undefined ? undefined : [author, ...mentions].find(({ id }) => idOf(id) === repliedId);
  connect(post, {
    hashtags: Array.isArray(status.tags) ? objectsOf(status.tags).flatMap(({ name }) => textOf(name) ?? []) : undefined,
    mentions: mentions.map(accountOf).filter(isPresent),
    original,
    repliedTo: replied && accountOf(replied),
    quoted: quoted?.author,
    isOtherPlatform: true,
  });
  found.posts.push(post);
  return post;
}

export const mastodon: JsonFormat = {
  name: 'Mastodon statuses',
  recognises: (record) => 'content' in record && 'acct' in fieldsOf(record.account),
  read: (status, found) => void readStatus(status, found, 0),
};
