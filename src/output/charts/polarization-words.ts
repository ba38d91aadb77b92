// What the scores of polarization allow one to say.
import { counted } from '../../model/text/wording';
import type { PolarizationRow } from '../../questions/mentions/polarization';

/** A measure is clearly above chance when its excess is more than so many deviations, and at least so large. */
const CLEAR = { deviations: 3, excess: 0.01 };
/** With fewer, the deviation is itself too uncertain. */
const FEWEST_REWIRINGS = 5;

const isClearlyAboveChance = ({ excess, deviation }: PolarizationRow): boolean =>
  excess !== null && deviation !== null && excess >= CLEAR.excess && excess > CLEAR.deviations * deviation;

export const shareAcross = (ei: number): string => `${(50 * (1 - ei)).toFixed(1)}%`;

/** How large the difference is, if `ei` is among the rows. */
function pairsAcross(rows: readonly PolarizationRow[]): string {
  const ei = rows.find(({ measure }) => measure === 'ei');
  if (ei === undefined || ei.chance === null) return '';
  const rewired = counted(ei.rewirings, 'rewired network');
  return `${shareAcross(ei.observed)} of the linked pairs are across, against ${shareAcross(ei.chance)} in ${rewired}.\n`;
}

/** `whereToLook` says where the reader finds what each side posts. */
export function verdict(rows: readonly PolarizationRow[], whereToLook: string): string {
  if (rows[0].rewirings < FEWEST_REWIRINGS) {
    return `No conclusion: it takes ${FEWEST_REWIRINGS} rewired networks to tell a division from chance.`;
  }
  const above = rows.filter(isClearlyAboveChance).map(({ measure }) => measure);
  if (above.length === 0) return 'No measure is clearly above chance, so the figures show no division.';
  if (above.length < rows.length) return `The measures disagree: the excess is clear only for ${above.join(' and ')}.`;
  return `The network is more divided than chance. Links alone do not show a disagreement: ${whereToLook}.`;
}

export const polarizationInWords = (rows: readonly PolarizationRow[]): string =>
  pairsAcross(rows) + verdict(rows, '"compare" shows what each side posts');
