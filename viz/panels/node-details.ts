import { NO_COMMUNITY } from '../../src/output/page/page-data';
import { button, element } from '../element';
import { allTweets, expandButton, profileSection } from '../explorer/details';
import { countsPart, isNarrowed, NO_PICK } from '../network/choices';
import { partPhrase } from '../network/chosen-part';
import { wordsOfColouring } from '../network/groups';
import { otherEnd } from '../network/network';
import { chooseAndShow, sceneOf, type Viewer } from '../network/viewer';
import { figureTitle, formatFigure } from '../network/wording';
import { counted, formatCount, formatSigned } from '../numbers';
import { groupChart, groupChartSection } from './group-chart';
import { pathSearch } from './node-search';
import { andMore, cellList, figureList, heading, listOf, nodeButton, note, segments } from './rows';
import { sampleList } from './samples';

const LISTED_NEIGHBOURS = 6;

function figuresOf({ page, network }: Viewer, node: number): HTMLElement {
  const { figures, community, camp, sentiment, team, categories } = network.nodes[node];
  const rows = network.figures.map((figure, i): [string, string] => [
    figureTitle(figure),
    formatFigure(figure, figures[i]),
  ]);
  network.categories.forEach(({ values }, i) => {
    rows.push([wordsOfColouring(network, `category${i}`).title, values[categories?.[i] ?? -1] ?? 'Not given']);
  });
  rows.push([wordsOfColouring(network, 'community').title, `No. ${community}`]);
  if (camp !== undefined) rows.push(['Camp', `No. ${camp}`]);
  if (sentiment !== undefined) rows.push(['Sentiment', formatSigned(sentiment)]);
  const list = figureList(rows);
  const affinity =
    team === undefined || network.nodes[node].kind === 'Team'
      ? ''
      : `Its tweets are most about ${page.data.teams[team]}.`;
  return element('div', {}, list, affinity && note(affinity));
}

const DEPTHS = new Map([
  [undefined, 'Whole network'],
  [1, '1 step away'],
  [2, '2 steps away'],
]);

/** In the ego view of another node no button is pressed, and a number of steps moves the view to this one. */
function egoButtons(viewer: Viewer, node: number): (HTMLElement | string)[] {
  const { ego } = viewer.choices.value;
  const isAroundAnother = ego !== undefined && ego.centre !== node;
  const choose = (depth: number | undefined): void =>
    chooseAndShow(viewer, { ego: depth === undefined ? undefined : { centre: node, depth }, to: undefined });
  return [
    segments('Ego view', DEPTHS, isAroundAnother ? NaN : ego?.depth, choose),
    isAroundAnother ? note(`Shown: within ${counted(ego.depth, 'step')} of ${viewer.network.names[ego.centre]}.`) : '',
  ];
}

/** A node's figures are not worked out anew for the reader's choices, while its lists follow them. */
function extentNote(viewer: Viewer): HTMLElement | string {
  const choices = viewer.choices.value;
  if (!isNarrowed(choices)) return '';
  const lists = countsPart(choices)
    ? `The lists below are ${partPhrase(sceneOf(viewer), viewer.page.clock)}`
    : 'Only visible neighbours are listed';
  return note(`The figures above are of the whole network and period. ${lists}.`);
}

function actions(viewer: Viewer, node: number): HTMLElement {
  const { page, choices } = viewer;
  const putAway = (): void => {
    const { ego, putAway: before } = choices.value;
    choices.update({ ...NO_PICK, putAway: [...before, node], ego: ego?.centre === node ? undefined : ego });
  };
  return element(
    'p',
    { class: 'actions' },
    page.explorer ? expandButton(viewer, page.explorer, node) : '',
    button({ class: 'link', title: 'Hide it from the picture' }, putAway, 'Put away'),
  );
}

/** The weight of an edge, which opens the edge when pressed. */
function weightButton(viewer: Viewer, edge: number): HTMLElement {
  const { network, visible } = viewer;
  const { source, target } = network.edges[edge];
  const weight = visible.value.weights[edge];
  const name = `${counted(weight, network.wording.unit)}: ${network.names[source]} and ${network.names[target]}`;
  const open = (): void => chooseAndShow(viewer, { ...NO_PICK, edge });
  return button({ class: 'count link', 'aria-label': name, title: 'Show this connection' }, open, formatCount(weight));
}

function pathList(viewer: Viewer): HTMLElement | string {
  const { network, choices, visible } = viewer;
  const { to } = choices.value;
  const { path } = visible.value;
  if (to === undefined) return '';
  const clear = button({ class: 'link' }, () => chooseAndShow(viewer, { to: undefined }), 'Clear the path');
  const content = path
    ? [
        heading('Path', counted(path.edges.length, 'step'), 'h3'),
        listOf(
          path.nodes.map((node, i) => [nodeButton(viewer, node), i > 0 ? weightButton(viewer, path.edges[i - 1]) : '']),
        ),
        path.isAgainstDirection
          ? note('No path follows the mentions all the way, so this one ignores their direction.')
          : '',
      ]
    : [heading('Path', '', 'h3'), note(`No path leads to ${network.names[to]} in the visible network.`)];
  return element('section', { class: 'neighbours', 'aria-label': 'Path' }, ...content, clear);
}

function neighbourList(viewer: Viewer, title: string, node: number, edges: number[]): HTMLElement | string {
  if (edges.length === 0) return '';
  const { network } = viewer;
  const rows = edges
    .slice(0, LISTED_NEIGHBOURS)
    .map((edge) => [nodeButton(viewer, otherEnd(network, edge, node)), weightButton(viewer, edge)]);
  return element(
    'section',
    { class: 'neighbours', 'aria-label': title },
    heading(title, `${network.wording.unit}s`, 'h3'),
    listOf(rows),
    andMore(edges.length - rows.length, ' in the picture'),
  );
}

export function nodeDetails(viewer: Viewer, node: number): (HTMLElement | string)[] {
  const { network, visible } = viewer;
  const { weights } = visible.value;
  const edges = network.edgesAt[node]
    .filter((edge) => weights[edge] > 0)
    .sort((a, b) => weights[b] - weights[a] || otherEnd(network, a, node) - otherEnd(network, b, node));
  const withEnd = (end: 'source' | 'target'): number[] => edges.filter((edge) => network.edges[edge][end] === node);
  const neighbours = network.isDirected
    ? [
        neighbourList(viewer, network.wording.neighbours?.in ?? 'Mentioned by', node, withEnd('target')),
        neighbourList(viewer, network.wording.neighbours?.out ?? 'Mentions', node, withEnd('source')),
      ]
    : [neighbourList(viewer, 'Appears with', node, edges)];
  const { explorer } = viewer.page;
  const { community, actionTimes, attributes } = network.nodes[node];
  const isOutside = community === NO_COMMUNITY;
  return [
    explorer ? profileSection(viewer, explorer, node) : '',
    isOutside ? note('It has no connection in this network.') : figuresOf(viewer, node),
    cellList(attributes),
    extentNote(viewer),
    actionTimes ? groupChartSection(...groupChart(viewer, community, node)) : '',
    actions(viewer, node),
    ...egoButtons(viewer, node),
    pathSearch(viewer, node),
    pathList(viewer),
    ...neighbours,
    explorer
      ? allTweets(viewer, explorer, [node])
      : sampleList(viewer, edges, network.isDirected ? network.nodes[node].label : undefined),
  ];
}
