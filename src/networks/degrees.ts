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

export function degrees({ names, order, size, sources, targets, weights }: IndexedNetwork): Degrees[] {
  const [ins, outs, received, sent] = Array.from({ length: 4 }, () => new Int32Array(order));
  for (let edge = 0; edge < size; edge++) {
    outs[sources[edge]]++;
    sent[sources[edge]] += weights[edge];
    ins[targets[edge]]++;
    received[targets[edge]] += weights[edge];
  }
  return names.map((_name, i) => ({ inDegree: ins[i], outDegree: outs[i], received: received[i], sent: sent[i] }));
}
