import type { Disc } from '../../src/networks/layout/shapes';
import type { LayoutJob } from '../layout-worker';
import { oriented, type Viewer } from '../network/viewer';
import { placesOf } from '../network/visible';

declare const LAYOUT_WORKER: string;

function run(job: LayoutJob): Promise<Disc[]> {
  const source = URL.createObjectURL(new Blob([LAYOUT_WORKER], { type: 'text/javascript' }));
  const worker = new Worker(source);
  worker.postMessage(job);
  return new Promise<Disc[]>((resolve, reject) => {
    worker.addEventListener('message', ({ data }: MessageEvent<Disc[]>) => resolve(data));
    worker.addEventListener('error', ({ message }) => reject(new Error(`The layout failed: ${message}`)));
  }).finally(() => {
    worker.terminate();
    URL.revokeObjectURL(source);
  });
}

/** Lays out the visible nodes anew, at their present sizes. Hidden ones go back to their first places. */
export async function layOutAgain(viewer: Viewer, attempt: number): Promise<void> {
  const { network, visible, look, positions, isUpright } = viewer;
  const { isShown, weights } = visible.value;
  const nodes = placesOf(isShown);
  const places = new Map(nodes.map((node, place) => [node, place]));
  const discs = await run({
    discs: nodes.map((node) => ({
      x: 0,
      y: 0,
      size: look.value.radii[node],
      community: network.nodes[node].community,
    })),
    springs: placesOf(weights).map((edge) => {
      const { source, target } = network.edges[edge];
      return [places.get(source)!, places.get(target)!, weights[edge]];
    }),
    network: network.id,
    attempt,
  });
  positions.set(network.nodes.map((first, node) => oriented(discs[places.get(node) ?? -1] ?? first, isUpright)));
  viewer.isRearranged = false;
  viewer.summons.set({});
}
