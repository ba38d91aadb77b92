import type { Post } from '../../model/post';
import { urlRank } from '../../model/records/ranks';
import type { TweetUrls } from '../../model/records/records';
import { linksInText } from './find';
import { hostOf, normalizeUrl } from './normalize';
import { SHORTENERS } from './shorteners';

type Source = Pick<Post, 'id' | 'text' | 'urls' | 'retweetOf' | 'quoteOf'>;

const SHORT_HOSTS = new Set(SHORTENERS);
const PICTURE = /^https?:\/\/pic\.(?:twitter|x)\.com\//;
const TWEET_PAGE =
  /^https?:\/\/(?:mobile\.)?(?:twitter|x)\.com\/(?:i\/web|\w+)\/status(?:es)?\/(\d+)(\/(?:photo|video)\/)?/;

/** A picture of the tweet, the tweet that it quotes, or the rest of its own text. */
function isPartOfTweet(url: string, { id, retweetOf, quoteOf }: Source): boolean {
  const page = TWEET_PAGE.exec(url);
  if (!page) return PICTURE.test(url);
  const [, linkedId, media] = page;
  return media !== undefined || [id, retweetOf, quoteOf].includes(linkedId);
}

/** A tweet's web links, once each: those that its record lists or, if it has no list, those in its text. */
export function urlsOf(post: Source): TweetUrls | undefined {
  const written = post.urls ?? linksInText(post.text ?? '');
  // An empty list is worth keeping only where it shows that a link in the text is a picture or a quoted tweet.
  if (written.length === 0 && (!post.urls || linksInText(post.text ?? '').length === 0)) return undefined;
  const distinct = new Set<string>();
  for (const link of written) {
    const url = normalizeUrl(link);
    if (url !== undefined && !isPartOfTweet(url, post)) distinct.add(url);
  }
  const urls = [...distinct].sort();
  const expanded = urls.filter((url) => !SHORT_HOSTS.has(hostOf(url)));
  return {
    urls: urls.length > 0 ? urls.map((url) => ({ url })) : undefined,
    urlRank: urlRank(post.urls !== undefined, urls, expanded.length),
  };
}
