import { neighbourCounts } from '../../networks/camps/neighbours';
import type { CampOptions } from '../../networks/camps/options';
import { CAMP_OPTIONS, leastCampSize } from '../../networks/camps/options';
import { NO_GROUP } from '../../networks/find-groups';
import { groupLabels } from '../../networks/mentions/group-labels';
import { foundGroups } from '../../networks/mentions/groups';
import type { LinkOptions } from '../../networks/mentions/links';
import { LINK_OPTIONS } from '../../networks/mentions/links';
import { mentionNetwork } from '../../networks/mentions/mention-network';
import type { Network } from '../../networks/network';
import { placesWhere } from '../../networks/network';
import { byScore } from '../../networks/ranking';
import type { QuestionContext } from '../../scope/context';
import type { Question } from '../question';

export interface CampsOptions extends CampOptions, Pick<LinkOptions, 'kinds'> {
  /** Give a row for each account. */
  members?: boolean;
}

export interface CampRow {
  /** 1 is the larger. */
  camp: number;
  /** Only with `members`, which gives none of the fields below. */
  user?: string;
  users?: number;
  /** The linked pairs within the camp. */
  inside?: number;
  /** The linked pairs with an account in each camp, and so the same in both rows. */
  across?: number;
  /** The account, and perhaps the hashtag and the words, that set it apart. */
  label?: string;
}

/** By camp, and then by name. */
function memberRows(network: Network, campOf: Int32Array): CampRow[] {
  const members = Array.from(placesWhere(network.order, (node) => campOf[node] !== NO_GROUP));
  const firstCampHighest = campOf.map((camp) => -camp);
  return members
    .sort(byScore(network, firstCampHighest))
    .map((node) => ({ user: network.labels[node], camp: campOf[node] + 1 }));
}

function campTotals(network: Network, campOf: Int32Array): { users: number; inside: number; across: number }[] {
  const { inside, across } = neighbourCounts(network, campOf);
  return [0, 1].map((camp) => {
    const members = placesWhere(network.order, (node) => campOf[node] === camp);
    const total = (counts: Int32Array): number => members.reduce((sum, node) => sum + counts[node], 0);
    return { users: members.length, inside: total(inside) / 2, across: total(across) };
  });
}

/** The search always gives two camps, so it says where the network did not. */
function warnOfForcedSplit(
  context: QuestionContext,
  totals: ReturnType<typeof campTotals>,
  options: CampOptions,
): void {
  const [larger, smaller] = totals;
  const least = leastCampSize(larger.users + smaller.users, options);
  const loose = totals.findIndex(({ inside, across }) => inside < across);
  if (loose >= 0) {
    context.warn(`Camp ${loose + 1} has fewer pairs inside than across: no split into two close camps was found.`);
  } else if (smaller.users === least && larger.users > least + 1) {
    context.warn('Camp 2 is as small as --balance allows, so that limit decided its size. Try another --balance.');
  }
}

/** The two sides of a network, with few links between them. */
export const mentionsCamps: Question<CampsOptions, CampRow> = {
  options: {
    members: { type: 'boolean', summary: 'List each account with its camp.' },
    ...CAMP_OPTIONS,
    kinds: LINK_OPTIONS.kinds,
  },
  columns: ({ members }) =>
    members ? ['user', 'camp'] : ['camp', { name: 'users', bar: true }, 'inside', 'across', 'label'],

  reads: ['links', 'hashtags', 'text'],
  async ask(context, options) {
    const network = await mentionNetwork(context, options);
    const camps = await foundGroups(context, network, 'camp', options);
    if (camps.names.length === 0) return [];
    const totals = campTotals(network, camps.groupOf);
    warnOfForcedSplit(context, totals, options);
    if (options.members) return memberRows(network, camps.groupOf);
    const labels = await groupLabels(context, network, camps, [0, 1]);
    return totals.map((total, camp) => ({ camp: camp + 1, ...total, label: labels.get(camp) }));
  },
};
