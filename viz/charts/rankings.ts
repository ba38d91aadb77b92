import * as Plot from '@observablehq/plot';
import { coveredPercent } from '../../src/analysis/coverage';
import type { ChartData } from '../../src/output/page/charts/chart-data';
import { formatCount, formatRate, formatRoughShare } from '../numbers';
import type { Palette } from '../palette';
import { shortened, textWidth } from '../text-width';
import { type Chart, FONT_SIZE, plotted } from './chart';

const ROW_HEIGHT = 24;
const MOST_BARS = 12;
const PIXELS_PER_LETTER = 12;

type Bar = [name: string, value: number, figure: string];

function bars(all: Bar[], width: number, palette: Palette): SVGSVGElement {
  const shown = all.slice(0, MOST_BARS);
  const names = shown.map(([name]) => shortened(name, Math.floor(width / PIXELS_PER_LETTER)));
  const figures = shown.map(([, , figure]) => figure);
  const widest = (texts: string[]): number => Math.max(...texts.map((text) => textWidth(text, FONT_SIZE)));
  const rows = [...shown.keys()];
  const end = { y: (row: number) => row, x: (row: number) => shown[row][1] };
  return plotted(palette, {
    width,
    height: ROW_HEIGHT * rows.length,
    margin: 0,
    marginLeft: widest(names) + 10,
    marginRight: widest(figures) + 10,
    x: { axis: null },
    y: { type: 'band', axis: null, padding: 0.3 },
    marks: [
      Plot.barX(rows, { ...end, fill: palette.groups[0], title: (row: number) => shown[row][0] }),
      Plot.text(rows, { y: end.y, text: names, frameAnchor: 'left', textAnchor: 'end', dx: -8 }),
      Plot.text(rows, { ...end, text: figures, textAnchor: 'start', dx: 6, fill: palette.quiet }),
    ],
  });
}

/** One bar alone compares nothing, so a ranking needs two rows. */
function ranking<Row extends Chart['rows'][number]>(
  words: Pick<Chart, 'id' | 'title' | 'subtitle'>,
  rows: Row[],
  barOf: (row: Row) => Bar,
): Chart[] {
  return rows.length < 2 ? [] : [{ ...words, rows, draw: (width, palette) => bars(rows.map(barOf), width, palette) }];
}

/** A figure that rests on only part of a game says so. */
const withCoverage = (figure: number, coverage: number | null): string =>
  formatRate(figure) + (coverage !== null && coverage < 1 ? ` (${coveredPercent(coverage)} collected)` : '');

export const rankingCharts = ({ games, teams, hashtags, topics }: ChartData): Chart[] => [
  ...ranking(
    { id: 'games', title: 'Busiest games', subtitle: 'Tweets per minute of the game that was collected.' },
    games,
    ({ home, away, tweetsPerMinute, coverage }) => [
      `${home} v ${away}`,
      tweetsPerMinute ?? 0,
      withCoverage(tweetsPerMinute ?? 0, coverage),
    ],
  ),
  ...ranking(
    { id: 'teams', title: 'Most talked-about teams', subtitle: 'Tweets about the team, per game that was collected.' },
    teams,
    ({ team, tweetsPerGame, coverage }) => [team, tweetsPerGame ?? 0, withCoverage(tweetsPerGame ?? 0, coverage)],
  ),
  ...ranking({ id: 'hashtags', title: 'Top hashtags', subtitle: 'Tweets with each hashtag.' }, hashtags, (row) => [
    `#${row.hashtag}`,
    row.tweets,
    formatCount(row.tweets),
  ]),
  ...ranking(
    { id: 'topics', title: 'Topics', subtitle: 'Tweets with a keyword of the topic, and their share of all.' },
    topics,
    ({ topic, tweets, share }) => [topic, tweets, `${formatCount(tweets)} (${formatRoughShare(share)})`],
  ),
];
