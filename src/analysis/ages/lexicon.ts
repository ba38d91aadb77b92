// Age from a weighted lexicon, as in Sap and others (2014), "Developing age and gender predictive lexica over social media".

export interface AgeLexicon {
  intercept: number;
  weights: Map<string, number>;
  /** The most tokens in one term. */
  longest: number;
}

const TOKEN = new RegExp(
  [
    'https?://\\S+',
    '\\d+(?:[:.,/]\\d+)+',
    "[<>]?[:;=]['-]?(?:[()[\\]/\\\\|]|[dpo](?![\\p{L}\\p{N}]))|[()]-?[:;=]|</?3|\\^_*\\^|-_+-",
    "[#@]?[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}_]*(?:['-][\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}_]*)*",
    '\\.{2,}',
    '[^\\s\\p{M}\\u200d]',
  ].join('|'),
  'gu',
);

export const foldTerm = (text: string): string => text.toLowerCase().replaceAll('’', "'");

/** The intercept, plus each term's weight times its share of the tokens. Undefined for a text with none of the terms. */
export function estimateAge(text: string, { intercept, weights, longest }: AgeLexicon): number | undefined {
  const tokens = foldTerm(text).match(TOKEN) ?? [];
  let sum = 0;
  let isCovered = false;
  for (let start = 0; start < tokens.length; start++) {
    for (let end = start, term = ''; end < Math.min(start + longest, tokens.length); end++) {
      term = end === start ? tokens[end] : `${term} ${tokens[end]}`;
      const weight = weights.get(term);
      if (weight === undefined) continue;
      sum += weight;
      isCovered = true;
    }
  }
  return isCovered ? intercept + sum / tokens.length : undefined;
}
