// Where the labels go, on the screen and in a figure alike. No label is over another, or over a circle that is neither a dot nor faded.
import { type Box, LabelPlacer, type Spot } from '../label-placement';
import { mixed } from '../palette';
import { shortened } from '../text-width';
import { CircleGrid, touches } from './circle-grid';
import { groupLabelPlaces } from './group-label-places';
import type { GroupToLabel, LabelPlan } from './label-plan';
import { type LabelPlace, nodeLabelPlaces, runsThrough } from './node-label-places';
import type { Scene } from './scene';

const FONT_SIZE = { least: 11, most: 18, largeGroup: 17, smallGroup: 13.5 };
/** On a picture narrower than this many pixels, text is smaller by this factor. */
const NARROW = { width: 500, factor: 0.85 };
/** One label for so many square pixels, at most. Hashtags mean nothing without theirs. */
const AREA_PER_LABEL: Record<string, number> = { mentions: 21_000, hashtags: 8500, games: 5000 };
const LEAST_LABELS = 10;
/** Finding room is tried for this many times as many nodes as there can be labels. */
const TRIES_PER_LABEL = 3;
/** A circle with a smaller radius, in pixels, is a dot. A dense picture has no room for labels that avoid those too. */
const DOT_RADIUS = 3;
/** Only so many circles are looked at, beyond which dots go unseen, as this is done on every frame. */
const MOST_DOTS = 3000;
/** How many pixels from its circle a label may go. The first few nodes matter too much to be left without one. */
const REACH = { usual: 12, prominent: 130, prominentNodes: 10 };
/** A label would rather go this many pixels further from its circle than cover a dot. */
const PIXELS_PER_DOT = 8;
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
  pointer?: LabelPlace['pointer'];
}

class Labeller {
  readonly labels: Label[] = [];
  private readonly placer: LabelPlacer;
  private readonly circles: CircleGrid;
  /** Faded circles count as dots. */
  private readonly dots: CircleGrid;
  private readonly factor: number;

  constructor(
    private readonly scene: Scene,
    private readonly surface: Surface,
    { bySize, faded }: LabelPlan,
  ) {
    this.placer = new LabelPlacer(surface);
    if (surface.reserved) this.placer.block(surface.reserved);
    this.factor = surface.width < NARROW.width ? NARROW.factor : 1;
    this.circles = new CircleGrid(surface);
    this.dots = new CircleGrid(surface);
    for (const node of faded.slice(0, MOST_DOTS)) this.dots.add(surface.spotOf(node));
    for (const [rank, node] of bySize.entries()) {
      const spot = surface.spotOf(node);
      if (spot.radius >= DOT_RADIUS) this.circles.add(spot);
      else if (rank < MOST_DOTS) this.dots.add(spot);
      else break;
    }
  }

  /** Whether there was room. */
  nameNode(node: number, isBold: boolean, reach: number): boolean {
    const { network, look } = this.scene;
    const spot = this.surface.spotOf(node);
    const growth = isBold ? 1.5 + spot.radius / 5 : spot.radius / 10;
    const size = this.factor * Math.min(FONT_SIZE.most, FONT_SIZE.least + growth);
    const style = { size, isBold, isItalic: network.nodes[node].kind === 'Game' };
    const text = shortened(network.names[node], LONGEST_LABEL);
    const place = this.takeNear(spot, this.surface.widthOf(text, style), size + 2, reach);
    if (place) this.labels.push({ ...style, ...place, text, colour: look.palette.ink });
    return place !== undefined;
  }

