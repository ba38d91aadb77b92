import { unweightedLevel } from '../communities/level';
import type { Network } from '../network';
import { seededRandom } from '../random';
import { bisect } from './bisect';
import type { CampOptions } from './options';
import { leastCampSize } from './options';

/** Each node's camp in a simple, connected network. 0 is the larger, or of two equal ones that with the first node. */
export function campsOf(part: Network, options: CampOptions): Uint8Array {
  const { sideOf } = bisect(unweightedLevel(part), leastCampSize(part.order, options), seededRandom());
  const withFirst = sideOf.filter((side) => side === sideOf[0]).length;
  const larger = withFirst >= part.order / 2 ? sideOf[0] : 1 - sideOf[0];
  return sideOf.map((side) => (side === larger ? 0 : 1));
}
