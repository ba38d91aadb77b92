const WHOLE = new Intl.NumberFormat('en');

export const formatCount = (count: number): string => WHOLE.format(count);

export const nounFor = (count: number, one: string, many = `${one}s`): string => (count === 1 ? one : many);

/** As in "1 reply" and "1,200 replies". */
export const counted = (count: number, one: string, many?: string): string =>
  `${formatCount(count)} ${nounFor(count, one, many)}`;