  /** A group that is named after a node has its label beside that `namesake`, where it stands for both. Whether it does. */
  nameGroup(group: GroupToLabel, sample: ReadonlyMap<number, Spot>, namesake?: number): boolean {
    const own = group.sample.map(this.surface.spotOf);
    const others = [...sample].flatMap(([node, spot]) => (group.members.has(node) ? [] : spot));
    const style = {
      size: this.factor * (group.isLarge ? FONT_SIZE.largeGroup : FONT_SIZE.smallGroup),
      isBold: true,
      isSerif: true,
    };
    const height = style.size + 3;
    const colour = mixed(group.colour, this.scene.look.palette.ink, INK_IN_GROUP_LABEL);
    const names = namesake === undefined ? [] : [group.text, this.scene.network.names[namesake]];
    for (const text of names.map((name) => shortened(name, LONGEST_LABEL))) {
      const place = this.takeNear(
        this.surface.spotOf(namesake!),
        this.surface.widthOf(text, style),
        height,
        REACH.prominent,
      );
      if (!place) continue;
      this.labels.push({ ...style, ...place, text, colour });
      return true;
    }
    const text = shortened(group.text, LONGEST_LABEL);
    const places = groupLabelPlaces(own, others, this.surface.widthOf(text, style), height);
    const box = this.placer.takeFirst(places.filter((place) => this.dotsUnder(place) < Infinity));
    if (box) this.labels.push({ ...style, text, box, colour });
    return false;
  }

  /** It is infinite if a larger circle is there. */
  private dotsUnder(box: Box): number {
    return this.circles.countUnder(box) > 0 ? Infinity : this.dots.countUnder(box);
  }

  private takeNear(spot: Spot, width: number, height: number, reach: number): LabelPlace | undefined {
    // A dot that is under an earlier label cannot be seen, and so is not named.
    if (this.labels.some(({ box }) => touches(box, spot))) return undefined;
    let best: LabelPlace | undefined;
    let leastCost = Infinity;
    for (const place of nodeLabelPlaces(spot, width, height, reach)) {
      if (place.distance >= leastCost) break;
      if (!this.placer.isFree(place.box) || this.crossesPointers(place)) continue;
      // The root keeps a label in a crowd of dots from going far to cover a few less.
      const dots = this.dotsUnder(place.box);
      const cost = place.distance + PIXELS_PER_DOT * Math.sqrt(dots);
      if (cost >= leastCost) continue;
      best = place;
      leastCost = cost;
    }
    if (!best) return undefined;
    this.placer.block(best.box);
    // A dot that has a name must stay in sight.
    this.circles.add(spot);
    return best;
  }

  /** Whether its pointer would run through an earlier label, or an earlier pointer through it. */
  private crossesPointers({ box, pointer }: LabelPlace): boolean {
    return this.labels.some((label) => runsThrough(pointer, label.box) || runsThrough(label.pointer, box));
  }
}

/** Names the `ringed` nodes, the groups and the leaders, and then as many of the other nodes in view as there is room for. */
export function placeLabels(scene: Scene, plan: LabelPlan, ringed: readonly number[], surface: Surface): Label[] {
  const { width, height, spotOf } = surface;
  const labeller = new Labeller(scene, surface, plan);
  const areaPerLabel = AREA_PER_LABEL[scene.network.id] ?? AREA_PER_LABEL.mentions;
  const room = Math.max(LEAST_LABELS, Math.round((width * height) / areaPerLabel));
  const candidates: number[] = [];
  for (const node of plan.nodes) {
    if (candidates.length === room * TRIES_PER_LABEL) break;
    const spot = spotOf(node);
    const isInView = spot.x >= 0 && spot.y >= 0 && spot.x <= width && spot.y <= height;
    if (isInView && !ringed.includes(node)) candidates.push(node);
  }

  let named = 0;
  const nameAll = (nodes: number[], isBold: boolean): void => {
    for (const node of nodes) {
      const isProminent = isBold || plan.bySize.slice(0, REACH.prominentNodes).includes(node);
      if (named < room && labeller.nameNode(node, isBold, isProminent ? REACH.prominent : REACH.usual)) named++;
    }
  };
  for (const node of new Set(ringed)) labeller.nameNode(node, true, Math.max(width, height));
  const sample = new Map(plan.groups.length > 0 ? plan.sample.map((node) => [node, spotOf(node)]) : []);
  const namesakes = plan.groups.map(({ text, members }) =>
    candidates.find((node) => members.has(node) && scene.network.names[node] === text.split(', ')[0]),
  );
  const namedWithGroup = new Set<number | undefined>();
  plan.groups.forEach((group, place) => {
    if (labeller.nameGroup(group, sample, namesakes[place])) namedWithGroup.add(namesakes[place]);
  });
  const unnamed = candidates.filter((node) => !namedWithGroup.has(node));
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
