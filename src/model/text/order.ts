const isSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdfff;

/** Orders text by code point, as DuckDB and Neo4j do. JavaScript's `<` would put emoji before U+E000 to U+FFFF. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  for (let i = 0, length = Math.min(a.length, b.length); i < length; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    return isSurrogate(x) === isSurrogate(y) ? x - y : isSurrogate(x) ? 1 : -1;
  }
  return a.length - b.length;
}

/** The order of ties: by folded name. */
export const compareNames = (a: string, b: string): number =>
  compareText(a.toLowerCase(), b.toLowerCase()) || compareText(a, b);

/** Orders text as JavaScript's own `sort` does. The lists inside records are in this order. */
export const compareUnits = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The items in order, without repeats. Most of a tweet's lists have one or two, for which `sort` is slow to start. */
export function sortedOnce<Item>(items: Item[], compare: (a: Item, b: Item) => number): Item[] {
  if (items.length < 2) return items;
  if (items.length === 2) {
    const order = compare(items[0], items[1]);
    return order < 0 ? items : order > 0 ? [items[1], items[0]] : [items[0]];
  }
  return items.toSorted(compare).filter((item, place, sorted) => place === 0 || compare(item, sorted[place - 1]) !== 0);
}
