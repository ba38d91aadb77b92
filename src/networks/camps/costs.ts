// What makes one split of a network better than another.

/** Lower is better. A side's strength is the sum of its degrees. */
export type Cost = (cut: number, strength: number, otherStrength: number) => number;

/** By how much the pairs across outnumber those inside the looser side. A side holds together at 0 or less. */
export function looseness(cut: number, strength: number, otherStrength: number): number {
  const inside = (Math.min(strength, otherStrength) - cut) / 2;
  return cut - inside;
}

export const bareCut: Cost = (cut) => cut;

/**
 * The cut, among the splits whose sides hold together: all others cost more. The bare cut is often lowest when the
 * quietest accounts make one side, though they have hardly a link among them.
 */
export const cutOfCloseSides: Cost = (cut, strength, otherStrength) =>
  cut + Math.max(0, looseness(cut, strength, otherStrength)) * (strength + otherStrength);

/** The cut against what chance would give: Shi and Malik, "Normalized cuts and image segmentation" (2000). */
export const normalisedCut: Cost = (cut, strength, otherStrength) =>
  strength > 0 && otherStrength > 0 ? cut / (strength * otherStrength) : Infinity;
