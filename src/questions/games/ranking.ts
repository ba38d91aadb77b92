import { compareNames } from '../../model/text/order';

/** A quotient, or null where it has no meaning. */
export const per = (amount: number, base: number): number | null => (base > 0 ? amount / base : null);

type Ranked<Figure extends string, Name extends string> = Record<Figure, number | null> & Record<Name, string>;

/** Sorts by a figure, highest first and missing last, and then by name. */
export const ranked = <Figure extends string, Name extends string, Row extends Ranked<Figure, Name>>(
  rows: Row[],
  figure: Figure,
  name: Name,
): Row[] => rows.sort((a, b) => (b[figure] ?? -1) - (a[figure] ?? -1) || compareNames(a[name], b[name]));
