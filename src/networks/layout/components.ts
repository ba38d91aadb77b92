import { DisjointSets } from '../../analysis/arrays/disjoint-sets';
import { groupBy } from '../../model/lists/group-by';
import type { Component, Disc, Spring } from './shapes';

/** The connected parts, largest first. Discs and springs keep their order. */
export function componentsOf(discs: Disc[], springs: Spring[]): Component[] {
  const places = new Map(discs.map((disc, place) => [disc, place]));
  const sets = new DisjointSets(discs.length);
  for (const { source, target } of springs) sets.join(places.get(source)!, places.get(target)!);
  const partOf = (disc: Disc): number => sets.rootOf(places.get(disc)!);
  const springsIn = groupBy(springs, ({ source }) => partOf(source));
  const components = Array.from(groupBy(discs, partOf), ([part, own]) => ({
    discs: own,
    springs: springsIn.get(part) ?? [],
  }));
  return components.sort((a, b) => b.discs.length - a.discs.length);
}
