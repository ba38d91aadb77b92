import { communityLabel, describeCommunities } from '../../../networks/communities/describe';
import type { PageContext } from '../page-context';
import { hashtagName } from '../page-context';
import type { NodeFacts, PageCommunity } from '../page-data';
import type { MeasuredNetwork } from './measured-network';

const NAMES_SHOWN = 3;
const MOST_COMMUNITIES = 8;

/** The names that stand for the largest communities on the page. `ranked` are its nodes, the highest first. */
export async function legendOf(
  page: PageContext,
  { whole, partition }: MeasuredNetwork,
  ranked: readonly NodeFacts[],
): Promise<PageCommunity[]> {
  const present = new Set(ranked.map(({ community }) => community));
  const wanted = [...present].sort((a, b) => a - b).slice(0, MOST_COMMUNITIES);
  if (whole.nodeKind === 'Hashtag') {
    return wanted.map((community) => {
      const members = ranked.filter((node) => node.community === community);
      const hashtags = members.slice(0, NAMES_SHOWN).map(({ label }) => label);
      const size = partition.communityOf.filter((own) => own === community).length;
      return { community, size, label: `#${hashtags[0]}`, accounts: [], hashtags };
    });
  }
  if (whole.nodeKind !== 'User' || wanted.length === 0) return [];

  const accountName = (node: number): string => page.anonymizer?.account(whole.labels[node]) ?? whole.labels[node];
  const described = await describeCommunities(page.context, whole, partition, wanted);
  return described.map(({ size, topUsers, topHashtags, distinctive: { user, hashtag, words } }, place) => ({
    community: wanted[place],
    size,
    // A word may be somebody's name.
    label: communityLabel(accountName(user), hashtag && hashtagName(page, hashtag), page.anonymizer ? [] : words),
    accounts: topUsers.map(accountName),
    hashtags: topHashtags.map((name) => hashtagName(page, name)),
  }));
}
