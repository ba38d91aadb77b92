import { saveSvg } from '../downloads/chart-file';
import { saveCsv } from '../downloads/save';
import { button, element, watchWidth } from '../element';
import { counted } from '../numbers';
import type { Page, Tab } from '../page/page';
import { PALETTES } from '../palette';
import type { Chart } from './chart';
import { flowChart } from './flows';
import { mapCharts } from './maps';
import { rankingCharts } from './rankings';
import { sentimentChart } from './sentiment';
import { timelineChart } from './timeline';
import { weekChart } from './week';

const GAMES_AT_FIRST = 2;
/** A narrower chart would be all margin, so it is drawn at this width and scaled down. */
const LEAST_WIDTH = 280;

function figureOf(chart: Chart, { theme }: Page): HTMLElement {
  const { id, title, subtitle, isWide, rows } = chart;
  const drawing = element('div', { role: 'img', 'aria-label': `${title}. ${subtitle}` });
  let width = 0;
  const draw = (): void => {
    if (width > 0) drawing.replaceChildren(chart.draw(width, PALETTES[theme.value]));
  };
  watchWidth(drawing, (measured) => {
    width = Math.max(LEAST_WIDTH, measured);
    draw();
  });
  theme.onChange(draw);
  const download = (format: string, save: () => void): HTMLElement =>
    button({ class: 'link', 'aria-label': `Download “${title}” as ${format}` }, save, format);
  return element(
    'section',
    { class: isWide ? 'chart wide' : 'chart', 'data-chart': id },
    element('h2', {}, title),
    element(
      'div',
      { class: 'downloads' },
      download('SVG', () => saveSvg(chart, PALETTES[theme.value])),
      download('CSV', () => saveCsv(`${id}.csv`, rows)),
    ),
    element('p', {}, subtitle),
    drawing,
  );
}

export function chartsTab(page: Page): Tab {
  const { charts, tweets } = page.data;
  const { timeline, gameTimelines, sentiment, activity, flows, notes } = charts;
  const games = gameTimelines.map((game) => figureOf(timelineChart(game, page.clock), page));
  const others = [
    ...(timeline ? [timelineChart(timeline, page.clock)] : []),
    ...rankingCharts(charts),
    ...(flows ? [flowChart(flows)] : []),
    ...(sentiment ? [sentimentChart(sentiment, charts.gaps, page.clock)] : []),
    ...(activity.length > 0 ? [weekChart(activity, page.clock.zone)] : []),
    ...mapCharts(charts, tweets),
  ];
  const later = games.slice(GAMES_AT_FIRST);
  const summary = element('summary', {}, counted(later.length, 'more game'));
  const moreGames = element('details', { class: 'wide' }, summary, ...later);
  moreGames.addEventListener('toggle', page.remember);
  return {
    element: element(
      'div',
      { class: 'charts' },
      ...games.slice(0, GAMES_AT_FIRST),
      later.length > 0 ? moreGames : '',
      ...others.map((chart) => figureOf(chart, page)),
      ...notes.map((note) => element('p', { class: 'note wide' }, note)),
    ),
    show(hash) {
      moreGames.open = hash.get('games') === 'all';
    },
    state: (): Record<string, string> => (moreGames.open ? { games: 'all' } : {}),
  };
}
