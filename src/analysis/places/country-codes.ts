import type { Position } from '../../model/post';
import type { TweetRecord } from '../../model/records/records';

/** The centre of a larger box, such as Norway's, may well lie in another country. */
const LARGEST_PLACE_KM = 300;

function positionOf({ lat, lon, placeLat, placeLon, placeKm = Infinity }: TweetRecord): Position | undefined {
  if (lat !== undefined && lon !== undefined) return { lat, lon };
  const isSmall = placeLat !== undefined && placeLon !== undefined && placeKm <= LARGEST_PLACE_KM;
  return isSmall ? { lat: placeLat, lon: placeLon } : undefined;
}

/**
 * Sets each tweet's `country` to an ISO 3166-1 code: that of its stated country, or else of where it was posted.
 * The names and the shapes are loaded only when a tweet needs them.
 */
export async function codeCountries(tweets: readonly TweetRecord[]): Promise<void> {
  const stated = tweets.filter(({ country }) => country !== undefined);
  if (stated.length > 0) {
    const { countryNamed } = await import('./country-names');
    const codes = new Map(
      [...new Set(stated.map(({ country }) => country))].map((name = '') => [name, countryNamed(name)]),
    );
    for (const tweet of stated) tweet.country = codes.get(tweet.country ?? '');
  }
  let countryAt: ((position: Position) => string | undefined) | undefined;
  for (const tweet of tweets) {
    const position = tweet.country === undefined ? positionOf(tweet) : undefined;
    if (!position) continue;
    countryAt ??= (await import('./country-shapes')).countryAt;
    tweet.country = countryAt(position);
  }
}
