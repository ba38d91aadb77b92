import { startByCommunity } from './community-start';
import { componentsOf } from './components';
import { runForceAtlas } from './force-atlas';
import { removeOverlaps } from './overlaps';
import { packAround } from './pack';
import { ASPECT, centre, type Component, type Disc, type Spring } from './shapes';

/** A link between communities pulls with this share of the strength of one inside, which keeps clusters apart. */
const PULL_BETWEEN_COMMUNITIES = 0.12;

/** The share of a component's area that its discs cover. Small components are kept tight, to leave room. */
const INK = { main: 0.1, others: 0.3 };
/** Where most nodes are labelled, they need more room. */
const INK_OF: Partial<Record<string, number>> = { hashtags: 0.55, games: 0.35 };
/** A round picture is widened by at most this much, and mostly by moving whole communities, which stay round. */
const WIDENING = { most: 1.75, byCommunity: 0.7 };
/** A main component of fewer accounts than this has the screen to itself, and is spread out to fill it. */
const CROWD = 150;

/** A hundred mentions pull harder than one, but not a hundred times as hard. */
function tempered({ source, target, weight }: Spring): Spring {
  const share = source.community === target.community ? 1 : PULL_BETWEEN_COMMUNITIES;
  return { source, target, weight: share * (1 + Math.log(Math.max(1, weight)) / 2) };
}

/** Turns centred discs so that their longest axis is level, and scales them until they cover that share of their area. */
function fit(discs: Disc[], ink: number): void {
  const sum = (term: (disc: Disc) => number): number => discs.reduce((total, disc) => total + term(disc), 0);
  const xx = sum(({ x }) => x * x);
  const yy = sum(({ y }) => y * y);
  const xy = sum(({ x, y }) => x * y);
  const angle = -Math.atan2(2 * xy, xx - yy) / 2;
  // The points of a filled circle have a mean squared distance from its middle of half its squared radius.
  const scale = Math.sqrt(sum(({ size }) => size * size) / ink / ((2 * (xx + yy)) / discs.length));
  const cos = scale * Math.cos(angle);
  const sin = scale * Math.sin(angle);
  for (const disc of discs) {
    const { x, y } = disc;
    disc.x = x * cos - y * sin;
    disc.y = x * sin + y * cos;
  }
}

/** Stretches centred discs towards the shape of a screen. */
function widen(discs: Disc[]): void {
  const spread = (axis: 'x' | 'y'): number => Math.sqrt(discs.reduce((sum, disc) => sum + disc[axis] ** 2, 0));
  const stretch = Math.min(WIDENING.most, (ASPECT * spread('y')) / spread('x'));
  if (!(stretch > 1)) return;
  const sums = new Map<number, { x: number; y: number; members: number }>();
  for (const { x, y, community } of discs) {
    const sum = sums.get(community) ?? { x: 0, y: 0, members: 0 };
    sums.set(community, { x: sum.x + x, y: sum.y + y, members: sum.members + 1 });
  }
  for (const disc of discs) {
    const sum = sums.get(disc.community)!;
    const lever = (axis: 'x' | 'y'): number =>
      (WIDENING.byCommunity * sum[axis]) / sum.members + (1 - WIDENING.byCommunity) * disc[axis];
    disc.x += (stretch ** 0.75 - 1) * lever('x');
    disc.y += (stretch ** -0.25 - 1) * lever('y');
  }
}

function layOutComponent(component: Component, ink: number, attempt: number, isMain = false): void {
  const { discs, springs } = component;
  if (discs.length === 1) return;
  startByCommunity(component, attempt);
  if (discs.length > 2) runForceAtlas(discs, springs);
  centre(discs);
  fit(discs, ink);
  if (isMain) widen(discs);
  removeOverlaps(discs);
}

/** Gives every disc, which must begin at the origin, its position. Each attempt has its own picture. */
export function layOut(discs: Disc[], springs: Spring[], network: string, attempt = 0): void {
  const pulling = springs.filter(({ source, target }) => source !== target).map(tempered);
  const [main, ...others] = componentsOf(discs, pulling);
  if (!main) return;
  const mainInk = (INK_OF[network] ?? 1) * INK.main * Math.min(1, (main.discs.length / CROWD) ** 0.3);
  layOutComponent(main, mainInk, attempt, true);
  for (const component of others) layOutComponent(component, INK.others, attempt);
  const otherDiscs = others.map((component) => component.discs);
  packAround(main.discs, otherDiscs);
}
