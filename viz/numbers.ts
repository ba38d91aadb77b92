const WHOLE = new Intl.NumberFormat('en');

export const formatCount = (count: number): string => WHOLE.format(count);

export const nounFor = (count: number, one: string, many = `${one}s`): string => (count === 1 ? one : many);

/** As in "1 reply" and "1,200 replies". */
export const counted = (count: number, one: string, many?: string): string =>
  `${formatCount(count)} ${nounFor(count, one, many)}`;

const SHARE = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 3 });
const TENTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });

export const formatShare = (share: number): string => (share > 0 && share < 1e-5 ? '<0.001%' : SHARE.format(share));

export const formatRate = (rate: number): string => (rate >= 100 ? formatCount(Math.round(rate)) : TENTHS.format(rate));

export const formatSigned = (value: number): string =>
  `${value > 0 ? '+' : value < 0 ? '−' : ''}${Math.abs(value).toFixed(2)}`;

export const formatRoughShare = (share: number): string => formatShare(Number(share.toPrecision(2)));
