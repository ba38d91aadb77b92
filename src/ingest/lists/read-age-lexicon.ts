import { type AgeLexicon, foldTerm } from '../../analysis/ages/lexicon';
import { TweetgraphError } from '../../model/errors';
import { fromHeader, readSideText, type SideRow, sideRows } from './side-file';

const TERM_COLUMN = /^(?:term|word|token|feat(?:ure)?)s?$/i;
const WEIGHT_COLUMN = /^(?:weight|coef(?:ficient)?)s?$/i;
const INTERCEPT = /^[_(]?intercept[_)]?$/;
const NUMBER = /^[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?$/i;

/** The term's and the weight's columns, and the rows below the header, if there is one. */
function layoutOf(all: SideRow[]): { term: number; weight: number; body: SideRow[] } {
  const rows = fromHeader(all, [TERM_COLUMN, WEIGHT_COLUMN]);
  const header = rows.at(0)?.cells ?? [];
  if (header.some((cell) => NUMBER.test(cell))) return { term: 0, weight: header.length - 1, body: rows };
  const column = (name: RegExp): number => header.findIndex((cell) => name.test(cell));
  const term = column(TERM_COLUMN);
  const weight = column(WEIGHT_COLUMN);
  const category = column(/^category$/i);
  // One table may hold the lexicons for both age and gender.
  const ages = rows.filter(({ cells }) => cells[category]?.toLowerCase() === 'age');
  return {
    term: Math.max(term, 0),
    weight: weight < 0 ? header.length - 1 : weight,
    body: ages.length > 0 ? ages : rows.slice(1),
  };
}

export async function readAgeLexicon(file: string): Promise<AgeLexicon> {
  const { term: termAt, weight: weightAt, body } = layoutOf(sideRows(await readSideText(file), file));
  const weights = new Map<string, number>();
  let intercept = NaN;
  let longest = 1;
  for (const { cells, line } of body) {
    const term = foldTerm(cells[termAt] ?? '').replace(/\s+/g, ' ');
    const written = (cells[weightAt] ?? '').replace('−', '-');
    if (termAt === weightAt || !NUMBER.test(written)) {
      throw new TweetgraphError(
        `${file}, line ${line}: it needs a term and its weight as a number, as in "homework,-310.5".`,
      );
    }
    const weight = Number(written.replace(',', '.'));
    if (INTERCEPT.test(term) && (term !== 'intercept' || Number.isNaN(intercept))) intercept = weight;
    // Spellings that fold into one term count as that term's first.
    else if (!weights.has(term)) weights.set(term, weight);
    longest = Math.max(longest, term.split(' ').length);
  }
  if (Number.isNaN(intercept))
    throw new TweetgraphError(`${file} has no intercept. Add a row such as "_intercept,23.2".`);
  if (weights.size === 0) throw new TweetgraphError(`${file} has no terms. Add rows such as "homework,-310.5".`);
  return { intercept, weights, longest };
}
