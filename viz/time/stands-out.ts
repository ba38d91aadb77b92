const NEIGHBOURS = 2;
const LEAST_SHARE = 0.7;

/** Spikes are found by the second, and a long interval can swallow one, so that a mark would point at nothing. */
export const standsOut = (counts: readonly number[], place: number): boolean =>
  counts[place] > LEAST_SHARE * Math.max(...counts.slice(Math.max(0, place - NEIGHBOURS), place + NEIGHBOURS + 1));
