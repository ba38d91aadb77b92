// Monroe, Colaresi and Quinn (2008), "Fightin' Words", Political Analysis 16(4), equations 16, 20 and 22.

export interface Uses {
  /** Of the item, in the part. */
  inPart: number;
  /** Of the item, in all the parts. */
  overall: number;
  /** Of all items, in the part. */
  partTotal: number;
  /** Of all items, in all the parts. */
  total: number;
}

/**
 * The z-score of the log-odds ratio of an item in a part against all other parts. The Dirichlet prior is the item's
 * count in all the parts together, so a rare item cannot score high.
 */
export function logOddsScore({ inPart, overall, partTotal, total }: Uses): number {
  // The only item has no odds, and sets nothing apart.
  if (overall === total) return 0;
  const here = inPart + overall;
  const elsewhere = overall - inPart + overall;
  const oddsHere = here / (partTotal + total - here);
  const oddsElsewhere = elsewhere / (total - partTotal + total - elsewhere);
  return Math.log(oddsHere / oddsElsewhere) / Math.sqrt(1 / here + 1 / elsewhere);
}
