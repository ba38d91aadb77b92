import { neighbourCounts } from '../../networks/camps/neighbours';
import type { GroupOptions } from '../../networks/mentions/groups';
import {
  checkGroupOptions,
  groupInRow,
  groupOptions,
  groupsOrCamps,
  warnOfUngrouped,
} from '../../networks/mentions/groups';
import type { LinkOptions } from '../../networks/mentions/links';
import { LINK_OPTIONS } from '../../networks/mentions/links';
import { mentionNetwork } from '../../networks/mentions/mention-network';
import { topNodes } from '../../networks/ranking';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';

export interface BridgeRow {
  user: string;
  /** The name of its group, or the number of its camp or community. */
  group: string | number;
  /** Its neighbours in its own group, whichever way the links run. */
  inside: number;
  /** Its neighbours in other groups. */
  across: number;
}

/** The accounts with the most neighbours in other groups. One with none is not listed. */
export const mentionsBridges: Question<GroupOptions & Pick<LinkOptions, 'kinds'>, BridgeRow> = {
  options: { ...groupOptions('camp'), kinds: LINK_OPTIONS.kinds },
  columns: () => ['user', 'group', 'inside', { name: 'across', bar: true }],
  defaultLimit: RANKING_LENGTH,
  check: (options) => checkGroupOptions(options, 'camp'),

  reads: ['links'],
  async ask(context, options) {
    const network = await mentionNetwork(context, options);
    const grouping = await groupsOrCamps(context, network, options);
    warnOfUngrouped(context, grouping, 'the counts');
    const { inside, across } = neighbourCounts(network, grouping.groupOf);
    const bridges = topNodes(network, across, options.limit).filter((node) => across[node] > 0);
    if (bridges.length === 0 && grouping.names.length > 0)
      context.warn('There is no bridge: no link joins two groups.');
    return bridges.map((node) => ({
      user: network.labels[node],
      group: groupInRow(grouping, grouping.groupOf[node]),
      inside: inside[node],
      across: across[node],
    }));
  },
};
