import * as Plot from '@observablehq/plot';
import type { Feature } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { ChartData, Located } from '../../src/output/page/charts/chart-data';
import { counted, formatCount } from '../numbers';
import { type Chart, plotted } from './chart';
import { countColours, withRampKey } from './ramp';

const HEIGHT_PER_WIDTH = 0.48;
const NAMED_COUNTRIES = 3;
/** The map of located tweets closes in on all but this share at each side, unless they span much of the world. */
const CLOSE_UP = { strays: 0.08, leastDegrees: 12, mostDegrees: 110, margin: 0.25 };

const wholeWorld = (features: Feature[]): Plot.ProjectionOptions => ({
  type: 'equal-earth',
  domain: { type: 'FeatureCollection', features },
});

function countryChart(rows: ChartData['countries'], shapes: Feature[], all: number): Chart {
  const byCode = new Map(rows.map((row) => [row.code, row]));
  const leaders = rows.slice(0, NAMED_COUNTRIES).map(({ country, tweets }) => `${country} ${formatCount(tweets)}`);
  const known = rows.reduce((sum, { tweets }) => sum + tweets, 0);
  const found = shapes.map((shape) => byCode.get(String(shape.id)));
  return {
    id: 'countries',
    title: 'Tweets by country',
    subtitle: `${leaders.join(', ')}. Known for ${formatCount(known)} of ${counted(all, 'tweet')}.`,
    rows,
    draw(width, palette) {
      const colourOf = countColours('log', rows[0].tweets, palette);
      const countries = Plot.geo(shapes, {
        fill: found.map((row) => (row ? colourOf(row.tweets) : palette.faded)),
        title: found.map((row) => row && `${row.country}: ${counted(row.tweets, 'tweet')}`),
        stroke: palette.paper,
        strokeWidth: 0.4,
      });
      const size = { width, height: width * HEIGHT_PER_WIDTH };
      const svg = plotted(palette, {
        ...size,
        projection: wholeWorld(shapes),
        color: { type: 'identity' },
        marks: [countries],
      });
      return withRampKey(svg, rows[0].tweets, palette);
    },
  };
}

function closeUp(points: Located[]): Plot.ProjectionOptions | undefined {
  const [lats, lons] = [0, 1].map((axis) => {
    const sorted = points.map((point) => point[axis]).sort((a, b) => a - b);
    const strays = Math.floor(sorted.length * CLOSE_UP.strays);
    const low = sorted[strays];
    const high = sorted[sorted.length - 1 - strays];
    const slack = Math.max((CLOSE_UP.leastDegrees - (high - low)) / 2, CLOSE_UP.margin * (high - low));
    return [low - slack, high + slack];
  });
  if (lons[1] - lons[0] > CLOSE_UP.mostDegrees || lats.some((lat) => Math.abs(lat) > 80)) return undefined;
  const coordinates = lats.flatMap((lat) => lons.map((lon) => [lon, lat]));
  return { type: 'mercator', rotate: [-(lons[0] + lons[1]) / 2, 0], domain: { type: 'MultiPoint', coordinates } };
}

function locatedChart(points: Located[], shapes: Feature[]): Chart {
  const close = closeUp(points);
  const all = points.reduce((sum, [, , tweets]) => sum + tweets, 0);
  return {
    id: 'located',
    title: 'Located tweets',
    subtitle: `${counted(all, 'tweet')} with a position.${close ? ' A few may lie beyond this map.' : ''}`,
    rows: points.map(([lat, lon, tweets]) => ({ lat, lon, tweets })),
    draw: (width, palette) =>
      plotted(palette, {
        width,
        height: width * HEIGHT_PER_WIDTH + 26,
        projection: close ?? wholeWorld(shapes),
        r: { domain: [0, Math.max(12, points[0][2])], range: [1.2, width / 50] },
        marks: [
          Plot.geo(shapes, { fill: palette.faded, stroke: palette.paper, strokeWidth: 0.6 }),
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

export function mapCharts({ world, countries, located }: ChartData, tweets: number): Chart[] {
  if (!world) return [];
  const topology = world as Topology<{ countries: GeometryCollection }>;
  const shapes = feature(topology, topology.objects.countries).features;
  return [
    ...(countries.length > 0 ? [countryChart(countries, shapes, tweets)] : []),
    ...(located.length > 0 ? [locatedChart(located, shapes)] : []),
  ];
}
