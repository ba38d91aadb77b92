import type { Actions } from '../../analysis/coordination/actions';
import { bucketsOf } from '../../analysis/arrays/sorted';
import { louvain } from '../communities/louvain';
import { seededRandom } from '../random';

/** An even sample of this many of an object's accounts is enough to place it. */
const MOST_LINKS_TO_AN_OBJECT = 100;
/** Beyond this many links in all, the samples shrink, which bounds the memory used. */
const MOST_LINKS = 2_000_000;
const LEAST_LINKS_TO_AN_OBJECT = 3;

/**
 * Sorts objects into audiences: the Louvain communities of the network that joins each account to what it acted on.
 * This finds fan bases even where the data does not say who wrote a retweeted tweet.
 */
export function findAudiences(actions: Actions, fellows: Int32Array): Int32Array {
  const links = sampledActions(actions, fellows);
  const nodeOfObject = new Int32Array(actions.objectCount).fill(-1);
  const nodeOfAccount = new Int32Array(actions.accountCount).fill(-1);
  let nodeCount = 0;
  // The two ends of link n are at places 2n and 2n + 1.
  const ends = new Int32Array(2 * links.length);
  links.forEach((action, link) => {
    const object = actions.objectOf[action];
    const account = actions.accountOf[action];
    if (nodeOfObject[object] < 0) nodeOfObject[object] = nodeCount++;
    if (nodeOfAccount[account] < 0) nodeOfAccount[account] = nodeCount++;
    ends[2 * link] = nodeOfObject[object];
    ends[2 * link + 1] = nodeOfAccount[account];
  });

  const { starts, items } = bucketsOf(ends, nodeCount);
  const neighbours = items.map((place) => ends[place % 2 === 0 ? place + 1 : place - 1]);
  const weights = new Float64Array(neighbours.length).fill(1);
  const strengths = new Float64Array(nodeCount).map((_zero, node) => starts[node + 1] - starts[node]);
  const communities = louvain({ starts, neighbours, weights, strengths }, { resolution: 1, random: seededRandom() });
  return nodeOfObject.map((node) => (node < 0 ? -1 : communities[node]));
}

function sampledActions(actions: Actions, fellows: Int32Array): Int32Array {
  // An account or an object with one action joins nothing to anything.
  const isTelling = (action: number): boolean =>
    fellows[action] === 0 &&
    actions.activityOf(actions.accountOf[action]) > 1 &&
    actions.sizeOf(actions.objectOf[action]) > 1;
  const counts = new Int32Array(actions.objectCount);
  for (let action = 0; action < actions.count; action++) {
    if (isTelling(action)) counts[actions.objectOf[action]]++;
  }
  const linksWith = (most: number): number => counts.reduce((sum, count) => sum + Math.min(count, most), 0);
  let most = MOST_LINKS_TO_AN_OBJECT;
  while (most > LEAST_LINKS_TO_AN_OBJECT && linksWith(most) > MOST_LINKS) most = Math.ceil(most * 0.7 - 0.5);

  const sample = new Int32Array(linksWith(most));
  let size = 0;
  for (let object = 0; object < actions.objectCount; object++) {
    let credit = 0;
    for (let action = actions.objectStarts[object]; action < actions.objectStarts[object + 1]; action++) {
      if (!isTelling(action)) continue;
      credit += Math.min(most, counts[object]);
      if (credit < counts[object]) continue;
      credit -= counts[object];
      sample[size++] = action;
    }
  }
  return sample;
}
