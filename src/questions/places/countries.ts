import { ranked } from '../games/ranking';
import { checkCount } from '../../model/options';
import type { Question } from '../question';

export interface CountriesOptions {
  /** Fold the countries with fewer tweets than this into one row, `others`. */
  min?: number;
}

export interface CountryRow {
  /** The name in English, or `others` or `unknown`. */
  country: string;
  /** ISO 3166-1 alpha-2. */
  code: string | null;
  tweets: number;
}

let regions: Intl.DisplayNames | undefined;

export function countryOf(code: string | null): Omit<CountryRow, 'tweets'> {
  if (code === null) return { country: 'unknown', code };
  regions ??= new Intl.DisplayNames(['en'], { type: 'region' });
  return { country: (/^[A-Z]{2}$/.test(code) && regions.of(code)?.replace(' SAR China', '')) || code, code };
}

const total = (rows: readonly CountryRow[]): number => rows.reduce((sum, { tweets }) => sum + tweets, 0);

export const countries: Question<CountriesOptions, CountryRow> = {
  columns: () => ['country', 'code', { name: 'tweets', bar: true }],
  derived: () => ['country'],
  check: ({ min }) => checkCount('--min', min, 0),
  async ask(context, { min = 0 }) {
    const found = await context.traverse<{ country: string | null; tweets: number }>({
      by: ['country'],
      measures: { tweets: { take: 'count' } },
    });
    const rows = found.map(({ country, tweets }) => ({ ...countryOf(country), tweets }));
    const unknown = rows.filter(({ code }) => code === null);
    const known = ranked(
      rows.filter(({ code }) => code !== null),
      (row) => row.tweets,
      (row) => row.country,
    );
    const shown = known.filter(({ tweets }) => tweets >= min);
    const others = total(known) - total(shown);
    return [...shown, ...(others > 0 ? [{ country: 'others', code: null, tweets: others }] : []), ...unknown];
  },
};
