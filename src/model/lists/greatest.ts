/** The first of the items that score highest. An item that scores -Infinity is never chosen. */
export function greatest<Item>(items: Iterable<Item>, scoreOf: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (!(score > highest)) continue;
    best = item;
    highest = score;
  }
  return best;
}
