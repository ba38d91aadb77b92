const NOT_IN_A_WORD = '[^\\p{L}\\p{N}\\p{M}_]';

/**
 * A regular expression that finds any of the phrases as whole words. It is to be matched without case, and keeps
 * to the syntax that JavaScript, RE2 (DuckDB) and Java (Neo4j) read alike.
 */
export function wholeWordPattern(phrases: readonly string[]): string | undefined {
  const escaped = phrases
    .map((phrase) =>
      phrase
        .trim()
        .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
        .replace(/\s+/g, '[ \\t\\r\\n\u00a0]+'),
    )
    .filter((phrase) => phrase !== '');
  return escaped.length > 0 ? `(?:^|${NOT_IN_A_WORD})(?:${escaped.join('|')})(?:$|${NOT_IN_A_WORD})` : undefined;
}
