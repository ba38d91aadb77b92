const folded = (text: string): string => text.normalize('NFKC').toLowerCase().trim().replace(/^[@#]/, '');

/**
 * Makes a search over labels, which gives places in that list: the exact name, then names that begin with the query,
 * then names that hold it, each in the list's order. Case and a leading `@` or `#` are ignored.
 */
export function nodeFinder(labels: string[]): (query: string, limit: number) => number[] {
  const names = labels.map(folded);
  return (query, limit) => {
    const wanted = folded(query);
    if (!wanted) return [];
    const closeness = (index: number): number =>
      Number(names[index] === wanted) + Number(names[index].startsWith(wanted));
    return [...names.keys()]
      .filter((index) => names[index].includes(wanted))
      .sort((a, b) => closeness(b) - closeness(a))
      .slice(0, limit);
  };
}
