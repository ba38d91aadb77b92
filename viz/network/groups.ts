// The ways to colour a network. Each sorts the nodes into numbered groups, which the legend lists.
import { classOf, DEFAULT_THRESHOLD } from '../../src/analysis/sentiment/classes';
import type { PageData, PageNode } from '../../src/output/page/page-data';
import type { Palette } from '../palette';
import type { ViewedNetwork } from './network';

type OwnColouring = 'community' | 'camp' | 'sentiment' | 'team';
/** `category0` is the first of the network's categories. */
export type Colouring = OwnColouring | `category${number}`;

const NO_GROUP = -1;
/** The classes of `sentiment`, in the order of the palette. */
const SENTIMENTS = [
  { id: 'negative', name: 'Negative', range: `−${DEFAULT_THRESHOLD} and below` },
  { id: 'neutral', name: 'Neutral', range: `between −${DEFAULT_THRESHOLD} and +${DEFAULT_THRESHOLD}` },
  { id: 'positive', name: 'Positive', range: `+${DEFAULT_THRESHOLD} and above` },
];
const LISTED = { communities: 8, others: 24 };
const NAMED_MEMBERS = 3;

interface ColouringWords {
  title: string;
  legend: string;
  /** Ends the sentence "Colours are…". */
  meaning: string;
}

const COLOURINGS: Record<OwnColouring, ColouringWords> = {
  community: { title: 'Community', legend: 'Communities', meaning: 'communities' },
  camp: { title: 'Camp', legend: 'Camps', meaning: 'camps' },
  sentiment: { title: 'Sentiment', legend: 'Sentiment', meaning: 'the mean sentiment of their tweets' },
  team: { title: 'Team', legend: 'Teams', meaning: 'the teams that their tweets are most about' },
};

export const CAMP_CAUTION = 'Any network can be split in two, so camps alone are no evidence of a disagreement.';

const COORDINATED_GROUPS: ColouringWords = { title: 'Group', legend: 'Groups', meaning: 'groups' };

const isOwn = (colouring: Colouring): colouring is OwnColouring => colouring in COLOURINGS;
const categoryPlace = (colouring: Colouring): number => Number(colouring.slice('category'.length));

const ownColouringsOf = ({ nodes }: ViewedNetwork): OwnColouring[] =>
  (Object.keys(COLOURINGS) as OwnColouring[]).filter((own) => nodes.some((node) => node[own] !== undefined));

/** No two colourings of a network have the same title. */
export function wordsOfColouring(network: ViewedNetwork, colouring: Colouring): ColouringWords {
  const { categories, hasCoordinatedGroups } = network;
  if (colouring === 'community' && hasCoordinatedGroups) return COORDINATED_GROUPS;
  if (isOwn(colouring)) return COLOURINGS[colouring];
  const place = categoryPlace(colouring);
  const { name } = categories[place];
  const isSameName = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  const earlierTwins = categories.slice(0, place).filter((other) => isSameName(other.name)).length;
  const origin = ownColouringsOf(network).some(isSameName) ? ' in the file' : '';
  const distinct = `${name}${origin}${earlierTwins > 0 ? ` ${earlierTwins + 1}` : ''}`;
  const title = distinct.charAt(0).toUpperCase() + distinct.slice(1);
  return { title, legend: title, meaning: `each account’s ${distinct}` };
}

export const colouringsOf = (network: ViewedNetwork): Colouring[] => [
  ...network.categories.map((_category, place): Colouring => `category${place}`),
  ...ownColouringsOf(network),
];

export function groupOf({ community, camp, sentiment, team, categories }: PageNode, colouring: Colouring): number {
  if (!isOwn(colouring)) return categories?.[categoryPlace(colouring)] ?? NO_GROUP;
  if (colouring === 'community') return community;
  if (colouring === 'camp') return camp === undefined ? NO_GROUP : camp - 1;
  if (colouring === 'team') return team ?? NO_GROUP;
  return sentiment === undefined
    ? NO_GROUP
    : SENTIMENTS.findIndex(({ id }) => id === classOf(sentiment, DEFAULT_THRESHOLD));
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
  /** For a community or a camp, its size in the whole network. */
  size: number;
}

function communityNamed({ communities }: ViewedNetwork, group: number, leaders: string[]): Partial<Group> {
  const known = communities.find(({ community }) => community === group);
  if (!known) return { name: leaders[0], detail: leaders.slice(1).join(', ') };
  const { label, size, accounts } = known;
  const named = label.split(', ');
  const isUnnamed = (name: string): boolean => !named.includes(name);
  const hashtags = known.hashtags.map((hashtag) => `#${hashtag}`).filter(isUnnamed);
  return { name: label, others: accounts.filter(isUnnamed).join(', '), detail: hashtags.join(' '), size };
}

function campNamed({ campSizes = [], whole }: ViewedNetwork, group: number): Partial<Group> {
  if (group !== NO_GROUP) return { name: `Camp ${group + 1}`, size: campSizes[group] };
  return { name: 'In no camp', size: whole.nodes - campSizes[0] - campSizes[1] };
}

/** The groups that the legend lists, and how many more there are. */
export function groupsOf(
  network: ViewedNetwork,
  colouring: Colouring,
  teams: string[],
): { groups: Group[]; more: number } {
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
      if (!isOwn(colouring)) {
        return { ...entry, name: network.categories[categoryPlace(colouring)].values[group] ?? 'Not given' };
      }
      if (colouring === 'community') return { ...entry, ...communityNamed(network, group, leaders) };
      if (colouring === 'camp') return { ...entry, ...campNamed(network, group) };
      if (colouring === 'team') return { ...entry, name: teams[group] ?? 'No single team' };
      return { ...entry, name: SENTIMENTS[group]?.name ?? 'Not scored', detail: SENTIMENTS[group]?.range ?? '' };
    });
  return { groups, more: all.size - groups.length };
}

/** The palette with the user's own colours in the places of the groups that they name. */
export function withOwnColours(
  palette: Palette,
  data: PageData,
  network: ViewedNetwork,
  colouring: Colouring,
): Palette {
  if (data.colours.length === 0 || colouring === 'sentiment') return palette;
  const groups = [...palette.groups];
  for (const { group, name } of groupsOf(network, colouring, data.teams).groups) {
    const shortName = colouring === 'community' ? name.split(', ')[0] : name;
    const own = data.colours.find((each) => each.name === shortName.toLowerCase());
    if (own && group !== NO_GROUP) groups[colouring === 'community' ? group - 1 : group] = own.colour;
  }
  return { ...palette, groups };
}
