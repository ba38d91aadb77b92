// The visible network, through the writers of the `export` commands.
import type { AttributedGraph, AttributedNode } from '../../src/output/export/attributed-graph';
import { gexf } from '../../src/output/export/formats/gexf';
import { edgeTable } from '../../src/output/export/formats/tables';
import type { Viewer } from '../network/viewer';
import { placesOf } from '../network/visible';
import { FIGURES } from '../network/wording';
import { saveText } from './save';

function visibleNodes({ page, network, visible, positions, look }: Viewer): AttributedNode[] {
  return placesOf(visible.value.isShown).map((node) => {
    const { label, kind, figures, community, sentiment, team } = network.nodes[node];
    const measured = Object.fromEntries(network.figures.map((figure, i) => [figure, figures[i]]));
    const drawn = { ...positions.value[node], size: look.value.radii[node], colour: look.value.colours[node] };
    return { id: label, label, kind, ...measured, community, sentiment, team: page.data.teams[team ?? -1], ...drawn };
  });
}

function visibleGraph(viewer: Viewer): AttributedGraph {
  const { network, visible } = viewer;
  const { weights } = visible.value;
  const figures = network.figures.map((figure) => [figure, FIGURES[figure].isShare ? 'float' : 'integer'] as const);
  return {
    isDirected: network.isDirected,
    nodeAttributes: {
      ...(network.id === 'games' && { kind: 'string' }),
      ...Object.fromEntries(figures),
      community: 'integer',
      sentiment: 'float',
      team: 'string',
    },
    edgeAttributes: {},
    nodes: async () => visibleNodes(viewer),
    edges: placesOf(weights).map((edge) => {
      const [source, target] = network.edges[edge];
      return { source: network.nodes[source].label, target: network.nodes[target].label, weight: weights[edge] };
    }),
  };
}

/** Gephi then opens the picture as the page has it. */
function appearance({ x, y, size, colour }: AttributedNode): string {
  const [r, g, b] = String(colour)
    .match(/\w\w/g)!
    .map((hex) => parseInt(hex, 16));
  return `<viz:color r="${r}" g="${g}" b="${b}"/><viz:position x="${x}" y="${y}" z="0"/><viz:size value="${size}"/>`;
}

export const saveEdgeList = (viewer: Viewer): void =>
  saveText(`${viewer.network.id}.csv`, 'text/csv', edgeTable('csv', visibleGraph(viewer)));

export const saveGexf = (viewer: Viewer): void =>
  saveText(
    `${viewer.network.id}.gexf`,
    'application/xml',
    gexf(visibleGraph(viewer), visibleNodes(viewer), appearance),
  );
