import type { Post } from '../../../model/post';
import { fieldsOf, isPresent, itemsOf, textOf } from '../values';

const TWEET_URL =
  /^https?:\/\/(?:\w+\.)?(?:twitter|x)\.com\/(?:#!\/)?(?:i\/web|\w+)\/status(?:es)?\/(?<id>\d+)(?<media>\/(?:photo|video)\b)?/i;

/** The most expanded form of one item of a list of links, under the name that any API, archive or scraper gives it. */
function expandedUrlOf(item: unknown): string | undefined {
  const link = fieldsOf(item);
  const isPicture = 'media_key' in link;
  if (isPicture) return undefined;
  return (
    textOf(item) ??
    textOf(link.unwound_url) ??
    textOf(fieldsOf(link.unwound).url) ??
    textOf(link.expanded_url) ??
    textOf(link.expandedUrl ?? link.expandedURL) ??
    textOf(link.url)
  );
}

/** Twitter lists among a tweet's links its pictures, the tweet that it quotes and, if it is cut short, itself. */
function isPartOfTweet(url: string, post: Post): boolean {
  const tweet = TWEET_URL.exec(url)?.groups;
  return tweet !== undefined && (tweet.media !== undefined || tweet.id === post.id || tweet.id === post.quoteOf);
}

/** The web links in a tweet's list of links, or nothing if it has no such list. The post needs its `quoteOf` first. */
export function webLinksOf(list: unknown, post: Post): string[] | undefined {
  if (!Array.isArray(list)) return undefined;
  return itemsOf(list)
    .map(expandedUrlOf)
    .filter(isPresent)
    .filter((url) => !url.endsWith('…') && !isPartOfTweet(url, post));
}
