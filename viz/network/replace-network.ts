import type { PageData, PageNetwork } from '../../src/output/page/page-data';
import { choicesFromHash, choicesInHash } from './choices';
import { radiiOf } from './look';
import { networkOf, strongestNeighbours } from './network';
import { placeNewcomers } from './place-newcomers';
import type { Viewer } from './viewer';

/** Shows a later state of the same network. What was drawn stays where it is, and the reader's choices hold. */
export function replaceNetwork(viewer: Viewer, data: PageData, later: PageNetwork): void {
  const { page, network, choices, positions } = viewer;
  viewer.hovered.set(undefined);
  const chosen = new URLSearchParams(choicesInHash(network, page.data.time, choices.value));
  const placeOfKey = new Map(network.nodes.map(({ key }, node) => [key, positions.value[node]]));

  // Panels hold on to these objects, so they are changed in place.
  page.data = data;
  Object.assign(network, networkOf(later));
  const kept = choicesFromHash(network, data.time, chosen);
  const known = network.nodes.map(({ key }) => placeOfKey.get(key));
  if (known.includes(undefined)) viewer.isRearranged = true;
  const placed = placeNewcomers(known, radiiOf(network, kept.size), (node) => strongestNeighbours(network, node));
  positions.value.length = 0;
  for (const point of placed) positions.value.push(point);

  choices.set(kept);
  viewer.replaced.set({});
}
