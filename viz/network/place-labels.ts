// Where the labels go, on the screen and in a figure alike. No label is over another.
import { type Box, LabelPlacer, type Spot } from '../label-placement';
import { mixed } from '../palette';
import { shortened } from '../text-width';
import { groupLabelPlaces } from './group-label-places';
import type { GroupToLabel, LabelPlan } from './label-plan';
import type { Scene } from './scene';

const FONT_SIZE = { least: 11, most: 18, largeGroup: 17, smallGroup: 13.5 };
/** On a picture narrower than this many pixels, text is smaller by this factor. */
const NARROW = { width: 500, factor: 0.85 };
/** One label for so many square pixels, at most. Hashtags mean nothing without theirs. */
const AREA_PER_LABEL: Record<string, number> = { mentions: 21_000, hashtags: 8500, games: 5000 };
const LEAST_LABELS = 10;
/** Finding room is tried for this many times as many nodes as there can be labels. */
const TRIES_PER_LABEL = 3;
/** Labels keep off circles of this many pixels and more, where they can. */
const AVOIDED_RADIUS = 6;
const LONGEST_LABEL = 40;
/** A group's label has its colour, with this much ink in it so that the pale colours can be read. */
const INK_IN_GROUP_LABEL = 0.3;

export interface TextStyle {
  size: number;
  isBold?: boolean;
  isItalic?: boolean;
  isSerif?: boolean;
}

export interface Surface {
  width: number;
  height: number;
  spotOf: (node: number) => Spot;
  widthOf: (text: string, style: TextStyle) => number;
  /** A part that something else is drawn in. */
  reserved?: Box;
}

export interface Label extends TextStyle {
  text: string;
  colour: string;
  box: Box;
}

class Labeller {
  readonly labels: Label[] = [];
  readonly placer: LabelPlacer;
  private readonly factor: number;

  constructor(
    private readonly scene: Scene,
    private readonly surface: Surface,
  ) {
    this.placer = new LabelPlacer(surface);
    if (surface.reserved) this.placer.block(surface.reserved);
    this.factor = surface.width < NARROW.width ? NARROW.factor : 1;
  }

  /** Whether there was room. */
  nameNode(node: number, isBold: boolean): boolean {
    const { network, look } = this.scene;
    const spot = this.surface.spotOf(node);
    const growth = isBold ? 1.5 + spot.radius / 5 : spot.radius / 10;
    const size = this.factor * Math.min(FONT_SIZE.most, FONT_SIZE.least + growth);
    const style = { size, isBold, isItalic: network.nodes[node].kind === 'Game' };
    const text = shortened(network.names[node], LONGEST_LABEL);
    const box = this.placer.place(spot, this.surface.widthOf(text, style), size + 2);
    if (box) this.labels.push({ ...style, text, box, colour: look.palette.ink });
    return box !== undefined;
  }

  /** A group that is named after a node has its label beside that `namesake`, where it stands for both. */
  nameGroup(group: GroupToLabel, sample: ReadonlyMap<number, Spot>, namesake?: number): void {
    const own = group.sample.map(this.surface.spotOf);
    const others = [...sample].flatMap(([node, spot]) => (group.members.has(node) ? [] : spot));
    const style = {
      size: this.factor * (group.isLarge ? FONT_SIZE.largeGroup : FONT_SIZE.smallGroup),
      isBold: true,
      isSerif: true,
    };
    const text = shortened(group.text, LONGEST_LABEL);
    const width = this.surface.widthOf(text, style);
    const height = style.size + 3;
    const beside = namesake === undefined ? undefined : this.placer.place(this.surface.spotOf(namesake), width, height);
    const box = beside ?? this.placer.takeFirst(groupLabelPlaces(own, others, width, height));
    const colour = mixed(group.colour, this.scene.look.palette.ink, INK_IN_GROUP_LABEL);
    if (box) this.labels.push({ ...style, text, box, colour });
  }
}

/** Names the `ringed` nodes, the groups and the leaders, and then as many of the other nodes in view as there is room for. */
export function placeLabels(scene: Scene, plan: LabelPlan, ringed: readonly number[], surface: Surface): Label[] {
  const { width, height, spotOf } = surface;
  const labeller = new Labeller(scene, surface);
  const areaPerLabel = AREA_PER_LABEL[scene.network.id] ?? AREA_PER_LABEL.mentions;
  const room = Math.max(LEAST_LABELS, Math.round((width * height) / areaPerLabel));
  const candidates: number[] = [];
  for (const node of plan.nodes) {
    if (candidates.length === room * TRIES_PER_LABEL) break;
    const spot = spotOf(node);
    const isInView = spot.x >= 0 && spot.y >= 0 && spot.x <= width && spot.y <= height;
    if (!isInView || ringed.includes(node)) continue;
    candidates.push(node);
    if (spot.radius >= AVOIDED_RADIUS) labeller.placer.avoid(spot);
  }

  let named = 0;
  const nameAll = (nodes: number[], isBold: boolean): void => {
    for (const node of nodes) if (named < room && labeller.nameNode(node, isBold)) named++;
  };
  for (const node of new Set(ringed)) labeller.nameNode(node, true);
  const sample = new Map(plan.groups.length > 0 ? plan.sample.map((node) => [node, spotOf(node)]) : []);
  const namesakes = plan.groups.map(({ text, members }) =>
    candidates.find((node) => members.has(node) && scene.network.names[node] === text.split(', ')[0]),
  );
  plan.groups.forEach((group, place) => labeller.nameGroup(group, sample, namesakes[place]));
  const unnamed = candidates.filter((node) => !namesakes.includes(node));
  nameAll(
    unnamed.filter((node) => plan.leaders.has(node)),
    true,
  );
  nameAll(
    unnamed.filter((node) => !plan.leaders.has(node)),
    false,
  );
  return labeller.labels;
}
