import { countries } from '../../../questions/places/countries';
import { ask } from '../../../questions/question';
import type { PageContext } from '../page-context';
import type { ChartData, Located } from './chart-data';
import { countryPlaces, mapAreaOf } from './map-area';

const MOST_POINTS = 2500;
/** Fewer tweets than this make no map. */
const LEAST_TWEETS = 3;

function merged(points: readonly Located[], rounded: (degrees: number) => number): Located[] {
  const cells = new Map<string, Located>();
  for (const [lat, lon, tweets] of points) {
    const cell: Located = [rounded(lat), rounded(lon), tweets];
    const key = `${cell[0]} ${cell[1]}`;
    cell[2] += cells.get(key)?.[2] ?? 0;
    cells.set(key, cell);
  }
  return [...cells.values()].sort((a, b) => b[2] - a[2] || a[0] - b[0] || a[1] - b[1]);
}

/** The tweets with a position, gathered on a grid if they are anonymous or too many to draw. */
async function locatedTweets({ context, anonymizer }: PageContext): Promise<Pick<ChartData, 'located' | 'roundedTo'>> {
  const rows = await context.traverse({
    where: [
      { field: 'lat', is: 'present' },
      { field: 'lon', is: 'present' },
    ],
    by: ['lat', 'lon'],
    measures: { tweets: { take: 'count' } },
  });
  const exact = rows.map(({ lat, lon, tweets }): Located => [lat, lon, tweets]);
  if (anonymizer) return { located: merged(exact, (degrees) => anonymizer.degrees(degrees)), roundedTo: 1 };
  if (exact.length <= MOST_POINTS) return { located: merged(exact, (degrees) => degrees) };
  for (let perDegree = 20; ; perDegree /= 2) {
    const located = merged(exact, (degrees) => Math.round(degrees * perDegree) / perDegree);
    if (located.length <= MOST_POINTS) return { located, roundedTo: 1 / perDegree };
  }
}

export async function placeCharts(
  page: PageContext,
): Promise<Pick<ChartData, 'countries' | 'located' | 'roundedTo' | 'maps'>> {
  const { rows } = await ask(countries, page.context, {});
  const known = rows.flatMap(({ country, code, tweets }) => (code === null ? [] : { country, code, tweets }));
  const { located: points, roundedTo } = await locatedTweets(page);
  const charts = {
    countries: known.reduce((sum, { tweets }) => sum + tweets, 0) >= LEAST_TWEETS ? known : [],
    located: points.reduce((sum, [, , tweets]) => sum + tweets, 0) >= LEAST_TWEETS ? points : [],
  };
  const spots = charts.located.map(([lat, lon, tweets]) => ({ west: lon, east: lon, south: lat, north: lat, tweets }));
  const maps = {
    countries: charts.countries.length > 0 ? mapAreaOf(countryPlaces(charts.countries)) : undefined,
    located: spots.length > 0 ? mapAreaOf(spots) : undefined,
  };
  return { ...charts, roundedTo, maps };
}
