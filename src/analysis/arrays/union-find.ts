/** For each of `count` things, the one that stands for its connected part. `joinAll` tells of every link. */
export function partsOf(count: number, joinAll: (join: (one: number, other: number) => void) => void): Int32Array {
  const parents = new Int32Array(count).map((_zero, place) => place);
  const rootOf = (place: number): number => {
    while (parents[place] !== place) {
      parents[place] = parents[parents[place]];
      place = parents[place];
    }
    return place;
  };
  joinAll((one, other) => {
    parents[rootOf(one)] = rootOf(other);
  });
  return parents.map((_parent, place) => rootOf(place));
}
