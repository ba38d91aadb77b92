import { LINK_KINDS, type LinkKind } from '../../graph-schema/link-kinds';
import { button, element } from '../element';
import type { Link } from '../network';
import { counted, formatCount } from '../numbers';
import type { Viewer } from '../state';
import { accountRow, figureList, rowList, swatch } from './rows';

const LISTED_NEIGHBOURS = 8;
const KIND_NOUNS: Record<LinkKind, [one: string, many: string]> = {
  retweet: ['retweet', 'retweets'],
  reply: ['reply', 'replies'],
  quote: ['quote', 'quotes'],
  mention: ['mention', 'mentions'],
  relayed: ['relayed', 'relayed'],
};

const kindsOf = ({ countsByKind }: Link): string =>
  LINK_KINDS.flatMap((kind, index) =>
    countsByKind[index] ? counted(countsByKind[index], ...KIND_NOUNS[kind]) : [],
  ).join(', ');

function neighbourList(viewer: Viewer, title: string, account: string, links: string[]): HTMLElement[] {
  if (links.length === 0) return [];
  const { network } = viewer;
  const rows = links
    .map((link) => ({ neighbour: network.opposite(account, link), figures: network.getEdgeAttributes(link) }))
    .sort((a, b) => b.figures.weight - a.figures.weight || Number(a.neighbour) - Number(b.neighbour))
    .slice(0, LISTED_NEIGHBOURS)
    .map(({ neighbour, figures }) => accountRow(viewer, neighbour, figures.weight, kindsOf(figures)));
  return [rowList(title, 'times', rows, links.length - rows.length)];
}

function accountContent(viewer: Viewer, account: string): HTMLElement[] {
  const { network, focus } = viewer;
  const { label, community, inDegree, outDegree, received, sent, pagerank } = network.getNodeAttributes(account);
  return [
    element(
      'div',
      { class: 'account-title' },
      swatch(community),
      element('h2', {}, element('bdi', {}, label)),
      button({ class: 'close', 'aria-label': 'Close', title: 'Close (Esc)' }, () => focus.set(undefined), '×'),
    ),
    figureList([
      [formatCount(inDegree), 'accounts in'],
      [formatCount(received), 'mentions in'],
      [`${(pagerank * 100).toPrecision(3)}%`, 'PageRank'],
      [formatCount(outDegree), 'accounts out'],
      [formatCount(sent), 'mentions out'],
      [`No. ${community}`, 'community'],
    ]),
    ...neighbourList(viewer, 'Mentioned by', account, network.inEdges(account)),
    ...neighbourList(viewer, 'Mentions', account, network.outEdges(account)),
  ];
}

/** The figures and strongest neighbours of the account in focus. While it shows, it covers the panels after it. */
export function accountPanel(viewer: Viewer): HTMLElement {
  const panel = element('section', { class: 'account', 'aria-label': 'Account', tabindex: '-1' });
  viewer.focus.watch((picked) => {
    const column = panel.parentElement;
    // The row that was pressed is about to go, and would take the keyboard's place on the page with it.
    const heldKeyboard = column?.contains(document.activeElement);
    const wasShown = !panel.hidden;
    panel.hidden = picked?.account === undefined;
    panel.replaceChildren(...(picked?.account === undefined ? [] : accountContent(viewer, picked.account)));
    if (panel.hidden && !wasShown) return;
    column?.scrollTo(0, 0);
    if (heldKeyboard) (panel.hidden ? column?.querySelector('button') : panel)?.focus({ preventScroll: true });
  });
  return panel;
}
