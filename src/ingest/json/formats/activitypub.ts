// The activities in the outbox.json of a Mastodon account's archive. Accounts go by `name@server`, as in its API.
import type { Account, Post } from '../../../model/post';
import { connect } from '../../connect';
import { RecordFault } from '../../faults';
import { hashtagsAsWritten, readStatusHtml } from '../../text/status-html';
import type { Findings, JsonFormat } from '../format';
import { countOf, fieldsOf, isObject, isPresent, type JsonObject, objectsOf, textOf, timeOf } from '../values';

const ACCOUNT_IN_URL = /^https?:\/\/(?<server>[^/]+)\/(?:users\/|u\/|profile\/|@)(?<name>[^/@?#]+)/;
/** Newer accounts' addresses have a number in place of the name. */
const NUMBERED_ACCOUNT = /^https?:\/\/[^/]+\/ap\/users\/\d+/;
const POST_TYPES = ['Note', 'Question', 'Article', 'Page'];

/** A reference is an address, or an object that has one. */
const addressOf = (reference: unknown): string | undefined => textOf(reference) ?? textOf(fieldsOf(reference).id);

/** The account that the address of a profile, or of one of its statuses, names. A number makes no handle. */
function accountInUrl(url: string | undefined): Account | undefined {
  const numbered = NUMBERED_ACCOUNT.exec(url ?? '');
  if (numbered) return { id: numbered[0] };
  const found = ACCOUNT_IN_URL.exec(url ?? '')?.groups;
  return found && { handle: `${found.name}@${found.server}` };
}

/** A mention of an account on the author's own server leaves the server out. */
function mentionedIn({ name, href }: JsonObject): Account | undefined {
  const handle = textOf(name)?.replace(/^@/, '');
  const addressed = accountInUrl(textOf(href));
  if (handle?.includes('@')) return { ...addressed, handle };
  const server = /^https?:\/\/([^/]+)/.exec(textOf(href) ?? '')?.[1];
  return handle && server ? { ...addressed, handle: `${handle}@${server}` } : addressed;
}

/** The address of a status's web page has its author's name, also where the account's own has a number. */
function authorOfNote(note: JsonObject, activity: JsonObject): Account | undefined {
  const actor = accountInUrl(addressOf(activity.actor));
  return actor?.id === undefined ? actor : { ...actor, handle: accountInUrl(textOf(note.url))?.handle };
}

/** A mention gives an account's true handle, whose server may differ from the one in its addresses. */
function authorOfStatus(status: string | undefined, mentions: JsonObject[]): Account | undefined {
  const mention = mentions.find(({ href }) => typeof href === 'string' && status?.startsWith(`${href}/`));
  return mention ? mentionedIn(mention) : accountInUrl(status);
}

function readNote(note: JsonObject, activity: JsonObject): Post {
  if (typeof note.content !== 'string') throw new RecordFault('the status has no readable text');
  const content = readStatusHtml(note.content);
  const tags = objectsOf(note.tag);
  const mentions = tags.filter(({ type }) => type === 'Mention');
  const hashtags = tags.filter(({ type }) => type === 'Hashtag').map(({ name }) => textOf(name)?.replace(/^#/, ''));
  const quoteOf = addressOf(note.quote ?? note.quoteUri ?? note.quoteUrl);
  const post: Post = {
    id: addressOf(note),
    collected: true,
    text: [textOf(note.summary), content.text].filter(isPresent).join('\n\n'),
    createdAt: timeOf(note.published ?? activity.published),
    author: authorOfNote(note, activity),
    hashtags: [],
    links: [],
    urls: content.urls.filter((url) => url !== quoteOf),
    replyTo: addressOf(note.inReplyTo),
    quoteOf,
    lang: Object.keys(fieldsOf(note.contentMap))[0],
    likes: countOf(fieldsOf(note.likes).totalItems),
    retweets: countOf(fieldsOf(note.shares).totalItems),
  };
  return connect(post, {
    hashtags: hashtagsAsWritten(hashtags.filter(isPresent), content),
    mentions: mentions.map(mentionedIn).filter(isPresent),
    repliedTo: authorOfStatus(post.replyTo, mentions),
    quoted: authorOfStatus(quoteOf, mentions),
    isOtherPlatform: true,
  });
}

function readBoost(activity: JsonObject): Post {
  const post: Post = {
    id: addressOf(activity),
    collected: true,
    createdAt: timeOf(activity.published),
    author: accountInUrl(addressOf(activity.actor)),
    hashtags: [],
    links: [],
    retweetOf: addressOf(activity.object),
  };
  if (post.retweetOf === undefined) throw new RecordFault('the boost names no status');
  // Where a status's address does not name its author, the boost is still addressed to that author.
  const addressees = [activity.cc].flat().map(addressOf);
  const addressee = addressees.find((url) => !url?.endsWith('/followers') && accountInUrl(url));
  const retweeted = accountInUrl(post.retweetOf) ?? accountInUrl(addressee);
  return connect(post, { retweeted, mentions: [], isOtherPlatform: true });
}

function readActivity(activity: JsonObject, found: Findings): void {
  const note = fieldsOf(activity.object);
  if (activity.type === 'Announce') found.posts.push(readBoost(activity));
  else if (POST_TYPES.includes(String(note.type))) found.posts.push(readNote(note, activity));
  else found.notices.push('other activity');
}

export const activityPub: JsonFormat = {
  name: 'Mastodon outbox',
  recognises: ({ type, actor, object }) =>
    actor !== undefined && (type === 'Announce' || (type === 'Create' && isObject(object))),
  read: readActivity,
};
