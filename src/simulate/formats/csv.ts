import type { Season } from '../world/season';
import { referenced, type SimulatedTweet } from '../world/tweet';
import { tweetsOf } from '../world/tweets';
import { isoTime } from './iso-time';

const COLUMNS: Record<string, (tweet: SimulatedTweet) => string | number | undefined> = {
  id: ({ id }) => id,
  created_at: ({ at }) => isoTime(at),
  user_id: ({ author }) => author.id,
  screen_name: ({ author }) => author.handle,
  text: ({ text }) => `"${text.replaceAll('"', '""')}"`,
  lang: ({ lang }) => lang,
  likes: ({ likes }) => likes,
  retweets: ({ retweets }) => retweets,
  impressions: ({ impressions }) => impressions,
  lat: ({ position }) => position?.lat,
  lon: ({ position }) => position?.lon,
  country_code: ({ position }) => position?.place.countryCode,
  // The text shows who is retweeted or replied to, but not who is quoted.
  quoted_screen_name: (tweet) => referenced(tweet, 'quote')?.author.handle,
  simulated: () => 'true',
};

export function* csvTable(season: Season): Generator<string> {
  yield `${Object.keys(COLUMNS).join()}\n`;
  const cells = Object.values(COLUMNS);
  for (const tweet of tweetsOf(season)) yield `${cells.map((cell) => cell(tweet)).join()}\n`;
}
