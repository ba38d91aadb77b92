/** The smallest node has radius 1. The largest stands out more in a larger network, within these bounds. */
const LARGEST_RADIUS = { least: 2.4, most: 18, perRootOfNodes: 0.2 };

/** Radii whose areas grow in step with the values. */
export function radii(values: readonly number[]): number[] {
  const { least, most, perRootOfNodes } = LARGEST_RADIUS;
  const highest = values.reduce((a, b) => Math.max(a, b), 0) || 1;
  // Where many nodes are near the top, as by core number, large circles would bury each other.
  const crowd = values.reduce((sum, value) => sum + value / highest, 0);
  const roomy = Math.sqrt(1 + (3 * values.length + 20) / Math.max(1, crowd));
  const largest = Math.min(most, roomy, least + perRootOfNodes * Math.sqrt(values.length));
  return values.map((value) => Math.sqrt(1 + ((largest ** 2 - 1) * value) / highest));
}
