import type { Post } from '../model/post';

/**
 * Each edit of a tweet has an id of its own, and lists the ids of all its versions, oldest first. Those before it are
 * withdrawn as a deleted post is, which holds in any order and across imports. A tweet that is only embedded withdraws
 * none, since it would not count in their place.
 */
export function earlierVersionsOf(post: Post, history: readonly (string | undefined)[]): Post[] {
  if (!post.collected || post.id === undefined) return [];
  const earlier = history.slice(0, Math.max(0, history.indexOf(post.id)));
  return earlier.flatMap((id) =>
    id === undefined ? [] : { id, collected: false, deleted: true, hashtags: [], links: [] },
  );
}
