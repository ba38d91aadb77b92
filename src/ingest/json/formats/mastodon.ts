import { connect } from '../../connect';
import { checkDepth, RecordFault } from '../../faults';
import type { Account, LocalStatus, Post } from '../../../model/post';
import { hashtagsAsWritten, readStatusHtml } from '../../text/status-html';
import type { Findings, JsonFormat } from '../format';
import { countOf, fieldsOf, idOf, isObject, isPresent, type JsonObject, objectsOf, textOf, timeOf } from '../values';

/** The name and the host in the address of a profile page. */
const PROFILE_URL = /^https?:\/\/(?<host>[^/]+)(?:\/@(?<name>[^/@]+)$)?/;

/** An account's number holds on one server only, so it goes by `name@server`, which is the same everywhere. */
function accountOf(account: JsonObject): Account | undefined {
  const acct = textOf(account.acct);
  const server = PROFILE_URL.exec(textOf(account.url) ?? '')?.groups?.host ?? 'mastodon';
  if (acct === undefined) return undefined;
  const handle = acct.includes('@') ? acct : `${acct}@${server}`;
  const id = aliasOf(account)?.id;
  return { id, handle, name: textOf(account.display_name), followers: countOf(account.followers_count) };
}

/**
 * A server at social.example.com may name its accounts `ann@example.com`. Its own statuses then show only the first
 * host, and other servers' show both. Such an account gets its page as an id, which holds both handles.
 */
function aliasOf(account: JsonObject): Account | undefined {
  const url = textOf(account.url);
  const page = PROFILE_URL.exec(url ?? '')?.groups;
  const [name, server] = textOf(account.acct)?.toLowerCase().split('@') ?? [];
  if (!page || !server || page.name?.toLowerCase() !== name || page.host.toLowerCase() === server) return undefined;
  return { id: url, handle: `${page.name}@${page.host}` };
}

const isLocal = (account: JsonObject): boolean => textOf(account.acct)?.includes('@') === false;

/** The server that gave a status. It names its own accounts without a server, and links hashtags to its own pages. */
function serverOf(status: JsonObject): string | undefined {
  const accounts = [fieldsOf(status.account), ...objectsOf(status.mentions)];
  const page = accounts.find(isLocal)?.url ?? objectsOf(status.tags).at(0)?.url;
  return PROFILE_URL.exec(textOf(page) ?? '')?.groups?.host.toLowerCase();
}

function numbersOf(status: JsonObject): LocalStatus | undefined {
  const id = idOf(status.id);
  if (id === undefined) return undefined;
  return {
    server: serverOf(status),
    id,
    account: idOf(fieldsOf(status.account).id),
    replyTo: isObject(status.reblog) ? undefined : idOf(status.in_reply_to_id),
    repliedAccount: idOf(status.in_reply_to_account_id),
  };
}

/**
 * Stands for the status replied to, for when it is not among those read. For a local account's, that is an address
 * with the server and the number, by which threads find the status should another import bring it.
 */
function standInParentOf(status: JsonObject, replied: JsonObject | undefined): string | undefined {
  const number = idOf(status.in_reply_to_id);
  if (number === undefined) return undefined;
  const server = serverOf(status);
  if (replied && isLocal(replied) && server !== undefined) {
    return `${textOf(replied.uri) ?? `https://${server}/users/${textOf(replied.acct)}`}/statuses/${number}`;
  }
  // A status that continues its author's own reply names the account that was answered first, not its parent's author.
  const mayBeLocal = !replied || isLocal(fieldsOf(status.account));
  if (mayBeLocal && server !== undefined) return `https://${server}/statuses/${number}`;
  return `${textOf(replied?.acct) ?? idOf(status.in_reply_to_account_id) ?? 'status'}/${number}`;
}

/** The links in the text or else, since a card shows one of those, the card's. */
function webLinksOf(status: JsonObject, written: string[]): string[] {
  const quote = fieldsOf(fieldsOf(status.quote).quoted_status ?? status.quote);
  const others = [quote, ...objectsOf(status.mentions), ...objectsOf(status.media_attachments)];
  const ownUrls = new Set(others.flatMap((other) => [other.url, other.uri, other.text_url]));
  const urls = written.length > 0 ? written : [textOf(fieldsOf(status.card).url)].filter(isPresent);
  return urls.filter((url) => !ownUrls.has(url));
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
  const local = numbersOf(status);
  const content = readStatusHtml(status.content);
  const post: Post = {
    id: textOf(status.uri) ?? textOf(status.url) ?? (local && `${accountOf(author)?.handle}/${local.id}`),
    collected: depth === 0,
    text: [textOf(status.spoiler_text), content.text].filter(isPresent).join('\n\n'),
    createdAt: timeOf(status.created_at),
    editedAt: timeOf(status.edited_at),
    author: accountOf(author),
    hashtags: [],
    links: [],
    urls: webLinksOf(status, content.urls),
    retweetOf: original?.id,
    quoteOf: quoted?.id,
    local,
    lang: textOf(status.language) ?? original?.lang,
    likes: countOf(status.favourites_count),
    retweets: countOf(status.reblogs_count),
  };
  const repliedId = idOf(status.in_reply_to_account_id);
  const replied = repliedId === undefined ? undefined : [author, ...mentions].find(({ id }) => idOf(id) === repliedId);
  post.replyTo = standInParentOf(status, replied);
  const tags = objectsOf(status.tags).flatMap(({ name }) => textOf(name) ?? []);
  connect(post, {
    hashtags: Array.isArray(status.tags) ? hashtagsAsWritten(tags, content) : undefined,
    mentions: mentions.map(accountOf).filter(isPresent),
    original,
    repliedTo: replied && accountOf(replied),
    quoted: quoted?.author,
    isOtherPlatform: true,
  });
  found.accounts.push(...[author, ...mentions].map(aliasOf).filter(isPresent));
  found.posts.push(post);
  return post;
}

export const mastodon: JsonFormat = {
  name: 'Mastodon statuses',
  recognises: (record) => 'content' in record && 'acct' in fieldsOf(record.account),
  read: (status, found) => void readStatus(status, found, 0),
};
