import { button, element } from '../element';
import type { Viewer } from '../network/viewer';
import { placesOf } from '../network/visible';
import { figurePlace, figureTitle, formatFigure } from '../network/wording';
import { nodeButton, refill } from './rows';

const ROWS = { first: 10, more: 40 };

/** The visible nodes, by the figure that sizes them. */
export function rankingPanel(viewer: Viewer): HTMLElement {
  const { network, choices, visible, look } = viewer;
  const panel = element('section', { class: 'ranking', 'aria-label': 'Ranking', tabindex: '-1' });
  let length = ROWS.first;

  const draw = (): void => {
    const { size } = choices.value;
    const figure = figurePlace(network, size);
    const valueOf = (node: number): number => network.nodes[node].figures[figure];
    const folded = (node: number): string => network.names[node].toLowerCase();
    const ranked = placesOf(visible.value.isShown)
      .filter((node) => valueOf(node) > 0)
      .sort((a, b) => valueOf(b) - valueOf(a) || (folded(a) < folded(b) ? -1 : 1));
    const rows = ranked.slice(0, length).map((node) => {
      const bar = element('span', { class: 'bar' });
      bar.style.width = `${(100 * valueOf(node)) / valueOf(ranked[0])}%`;
      return element(
        'tr',
        {},
        element('th', { scope: 'row' }, nodeButton(viewer, node)),
        element(
          'td',
          {},
          element(
            'div',
            { class: 'gauge' },
            element('span', {}, bar),
            formatFigure(network.figures[figure], valueOf(node)),
          ),
        ),
      );
    });
    const titles = element(
      'tr',
      {},
      element('th', { scope: 'col', class: 'heading' }, 'Ranking'),
      element('th', { scope: 'col', class: 'unit' }, figureTitle(network.figures[figure])),
    );
    const showMore = (): void => {
      length += ROWS.more;
      draw();
    };
    refill(
      panel,
      element('table', {}, element('thead', {}, titles), element('tbody', {}, ...rows)),
      ranked.length > length ? button({ class: 'link' }, showMore, 'Show more') : '',
    );
  };
  look.watch(draw);
  return panel;
}
