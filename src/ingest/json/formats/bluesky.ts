import { checkDepth, RecordFault } from '../../faults';
import type { Account, Post } from '../../../model/post';
import { addressOf } from '../../../model/records/deleted-accounts';
import type { Findings, JsonFormat } from '../format';
import { countOf, fieldsOf, isObject, itemsOf, type JsonObject, objectsOf, textOf, timeOf } from '../values';
import { actorOf, createdAtOf, postOf, postUriOf, repostOf } from './bluesky-post';

const POST = 'app.bsky.feed.post';
const REPOST = 'app.bsky.feed.repost';

const deletionOf = (id: string): Post => ({ id, collected: false, deleted: true, hashtags: [], links: [] });

function readCommit(event: JsonObject, commit: JsonObject, found: Findings): void {
  const { collection, operation } = commit;
  if (collection !== POST && collection !== REPOST) return void found.notices.push('other event');
  const author = actorOf(event);
  const key = textOf(commit.rkey);
  if (!author || key === undefined) throw new RecordFault('the event lacks its "did" or its "rkey"');
  const id = `at://${author.id}/${collection}/${key}`;
  if (operation === 'delete') {
    found.notices.push('delete notice');
    return void found.posts.push(deletionOf(id));
  }
  const record = fieldsOf(commit.record);
  const seenAt = timeOf(event.time_us);
  const editedAt = operation === 'update' ? seenAt : undefined;
  const known = { id, author, createdAt: createdAtOf(record, seenAt), editedAt };
  if (collection === POST) return void found.posts.push(postOf(record, known));
  const subject = postUriOf(record.subject);
  if (subject === undefined) throw new RecordFault('the repost names no post');
  found.posts.push(repostOf(subject, known));
}

export const jetstream: JsonFormat = {
  name: 'Bluesky Jetstream',
  recognises: (record) => typeof record.did === 'string' && typeof record.kind === 'string',
  read(event, found) {
    if (isObject(event.commit)) return readCommit(event, event.commit, found);
    const account = actorOf(event.identity);
    if (account?.handle !== undefined) found.accounts.push({ ...account, seenAt: timeOf(event.time_us) });
    // An account that is deactivated, suspended or taken down may come back, so only a deletion removes its posts.
    const { active, status } = fieldsOf(event.account);
    const deleted = active === false && status === 'deleted' ? actorOf(event)?.id : undefined;
    if (deleted !== undefined) found.posts.push(deletionOf(addressOf(deleted)));
    found.notices.push('account event');
  },
};

/** The API's own spelling has `record`; an embedded view, and a repository's listing, have `value`. */
const recordOf = (view: JsonObject): JsonObject => fieldsOf(view.record ?? view.value);
const isView = (view: unknown): view is JsonObject =>
  isObject(view) && postUriOf(view) !== undefined && 'text' in recordOf(view);

function readView(view: JsonObject, found: Findings, depth: number): Post {
  checkDepth(depth);
  const id = postUriOf(view);
  const post = postOf(recordOf(view), {
    id,
    collected: depth === 0,
    author: actorOf(view.author) ?? actorOf({ did: id?.split('/')[2] }),
    createdAt: createdAtOf(recordOf(view), timeOf(view.indexedAt ?? view.indexed_at)),
    likes: countOf(view.likeCount ?? view.like_count),
    retweets: countOf(view.repostCount ?? view.repost_count),
  });
  const embedded = fieldsOf(fieldsOf(view.embed ?? itemsOf(view.embeds)[0]).record);
  const quoted = [embedded, embedded.record].find(isView);
  if (quoted) readView(quoted, found, depth + 1);
  found.posts.push(post);
  return post;
}

export const blueskyView: JsonFormat = {
  name: 'Bluesky posts',
  recognises: (record) => isView(record),
  read: (view, found) => void readView(view, found, 0),
};

/** A post as a feed lists it: with what it replies to, or with who reposted it. */
export const blueskyFeedItem: JsonFormat = {
  name: blueskyView.name,
  recognises: (record) => isView(record.post) && !('replies' in record || 'parent' in record),
  read(item, found) {
    const { parent } = fieldsOf(item.reply);
    if (isView(parent)) readView(parent, found, 1);
    const reason = fieldsOf(item.reason);
    const author = actorOf(reason.by);
    const post = readView(fieldsOf(item.post), found, author ? 1 : 0);
    if (!author || post.id === undefined) return;
    // Older responses do not give the repost's own address, and an account reposts a post only once.
    const id = textOf(reason.uri) ?? `${post.id}#repost-by-${author.id}`;
    found.posts.push(repostOf(post.id, { id, author, createdAt: timeOf(reason.indexedAt ?? reason.indexed_at) }, post));
  },
};

/** The accounts in a reply of `getProfiles`, to which the collector adds the time as `retrievedAt`. */
export function profilesIn({ profiles, retrievedAt }: JsonObject): Account[] {
  const accounts = objectsOf(profiles).flatMap((profile) => actorOf(profile) ?? []);
  return accounts.map((account) => ({ ...account, seenAt: timeOf(retrievedAt) }));
}

export const blueskyProfiles: JsonFormat = {
  name: 'Bluesky profiles',
  recognises: (record) => Array.isArray(record.profiles) && profilesIn(record).length > 0,
  read(record, found, { sink }) {
    sink.isUseful = true;
    found.accounts.push(...profilesIn(record));
    found.notices.push('list of profiles');
  },
};
