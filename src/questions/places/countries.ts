import { ranked } from '../games/ranking';
import type { Question } from '../question';
import type { OptionList, OptionsOf } from '../../model/option-list';

const OPTIONS = {
  min: { type: 'integer', min: 0, value: 'N', summary: 'Fold the countries with fewer tweets into "others".' },
} as const satisfies OptionList;

export type CountriesOptions = OptionsOf<typeof OPTIONS>;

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
  options: OPTIONS,
  columns: () => ['country', 'code', { name: 'tweets', bar: true }],
  derived: () => ['country'],
  async ask(context, { min = 0 }) {
    const found = await context.traverse({
      by: ['country'],
      measures: { tweets: { take: 'count' } },
    });
    const rows = found.map(({ country, tweets }) => ({ ...countryOf(country), tweets }));
    const unknown = rows.filter(({ code }) => code === null);
    const located = rows.filter(({ code }) => code !== null);
    const known = ranked(located, 'tweets', 'country');
    const shown = known.filter(({ tweets }) => tweets >= min);
    const others = total(known) - total(shown);
    return [...shown, ...(others > 0 ? [{ country: 'others', code: null, tweets: others }] : []), ...unknown];
  },
};
