import type { Component, Disc, Spring } from './shapes';

/** The connected parts, largest first. Discs and springs keep their order. */
export function componentsOf(discs: Disc[], springs: Spring[]): Component[] {
  const neighbours = new Map(discs.map((disc) => [disc, [] as Disc[]]));
  for (const { source, target } of springs) {
    neighbours.get(source)!.push(target);
    neighbours.get(target)!.push(source);
  }
  const components: Component[] = [];
  const homes = new Map<Disc, Component>();
  for (const disc of discs) {
    if (!homes.has(disc)) {
      const component: Component = { discs: [], springs: [] };
      components.push(component);
      const reached = new Set([disc]);
      for (const member of reached) {
        homes.set(member, component);
        for (const neighbour of neighbours.get(member)!) reached.add(neighbour);
      }
    }
    homes.get(disc)!.discs.push(disc);
  }
  for (const spring of springs) homes.get(spring.source)!.springs.push(spring);
  return components.sort((a, b) => b.discs.length - a.discs.length);
}
