import { grouped } from '../model/text/wording';
import { cellText } from '../model/column';
import { oneLine } from './inert';

const SIGNIFICANT_DIGITS = 3;
const MOST_DECIMALS = 8;
/** A number below this, such as a p-value, is written with an exponent where it would otherwise look like 0. */
const TINY = 1e-4;

export const isNumeric = (values: readonly unknown[]): boolean =>
  values.some((value) => typeof value === 'number') &&
  values.every((value) => typeof value === 'number' || value == null);

/** A column's values for a person to read. Its numbers share as many decimals as the largest needs. */
export function readable(values: readonly unknown[]): string[] {
  const numbers = values.filter((value) => typeof value === 'number');
  const largest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const needed = SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(largest));
  const decimals = numbers.every(Number.isInteger) ? 0 : Math.min(Math.max(needed, 2), MOST_DECIMALS);
  return values.map((value) => {
    if (typeof value !== 'number') return oneLine(cellText(value));
    const fixed = value.toFixed(decimals);
    if (value !== 0 && Math.abs(value) < TINY && Number(fixed) === 0) return value.toExponential(1);
    return fixed.replace(/\d+/, (whole) => grouped(Number(whole)));
  });
}
