import { shuffledNodes } from '../communities/move-nodes';
import { DisjointSets } from '../../analysis/arrays/disjoint-sets';
import type { Network } from '../network';

interface Piece {
  /** An edge of the piece's spanning tree. */
  treeEdge: number;
  /** The edges outside that tree. The piece stays connected without them. */
  spareEdges: number[];
}

/** The connected pieces, each with a random spanning tree. Those with most spare edges come first. */
function piecesOf({ order, size, sources, targets }: Network, random: () => number): Piece[] {
  const edges = shuffledNodes(size, random);
  const sets = new DisjointSets(order);
  const isSpare = new Uint8Array(size);
  for (const edge of edges) {
    if (sets.rootOf(sources[edge]) === sets.rootOf(targets[edge])) isSpare[edge] = 1;
    else sets.join(sources[edge], targets[edge]);
  }
  const pieces = new Map<number, Piece>();
  for (const edge of edges) {
    const root = sets.rootOf(sources[edge]);
    const piece = pieces.get(root);
    if (!piece) pieces.set(root, { treeEdge: edge, spareEdges: [] });
    else if (isSpare[edge]) piece.spareEdges.push(edge);
  }
  return [...pieces.values()].sort((a, b) => b.spareEdges.length - a.spareEdges.length);
}

/**
 * Joins the pieces of a simple network that was connected before it was rewired, and keeps every degree. Scoring only
 * the largest piece would make a random, sparse network look divided: that piece is denser, and so harder to split.
 */
export function reconnected(network: Network, random: () => number): Network {
  const [{ spareEdges }, ...others] = piecesOf(network, random);
  const sources = network.sources.slice();
  const targets = network.targets.slice();
  for (const piece of others) {
    // The two edges trade an end, which hangs both halves of the piece's tree on what is joined so far.
    const spare = spareEdges.pop()!;
    const ends = random() < 0.5 ? sources : targets;
    const freed = ends[spare];
    ends[spare] = targets[piece.treeEdge];
    targets[piece.treeEdge] = freed;
    for (const edge of piece.spareEdges) spareEdges.push(edge);
  }
  return network.with({ sources, targets });
}
