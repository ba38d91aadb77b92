import type { QuestionContext } from '../../scope/context';
import { communityLabel, describeCommunities } from '../communities/describe';
import type { Network } from '../network';
import type { Grouping } from './groups';

/** What sets each of the `wanted` camps or communities apart, as in `Arsenal, #coyg`. */
export async function groupLabels(
  context: QuestionContext,
  network: Network,
  { groupOf, names, origin }: Grouping,
  wanted: readonly number[],
): Promise<Map<number, string>> {
  if (wanted.length === 0) return new Map();
  if (origin) {
    const unlabelled = wanted.filter((group) => !origin.labels.has(group));
    const labels = await groupLabels(origin.context, origin.network, origin.grouping, unlabelled);
    for (const [group, label] of labels) origin.labels.set(group, label);
    return origin.labels;
  }
  // Communities are numbered from 1, and groups from 0.
  const partition = { communityOf: groupOf.map((group) => group + 1), count: names.length };
  const communities = wanted.map((group) => group + 1);
  const described = await describeCommunities(context, network, partition, communities);
  const labels = described.map(({ distinctive }) =>
    communityLabel(network.labels[distinctive.user], distinctive.hashtag, distinctive.words),
  );
  return new Map(wanted.map((group, place) => [group, labels[place]]));
}
