import * as Plot from '@observablehq/plot';
import type { Polygon } from 'geojson';
import type { ChartData, Located, MapArea } from '../../src/output/page/charts/chart-data';
import { counted, formatCount } from '../numbers';
import { type Chart, plotted } from './chart';
import { countColours, withRampKey } from './ramp';

const HEIGHT_PER_WIDTH = { world: 0.48, closeUp: 0.68 };
const NAMED_COUNTRIES = 3;

const shapesOf = ({ land }: MapArea): Polygon[] => land.map(({ rings }) => ({ type: 'Polygon', coordinates: rings }));

/** The size and the projection of a map. */
function frameOf(area: MapArea, width: number): Plot.PlotOptions & { height: number } {
  if (!area.bounds) {
    const domain = { type: 'GeometryCollection' as const, geometries: shapesOf(area) };
    return { width, height: width * HEIGHT_PER_WIDTH.world, projection: { type: 'equal-earth', domain } };
  }
  const { west, south, east, north } = area.bounds;
  const coordinates = [south, north].flatMap((lat) => [west, east].map((lon) => [lon, lat]));
  return {
    width,
    height: width * HEIGHT_PER_WIDTH.closeUp,
    projection: { type: 'mercator', rotate: [-(west + east) / 2, 0], domain: { type: 'MultiPoint', coordinates } },
  };
}

function countryChart(rows: ChartData['countries'], area: MapArea, all: number): Chart {
  const byCode = new Map(rows.map((row) => [row.code, row]));
  const leaders = rows.slice(0, NAMED_COUNTRIES).map(({ country, tweets }) => `${country} ${formatCount(tweets)}`);
  const known = rows.reduce((sum, { tweets }) => sum + tweets, 0);
  const found = area.land.map(({ code }) => byCode.get(code ?? ''));
  return {
    id: 'countries',
    title: 'Tweets by country',
    subtitle: `${leaders.join(', ')}. Known for ${formatCount(known)} of ${counted(all, 'tweet')}.`,
    rows,
    draw(width, palette) {
      const colourOf = countColours('log', rows[0].tweets, palette);
      const countries = Plot.geo(shapesOf(area), {
        fill: found.map((row) => (row ? colourOf(row.tweets) : palette.faded)),
        title: found.map((row) => row && `${row.country}: ${counted(row.tweets, 'tweet')}`),
        stroke: palette.paper,
        strokeWidth: 0.4,
      });
      const svg = plotted(palette, { ...frameOf(area, width), color: { type: 'identity' }, marks: [countries] });
      return withRampKey(svg, 'log', rows[0].tweets, palette);
    },
  };
}

function locatedChart(points: Located[], area: MapArea, roundedTo?: number): Chart {
  const { west = -180, south = -90, east = 180, north = 90 } = area.bounds ?? {};
  const hasStrays = points.some(([lat, lon]) => lon < west || lon > east || lat < south || lat > north);
  const all = points.reduce((sum, [, , tweets]) => sum + tweets, 0);
  const rounding = roundedTo === undefined ? '' : `, rounded to ${roundedTo}°`;
  return {
    id: 'located',
    title: 'Located tweets',
    subtitle: `${counted(all, 'tweet')} with a position${rounding}.${hasStrays ? ' A few may lie beyond this map.' : ''}`,
    rows: points.map(([lat, lon, tweets]) => ({ lat, lon, tweets })),
    draw: (width, palette) =>
      plotted(palette, {
        ...frameOf(area, width),
        r: { domain: [0, Math.max(12, points[0][2])], range: [1.2, width / 50] },
        marks: [
          Plot.geo(shapesOf(area), { fill: palette.faded, stroke: palette.paper, strokeWidth: 0.6 }),
          Plot.dot(points, {
            x: ([, lon]: Located) => lon,
            y: ([lat]: Located) => lat,
            r: ([, , tweets]: Located) => tweets,
            fill: palette.groups[1],
            fillOpacity: 0.6,
            stroke: palette.paper,
            strokeWidth: 0.4,
            title: ([lat, lon, tweets]: Located) => `${lat}, ${lon}: ${counted(tweets, 'tweet')}`,
          }),
        ],
      }),
  };
}

export const mapCharts = ({ maps, countries, located, roundedTo }: ChartData, tweets: number): Chart[] => [
  ...(maps.countries ? [countryChart(countries, maps.countries, tweets)] : []),
  ...(maps.located ? [locatedChart(located, maps.located, roundedTo)] : []),
];
