// What is worth a label, wherever the camera is.
import { groupColour, groupsOf } from './groups';
import type { Scene } from './scene';

const NAMED_COMMUNITIES = 8;
const FEW_NODES = 100;
/** A group is named if it has this many nodes, and in large letters if it also has this share of those shown. */
const SIZEABLE = { nodes: 3, share: 1 / 60 };
/** A group's label looks for room among a sample of this many of its own nodes, and of all the nodes. */
const SAMPLED = { members: 100, nodes: 800 };

const sampleOf = (nodes: readonly number[], most: number): number[] =>
  nodes.filter((_node, rank) => rank % Math.ceil(nodes.length / most) === 0);

export interface GroupToLabel {
  text: string;
  colour: string;
  isLarge: boolean;
  members: ReadonlySet<number>;
  /** Members that stand for them all. */
  sample: number[];
}

export interface LabelPlan {
  /** Those that are named first, and in bold. */
  leaders: ReadonlySet<number>;
  /** In the order in which they are named. */
  nodes: number[];
  /** All that are shown and not faded, the largest first. */
  bySize: number[];
  faded: number[];
  groups: GroupToLabel[];
  /** Nodes that stand for all that are shown. */
  sample: number[];
}

/** The communities, teams or categories that the colours stand for. None is named while something is picked, as only its neighbours matter then. */
function groupsToLabel({ data, network, choices, visible, look }: Scene, leastNodes: number): GroupToLabel[] {
  if (visible.lit || network.id === 'games' || choices.colour === 'sentiment') return [];
  return groupsOf(network, choices.colour, data.teams).groups.flatMap(({ group, name, members }) => {
    const shown = members.filter((node) => visible.isShown[node]);
    const colour = groupColour(group, choices.colour, look.palette);
    if (colour === look.palette.otherGroups || shown.length < SIZEABLE.nodes) return [];
    const isLarge = shown.length >= leastNodes;
    return { text: name, colour, isLarge, members: new Set(shown), sample: sampleOf(shown, SAMPLED.members) };
  });
}

/** Teams, or else the largest node of each sizeable community, come first, so that no cluster goes unnamed. */
export function planLabels(scene: Scene): LabelPlan {
  const { nodes, id, edgesAt } = scene.network;
  const { radii, isLit } = scene.look;
  const ranked = [...nodes.keys()]
    .filter((node) => scene.visible.isShown[node] && isLit(node))
    .sort((a, b) => radii[b] - radii[a] || edgesAt[b].length - edgesAt[a].length);
  const communities = new Map<number, number[]>();
  for (const node of ranked) {
    const members = communities.get(nodes[node].community) ?? [];
    members.push(node);
    communities.set(nodes[node].community, members);
  }
  const leastNodes = Math.max(SIZEABLE.nodes, SIZEABLE.share * ranked.length);
  const sizeable = [...communities.values()].filter((members) => members.length >= leastNodes);
  const leaders =
    id === 'games'
      ? ranked.filter((node) => nodes[node].kind === 'Team')
      : sizeable.slice(0, NAMED_COMMUNITIES).map(([leader]) => leader);
  const games = ranked.filter((node) => nodes[node].kind === 'Game');
  // A bare id tells a reader nothing, so in a large picture only the leaders show theirs.
  const isWorthNaming = (node: number): boolean =>
    ranked.length <= FEW_NODES || !/^\d{5,}$/.test(scene.network.names[node]);
  return {
    leaders: new Set(leaders.filter(isWorthNaming)),
    nodes: [...new Set([...leaders, ...games, ...ranked.filter(isWorthNaming)])],
    bySize: ranked,
    faded: [...nodes.keys()].filter((node) => scene.visible.isShown[node] && !isLit(node)),
    groups: groupsToLabel(scene, leastNodes),
    sample: sampleOf(ranked, SAMPLED.nodes),
  };
}
