/** The places of the scores that could be among the highest `limit`, ties included, so that only those need sorting by name. */
export function topCandidates(scores: ArrayLike<number>, limit: number): number[] {
  const least = limit >= scores.length ? -Infinity : new Float64Array(scores).sort()[scores.length - limit];
  const places: number[] = [];
  for (let place = 0; place < scores.length; place++) if (scores[place] >= least) places.push(place);
  return places;
}
