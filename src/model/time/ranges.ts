interface Span {
  from: number;
  to: number;
}

/** The same instants as the fewest ranges, in order. */
export function mergedRanges(ranges: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { from, to } of ranges.filter((range) => range.from < range.to).sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else merged.push({ from, to });
  }
  return merged;
}
