import type { Edge } from '../../networks/network';
import type { Thinning } from '../../networks/thin';
import type { Several } from '../../model/options';
import { checkCount } from '../../model/options';

/** They apply in this order: `ignore`, `minWeight`, `top`, `minComponent`. Nodes are measured after `ignore` alone. */
export interface NetworkFilters extends Thinning {
  /** Users or hashtags to leave out, such as the one that was searched for. */
  ignore?: Several;
}

export function checkFilters({ minWeight, top, minComponent }: NetworkFilters): void {
  checkCount('--min-weight', minWeight, 0);
  checkCount('--top', top);
  checkCount('--min-component', minComponent, 0);
}

export function withoutNodes<E extends Edge>(edges: E[], names: readonly string[]): E[] {
  const ignored = new Set(names);
  return ignored.size === 0
    ? edges
    : edges.filter(({ source, target }) => !ignored.has(source) && !ignored.has(target));
}
