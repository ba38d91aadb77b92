// The visible network, through the writers of the `export` commands.
import type { PropertyType } from '../../graph-schema/nodes';
import type { AttributeValue } from '../../src/model/edge-list';
import type { Attribute } from '../../src/networks/attribute';
import { Network } from '../../src/networks/network';
import { delimited } from '../../src/output/delimited';
import { gexf } from '../../src/output/export/formats/gexf';
import { edgeTable } from '../../src/output/export/formats/tables';
import type { PageNode } from '../../src/output/page/page-data';
import type { Viewer } from '../network/viewer';
import { placesOf } from '../network/visible';
import { saveText } from './save';

function nodeAttributes({ page, network }: Viewer): Attribute[] {
  const column = (
    name: string,
    type: PropertyType,
    read: (node: PageNode) => AttributeValue | undefined,
  ): Attribute => ({
    name,
    type,
    at: (node) => read(network.nodes[node]) ?? null,
  });
  const own = [
    ...(network.nodes[0]?.kind ? [column('kind', 'string', ({ kind }) => kind)] : []),
    ...network.figures.map(({ id, type }, i) =>
      column(id, type === 'share' ? 'float' : type, (node) => node.figures[i]),
    ),
    column('community', 'integer', ({ community }) => community),
    ...(network.campSizes ? [column('camp', 'integer', ({ camp }) => camp)] : []),
    column('sentiment', 'float', ({ sentiment }) => sentiment),
    column('team', 'string', ({ team }) => page.data.teams[team ?? -1]),
  ];
  const categories = network.categories.map(({ name, values }, i) => {
    const isTaken = own.some((attribute) => attribute.name === name);
    return column(isTaken ? `${name}InFile` : name, 'string', (node) => values[node.categories?.[i] ?? -1]);
  });
  return [...own, ...categories];
}

/** A node's key is its place on the page. */
function visibleNetwork(viewer: Viewer): Network {
  const { nodes, edges, isDirected } = viewer.network;
  const { weights, isShown } = viewer.visible.value;
  const visibleEdges = placesOf(weights);
  const parts = {
    isDirected,
    keepsIsolates: true,
    keys: nodes.map((_node, place) => String(place)),
    labels: nodes.map(({ label }) => label),
    sources: visibleEdges.map((edge) => edges[edge].source),
    targets: visibleEdges.map((edge) => edges[edge].target),
    weights: visibleEdges.map((edge) => weights[edge]),
    nodeAttributes: nodeAttributes(viewer),
  };
  return new Network(parts, (node) => isShown[node]);
}

/** Gephi then opens the picture as the page has it. */
function appearance({ positions, look }: Viewer, node: number): string {
  const { x, y } = positions.value[node];
  const [r, g, b] = look.value.colours[node].match(/\w\w/g)!.map((hex) => parseInt(hex, 16));
  const size = look.value.radii[node];
  return `<viz:color r="${r}" g="${g}" b="${b}"/><viz:position x="${x}" y="${y}" z="0"/><viz:size value="${size}"/>`;
}

export function saveEdgeList(viewer: Viewer): void {
  const { columns, rows } = edgeTable(visibleNetwork(viewer));
  saveText(`${viewer.network.id}.csv`, 'text/csv', delimited('csv', columns, rows));
}

export function saveGexf(viewer: Viewer): void {
  const network = visibleNetwork(viewer);
  const lines = gexf(network, (node) => appearance(viewer, Number(network.keys[node])));
  saveText(`${viewer.network.id}.gexf`, 'application/xml', lines);
}
