import { compareNames } from '../../model/text/order';

/** A quotient, or null where it has no meaning. */
export const per = (amount: number, base: number): number | null => (base > 0 ? amount / base : null);

/** Sorts by a figure, highest first and missing last, and then by name. */
export const ranked = <Row>(rows: Row[], figure: (row: Row) => number | null, name: (row: Row) => string): Row[] =>
  rows.sort((a, b) => (figure(b) ?? -1) - (figure(a) ?? -1) || compareNames(name(a), name(b)));
