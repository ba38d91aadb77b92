import type { IndexedNetwork } from './network';

export interface Degrees {
  /** Distinct users who link to this one. */
  inDegree: number;
  /** Distinct users that this one links to. */
  outDegree: number;
  /** Links, repeats included. */
  received: number;
  sent: number;
}

export const noDegrees = (): Degrees => ({ inDegree: 0, outDegree: 0, received: 0, sent: 0 });

export function degrees({ names, sources, targets, weights }: IndexedNetwork): Degrees[] {
  const all = names.map(noDegrees);
  weights.forEach((weight, edge) => {
    const [source, target] = [all[sources[edge]], all[targets[edge]]];
    source.outDegree++;
    source.sent += weight;
    target.inDegree++;
    target.received += weight;
  });
  return all;
}
