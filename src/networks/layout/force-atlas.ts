// ForceAtlas2: Jacomy, Venturini, Heymann and Bastian, PLoS ONE, 2014.
import { MultiDirectedGraph } from 'graphology';
import forceAtlas2 from 'graphology-layout-forceatlas2';
import type { Point, Spring } from './shapes';

const SETTINGS = { scalingRatio: 1, strongGravityMode: true, gravity: 0.2, barnesHutTheta: 1.2, slowDown: 2 };
const BARNES_HUT_FROM = 300;

/** Iterations are budgeted by size and not by the clock, so that every machine draws the same picture. */
const ITERATIONS = { least: 25, most: 200, perNode: 10, timesNodes: 240_000 };

/** The radius at which nodes of that total mass come to rest under gravity alone. */
export const restingRadius = (mass: number): number => Math.sqrt((SETTINGS.scalingRatio * mass) / SETTINGS.gravity);

/** Moves the points from where they are. A spring from a point to itself only adds to its mass, twice its weight. */
export function runForceAtlas(points: Point[], springs: Spring<Point>[]): void {
  const graph = new MultiDirectedGraph<Point, { weight: number }>();
  const keys = new Map(points.map((point, index) => [point, graph.addNode(index, { x: point.x, y: point.y })]));
  springs.forEach(({ source, target, weight }, index) => {
    graph.addEdgeWithKey(index, keys.get(source), keys.get(target), { weight });
  });
  const { least, most, perNode, timesNodes } = ITERATIONS;
  const positions = forceAtlas2(graph, {
    iterations: Math.max(least, Math.min(most, perNode * points.length, Math.round(timesNodes / points.length))),
    settings: { ...SETTINGS, barnesHutOptimize: points.length >= BARNES_HUT_FROM },
  });
  points.forEach((point, index) => Object.assign(point, positions[index]));
}
