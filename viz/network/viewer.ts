import type { Point } from '../../src/networks/layout/shapes';
import { Observable, Store } from '../observable';
import type { Page } from '../page/page';
import { type Choices, NO_PICK } from './choices';
import { type Look, lookOf } from './look';
import type { ViewedNetwork } from './network';
import type { Scene } from './scene';
import { type Visible, visibleOf } from './visible';

/** One network's tab, as its panels and controllers share it. */
export interface Viewer {
  page: Page;
  network: ViewedNetwork;
  choices: Store<Choices>;
  visible: Observable<Visible>;
  look: Observable<Look>;
  /** Where each node is. A drag moves one in place, and a new layout replaces them all. */
  positions: Observable<Point[]>;
  /** Some nodes were dragged, or have joined the picture, since it was laid out. */
  isRearranged: boolean;
  /** Layouts are wide, so on an upright screen they are turned on their side. */
  isUpright: boolean;
  hovered: Observable<number | undefined>;
  /** Changes when the camera should go to what is picked. */
  summons: Observable<object>;
  /** Changes when `network` and the page's data have been replaced by a later state. */
  replaced: Observable<object>;
}

export const oriented = ({ x, y }: Point, isUpright: boolean): Point => (isUpright ? { x: y, y: x } : { x, y });

export function createViewer(page: Page, network: ViewedNetwork, initial: Choices): Viewer {
  const choices = new Store(initial);
  const visible = new Observable(visibleOf(network, initial));
  const currentLook = (): Look => lookOf(page.data, network, choices.value, visible.value, page.theme.value);
  const look = new Observable(currentLook());
  choices.onChange(() => visible.set(visibleOf(network, choices.value)));
  choices.onChange(page.remember);
  visible.onChange(() => look.set(currentLook()));
  page.theme.onChange(() => look.set(currentLook()));
  const isUpright = innerHeight > 1.2 * innerWidth;
  const positions = new Observable(network.nodes.map((node) => oriented(node, isUpright)));
  const hovered = new Observable<number | undefined>(undefined);
  return {
    page,
    network,
    choices,
    visible,
    look,
    positions,
    isRearranged: network.hasAdditions ?? false,
    isUpright,
    hovered,
    summons: new Observable({}),
    replaced: new Observable({}),
  };
}

export const sceneOf = ({ page, network, choices, visible, look, positions, isRearranged }: Viewer): Scene => ({
  data: page.data,
  network,
  choices: choices.value,
  visible: visible.value,
  look: look.value,
  positions: positions.value,
  isRearranged,
});

/** Makes a choice from a list, where the reader cannot see what it is about, and so sends the camera there. */
export function chooseAndShow({ choices, hovered, summons }: Viewer, change: Partial<Choices>): void {
  hovered.set(undefined);
  choices.update(change);
  summons.set({});
}

/** An ego view ends only for a node that is outside it. */
export function pickNode(viewer: Viewer, node: number): void {
  const { choices, visible } = viewer;
  const putAway = choices.value.putAway.filter((other) => other !== node);
  const ego = visible.value.isShown[node] ? choices.value.ego : undefined;
  chooseAndShow(viewer, { ...NO_PICK, node, putAway, ego });
}

export function pickKey(viewer: Viewer, key: string): void {
  const node = viewer.network.nodes.findIndex((facts) => facts.key === key);
  if (node >= 0) pickNode(viewer, node);
}
