import { restingRadius, runForceAtlas } from './force-atlas';
import { type Component, type Disc, move, type Point, type Spring, sunflower } from './shapes';

/** A community's own links draw it into this share of the radius that gravity alone would leave it. */
const COHESION = 0.4;

interface Community extends Point {
  members: Disc[];
  /** ForceAtlas2's mass: one for each node, and the weight of a spring for each of its ends. */
  mass: number;
  pulls: Map<Community, number>;
}

function communitiesOf({ discs, springs }: Component): Community[] {
  const communities = new Map<number, Community>();
  const of = ({ community }: Disc): Community => {
    if (!communities.has(community)) communities.set(community, { x: 0, y: 0, members: [], mass: 0, pulls: new Map() });
    return communities.get(community)!;
  };
  for (const disc of discs) {
    of(disc).members.push(disc);
    of(disc).mass++;
  }
  for (const { source, target, weight } of springs) {
    const from = of(source);
    const to = of(target);
    from.mass += weight;
    to.mass += weight;
    if (from !== to) from.pulls.set(to, (from.pulls.get(to) ?? 0) + weight);
  }
  return [...communities.values()].sort((a, b) => b.mass - a.mass);
}

/**
 * Lays out the communities as if each were one node, and gathers their members around them, the first in the middle.
 * From there ForceAtlas2 needs few iterations, no random numbers, and never leaves a community in two halves.
 */
export function startByCommunity(component: Component, attempt: number): void {
  const communities = communitiesOf(component);
  const radius = restingRadius(communities.reduce((sum, { mass }) => sum + mass, 0));
  communities.forEach((community, index) =>
    Object.assign(community, sunflower((index + attempt) % communities.length, communities.length, radius)),
  );
  const springs = communities.flatMap((source): Spring<Point>[] => [
    { source, target: source, weight: source.mass / 2 },
    ...[...source.pulls].map(([target, weight]) => ({ source, target, weight })),
  ]);
  if (communities.length > 1) runForceAtlas(communities, springs);
  for (const community of communities) {
    const { members, mass } = community;
    const spread = COHESION * restingRadius(mass);
    members.forEach((member, index) => Object.assign(member, sunflower(index, members.length, spread, attempt)));
    move(members, community);
  }
}
