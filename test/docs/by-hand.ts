// The counting rules, written out again for one simulated file of API v2 pages. It uses nothing of the product's.
import fs from 'node:fs';

const KINDS = { retweeted: 'retweet', replied_to: 'reply', quoted: 'quote' };

/** Each tweet as `{ author, time, text, lang, likes, isRetweet, hashtags, links, position, country }`. */
export function tweetsIn(file) {
  const lines = fs.readFileSync(file, 'utf8').trim().split('\n');
  const pages = lines.map((line) => JSON.parse(line));
  const included = (kind) => new Map(pages.flatMap((page) => page.includes[kind] ?? []).map((one) => [one.id, one]));
  const users = included('users');
  const referred = included('tweets');
  const places = included('places');

  function linksOf(tweet, isRetweet) {
    const kinds = new Map();
    for (const type of Object.keys(KINDS)) {
      const reference = tweet.referenced_tweets?.find((one) => one.type === type);
      const id = type === 'replied_to' ? tweet.in_reply_to_user_id : referred.get(reference?.id)?.author_id;
      if (id && !kinds.has(id)) kinds.set(id, KINDS[type]);
    }
    for (const { id } of isRetweet ? [] : (tweet.entities?.mentions ?? []))
      if (!kinds.has(id)) kinds.set(id, 'mention');
    kinds.delete(tweet.author_id);
    return [...kinds].map(([id, kind]) => ({
      from: users.get(tweet.author_id).username,
      to: users.get(id).username,
      kind,
    }));
  }

  return pages
    .flatMap((page) => page.data)
    .map((tweet) => {
      const retweeted = tweet.referenced_tweets?.find(({ type }) => type === 'retweeted');
      const tags = (referred.get(retweeted?.id) ?? tweet).entities?.hashtags ?? [];
      const point = tweet.geo?.coordinates?.coordinates;
      return {
        author: users.get(tweet.author_id).username,
        time: tweet.created_at,
        text: tweet.text,
        lang: tweet.lang,
        likes: tweet.public_metrics.like_count,
        isRetweet: retweeted !== undefined,
        hashtags: [...new Set(tags.map(({ tag }) => tag.toLowerCase()))],
        links: linksOf(tweet, retweeted !== undefined),
        position: point && { lon: point[0], lat: point[1] },
        country: places.get(tweet.geo?.place_id)?.country_code,
      };
    });
}

/** How often each value comes up. */
export function tally(values) {
  const counts = {};
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1;
  return counts;
}

/** By the spherical law of cosines, where the product uses haversines. */
export function milesBetween(a, b) {
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const along = Math.sin(radians(a.lat)) * Math.sin(radians(b.lat));
  const across = Math.cos(radians(a.lat)) * Math.cos(radians(b.lat)) * Math.cos(radians(a.lon - b.lon));
  return 3958.76 * Math.acos(Math.min(1, along + across));
}
