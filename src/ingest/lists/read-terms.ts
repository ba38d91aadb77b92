import { TweetgraphError } from '../../model/errors';
import type { SideOptions } from './side-file';
import { readSideText } from './side-file';
import { foldTerm } from '../../analysis/topics/characters';

/** A spreadsheet puts quotes around a line that has a comma, and people put them around phrases. */
const unquoted = (line: string): string =>
  /^".*"$/.test(line) ? line.slice(1, -1).replaceAll('""', '"').trim() : line;

/** The entries of a watch list, one to a line. Of those that differ only in case or spacing, the first is kept. */
export async function readTerms(file: string, options?: SideOptions): Promise<string[]> {
  const terms = new Map<string, string>();
  for (const line of (await readSideText(file, options)).split('\n')) {
    const term = unquoted(line.trim());
    const folded = foldTerm(term);
    if (folded !== '' && !terms.has(folded)) terms.set(folded, term);
  }
  if (terms.size === 0) throw new TweetgraphError(`${file} is empty. Write one hashtag, word or phrase on each line.`);
  return [...terms.values()];
}
