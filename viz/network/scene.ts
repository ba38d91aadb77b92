import type { Point } from '../../src/networks/layout/shapes';
import type { PageData } from '../../src/output/page/page-data';
import type { Choices } from './choices';
import type { Look } from './look';
import type { ViewedNetwork } from './network';
import type { Visible } from './visible';

/** A network as it is drawn at one moment. It holds nothing of the browser, so a figure can be made from it anywhere. */
export interface Scene {
  data: PageData;
  network: ViewedNetwork;
  choices: Choices;
  visible: Visible;
  look: Look;
  positions: readonly Point[];
  /** Some positions are not those that the layout gave. */
  isRearranged?: boolean;
}
