import { element, iconButton } from '../element';
import { NO_PICK } from '../network/choices';
import type { Viewer } from '../network/viewer';
import { edgeDetails } from './edge-details';
import { nodeDetails } from './node-details';
import { refill } from './rows';

function contentOf(viewer: Viewer): (HTMLElement | string)[] {
  const { network, choices } = viewer;
  const { node, edge } = choices.value;
  const name = (place: number): HTMLElement => element('bdi', {}, network.names[place]);
  const title = (...parts: (HTMLElement | string)[]): HTMLElement =>
    element(
      'div',
      { class: 'details-title' },
      element('h2', {}, ...parts),
      iconButton('Close', 'M5 5l10 10M15 5L5 15', () => choices.update(NO_PICK)),
    );
  if (node !== undefined) return [title(name(node)), ...nodeDetails(viewer, node)];
  if (edge === undefined) return [];
  const { source, target } = network.edges[edge];
  return [title(name(source), network.isDirected ? ' → ' : ' and ', name(target)), ...edgeDetails(viewer, edge)];
}

/** The node or the edge that is picked. While it shows, it covers the panels after it. */
export function detailsPanel(viewer: Viewer): HTMLElement {
  const panel = element('section', { class: 'details', 'aria-label': 'Details', tabindex: '-1', hidden: '' });
  viewer.look.onChange(() => refill(panel, ...contentOf(viewer)));
  let shownTitle = '';
  viewer.choices.onChangeOf(['node', 'edge'], ({ node, edge }) => {
    // In a network that has grown, the same node has another number.
    const title = panel.querySelector('h2')?.textContent ?? '';
    if (title === shownTitle) return;
    shownTitle = title;
    const column = panel.parentElement!;
    // The row that was pressed is about to be hidden, and would take the keyboard's place on the page with it.
    const heldKeyboard = column.contains(document.activeElement);
    panel.hidden = node === undefined && edge === undefined;
    column.scrollTo(0, 0);
    if (heldKeyboard) (panel.hidden ? column.querySelector('button') : panel)?.focus({ preventScroll: true });
  });
  return panel;
}
