import { compareNames } from '../../src/model/text/order';
import { RANKED_ROWS, type RankedNode } from '../../src/output/page/page-data';
import { button, element } from '../element';
import { isNarrowed } from '../network/choices';
import { pickKey, type Viewer } from '../network/viewer';
import { placesOf } from '../network/visible';
import { figurePlace, figureTitle, formatFigure } from '../network/wording';
import { nodeButton, note, refill } from './rows';

const ROWS = { first: 10, more: 45 };

interface Row extends RankedNode {
  /** Its place on the page, if it has one. */
  node?: number;
}

/** The ranking that the command prints. */
function wholeRanking({ network }: Viewer, figure: number): Row[] {
  const places = new Map(network.nodes.map(({ key, label }, node) => [key ?? label, node]));
  return network.rankings[figure].map((row) => ({ ...row, node: places.get(row.key ?? row.label) }));
}

function visibleRanking({ network, visible }: Viewer, figure: number): Row[] {
  return placesOf(visible.value.isShown)
    .map((node) => ({ node, label: network.nodes[node].label, value: network.nodes[node].figures[figure] }))
    .filter(({ value }) => value > 0)
    .sort((a, b) => b.value - a.value || compareNames(a.label, b.label));
}

/** The name of a node that the picture lacks. Under `serve`, pressing it brings it in. */
function undrawnName(viewer: Viewer, { key, label, kind }: Row): HTMLElement {
  const { explorer } = viewer.page;
  const { id, wording } = viewer.network;
  const name = [element('span', { class: 'swatch hollow' }), element('bdi', { class: 'name' }, wording.sign + label)];
  if (!explorer || key === undefined) return element('span', { class: 'node undrawn' }, ...name);
  const bringIn = async (): Promise<void> => {
    await explorer.expand(id, { key, label, kind }, 'first');
    await viewer.page.openTab(id);
    pickKey(viewer, key);
  };
  return button({ class: 'node' }, () => void explorer.attempt(`Fetching ${label}…`, bringIn), ...name);
}

/** All the nodes or, once the reader hides some, the visible ones, by the figure that sizes them. */
export function rankingPanel(viewer: Viewer): HTMLElement {
  const { network, choices, look } = viewer;
  const panel = element('section', { class: 'ranking', 'aria-label': 'Ranking', tabindex: '-1' });
  let length = ROWS.first;

  const draw = (): void => {
    const place = figurePlace(network, choices.value.size);
    const figure = network.figures[place];
    const isOfVisible = isNarrowed(choices.value);
    const ranked = isOfVisible ? visibleRanking(viewer, place) : wholeRanking(viewer, place);
    const listed = ranked.slice(0, length);
    const rows = listed.map((row) => {
      const bar = element('span', { class: 'bar' });
      bar.style.width = `${(100 * row.value) / ranked[0].value}%`;
      const name = row.node === undefined ? undrawnName(viewer, row) : nodeButton(viewer, row.node);
      const gauge = element('div', { class: 'gauge' }, element('span', {}, bar), formatFigure(figure, row.value));
      return element('tr', {}, element('th', { scope: 'row' }, name), element('td', {}, gauge));
    });
    const titles = element(
      'tr',
      {},
      element('th', { scope: 'col', class: 'heading' }, 'Ranking'),
      element('th', { scope: 'col', class: 'unit' }, figureTitle(figure)),
    );
    const showMore = (): void => {
      length += ROWS.more;
      draw();
    };
    refill(
      panel,
      element('table', {}, element('thead', {}, titles), element('tbody', {}, ...rows)),
      ranked.length > length ? button({ class: 'link' }, showMore, 'Show more') : '',
      isOfVisible ? note('Only those shown, by their figures in the whole network and period.') : '',
      listed.some(({ node }) => node === undefined) ? note('Those with a hollow dot are not in the picture.') : '',
      !isOfVisible && listed.length === RANKED_ROWS ? note(`The page ranks the first ${RANKED_ROWS}.`) : '',
    );
  };
  look.watch(draw);
  return panel;
}
