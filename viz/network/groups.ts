// The ways to colour a network. Each sorts the nodes into numbered groups, which the legend lists.
import type { PageNode } from '../../src/output/page/page-data';
import type { Palette } from '../palette';
import type { Network } from './network';

export type Colouring = 'community' | 'sentiment' | 'team';

const NO_GROUP = -1;
const SENTIMENTS = [
  { below: -0.25, name: 'Very negative', range: 'below −0.25' },
  { below: -0.05, name: 'Negative', range: '−0.25 to −0.05' },
  { below: 0.05, name: 'Neutral', range: '−0.05 to +0.05' },
  { below: 0.25, name: 'Positive', range: '+0.05 to +0.25' },
  { below: Infinity, name: 'Very positive', range: '+0.25 and above' },
];
const LISTED = { communities: 8, others: 24 };
const NAMED_MEMBERS = 3;

/** `meaning` ends the sentence "Colours are…". */
export const COLOURINGS: Record<Colouring, { title: string; legend: string; meaning: string }> = {
  community: { title: 'Community', legend: 'Communities', meaning: 'communities' },
  sentiment: { title: 'Sentiment', legend: 'Sentiment', meaning: 'the mean sentiment of their tweets' },
  team: { title: 'Team', legend: 'Teams', meaning: 'the teams that their tweets are most about' },
};

export const colouringsOf = ({ nodes }: Network): Colouring[] =>
  (Object.keys(COLOURINGS) as Colouring[]).filter((colouring) => nodes.some((node) => node[colouring] !== undefined));

export function groupOf({ community, sentiment, team }: PageNode, colouring: Colouring): number {
  if (colouring === 'community') return community;
  if (colouring === 'team') return team ?? NO_GROUP;
  return sentiment === undefined ? NO_GROUP : SENTIMENTS.findIndex(({ below }) => sentiment < below);
}

export function groupColour(group: number, colouring: Colouring, palette: Palette): string {
  if (colouring === 'sentiment') return palette.sentiments[group] ?? palette.rule;
  return palette.groups[colouring === 'community' ? group - 1 : group] ?? palette.otherGroups;
}

/** A game belongs to two teams, so it has the colour of neither. */
export const nodeColour = (node: PageNode, colouring: Colouring, palette: Palette): string =>
  node.kind === 'Game' && colouring === 'team'
    ? palette.quiet
    : groupColour(groupOf(node, colouring), colouring, palette);

export interface Group {
  group: number;
  name: string;
  /** Further accounts, after the one that names it. */
  others?: string;
  detail: string;
  /** Those on the page, the highest ranked first. */
  members: number[];
  /** For a community, its size in the whole network. */
  size: number;
}

function communityNamed({ communities }: Network, group: number, leaders: string[]): Partial<Group> {
  const known = communities.find(({ community }) => community === group);
  if (!known) return { name: leaders[0], detail: leaders.slice(1).join(', ') };
  const names = [...known.accounts, ...known.hashtags.map((hashtag) => `#${hashtag}`)];
  const [name, ...others] = names;
  const accounts = others.slice(0, known.accounts.length - 1);
  const hashtags = others.slice(known.accounts.length - 1);
  return known.accounts.length > 0
    ? { name, others: accounts.join(', '), detail: hashtags.join(' '), size: known.size }
    : { name, detail: others.join(' '), size: known.size };
}

/** The groups that the legend lists, and how many more there are. */
export function groupsOf(network: Network, colouring: Colouring, teams: string[]): { groups: Group[]; more: number } {
  const all = new Map<number, number[]>();
  network.nodes.forEach((node, place) => {
    const group = groupOf(node, colouring);
    if (!all.get(group)?.push(place)) all.set(group, [place]);
  });
  const order = (group: number): number => (group === NO_GROUP ? Number.MAX_SAFE_INTEGER : group);
  const groups = [...all]
    .sort(([a], [b]) => order(a) - order(b))
    .slice(0, colouring === 'community' ? LISTED.communities : LISTED.others)
    .map(([group, members]): Group => {
      const leaders = members
        .filter((member) => colouring !== 'team' || (network.nodes[member].kind ?? 'Hashtag') === 'Hashtag')
        .slice(0, NAMED_MEMBERS)
        .map((member) => network.names[member]);
      const entry = { group, members, size: members.length, name: '', detail: leaders.join(', ') };
      if (colouring === 'community') return { ...entry, ...communityNamed(network, group, leaders) };
      if (colouring === 'team') return { ...entry, name: teams[group] ?? 'No single team' };
      return { ...entry, name: SENTIMENTS[group]?.name ?? 'Not scored', detail: SENTIMENTS[group]?.range ?? '' };
    });
  return { groups, more: all.size - groups.length };
}
