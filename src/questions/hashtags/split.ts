import type { Measure, Range } from '../../model/traversal';
import { UsageError } from '../../model/errors';
import { typedDegrees } from '../../analysis/places/typed-places';
import { compareNames } from '../../model/text/order';
import { per } from '../games/ranking';
import type { PlaceScope } from '../../scope/places';
import { located, warnOfUnlocated } from '../../scope/places';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import type { OptionList, OptionsOf } from '../../model/option-list';

const SIDES = { lat: ['north', 'south'], lon: ['east', 'west'] } as const;
type Side = (typeof SIDES)[keyof typeof SIDES][number];
export const SPLIT_RANKINGS = ['tweets', 'lean'] as const;

const OPTIONS = {
  lat: { type: 'text', or: 'number', value: 'DEGREES', summary: 'Split into north and south at this latitude.' },
  lon: { type: 'text', or: 'number', value: 'DEGREES', summary: 'Split into east and west at this longitude.' },
  by: {
    type: 'text',
    choices: SPLIT_RANKINGS,
    summary: 'Rank by tweets, which is the default, or list the most distinctive of each side in turn.',
  },
} as const satisfies OptionList;

export type SplitOptions = OptionsOf<typeof OPTIONS> & Pick<PlaceScope, 'places'>;

/** Tweets on each of the two sides, and their share of that side's located tweets, which is missing if it has none. */
export interface SplitRow extends Partial<Record<Side, number> & Record<`${Side}Share`, number | null>> {
  hashtag: string;
  /** The side on which its share is greater. */
  side: Side | null;
  /** How surely it is: the z-score of the difference between the shares. Above 2 is unlikely to be chance. */
  lean: number | null;
}

function lineOf({ lat, lon }: SplitOptions): { axis: keyof typeof SIDES; degrees: number } {
  if (lat !== undefined && lon === undefined) return { axis: 'lat', degrees: typedDegrees(lat, 'latitude', '--lat') };
  if (lon !== undefined && lat === undefined) return { axis: 'lon', degrees: typedDegrees(lon, 'longitude', '--lon') };
  throw new UsageError('Give one line to split at: --lat or --lon, as in --lat 54.95.');
}

type Counts = Record<'upper' | 'lower', number>;

/** The two-proportion z-test, which keeps a hashtag with one tweet from outranking one with hundreds. */
function zScore(tag: Counts, all: Counts): number | null {
  if (all.upper === 0 || all.lower === 0) return null;
  const pooled = (tag.upper + tag.lower) / (all.upper + all.lower);
  const error = Math.sqrt(pooled * (1 - pooled) * (1 / all.upper + 1 / all.lower));
  return error === 0 ? 0 : (tag.upper / all.upper - tag.lower / all.lower) / error;
}

function inTurns(rows: SplitRow[], sides: readonly Side[]): SplitRow[] {
  const byLean = rows.toSorted((a, b) => (b.lean ?? 0) - (a.lean ?? 0));
  const turns = sides.flatMap((side) => byLean.filter((row) => row.side === side).map((row, turn) => ({ row, turn })));
  return [...turns.sort((a, b) => a.turn - b.turn).map(({ row }) => row), ...rows.filter(({ side }) => side === null)];
}

export const hashtagsSplit: Question<SplitOptions, SplitRow> = {
  options: OPTIONS,
  columns(options) {
    const [upper, lower] = SIDES[lineOf(options).axis];
    return ['hashtag', upper, lower, `${upper}Share`, `${lower}Share`, 'side', 'lean'];
  },
  defaultLimit: RANKING_LENGTH,
  check(options) {
    lineOf(options);
  },
  async ask(context, options) {
    const { axis, degrees } = lineOf(options);
    const [upper, lower] = SIDES[axis];
    await warnOfUnlocated(context, options, 'the split');
    const countIn = (range: Range): Measure => ({
      take: 'count',
      where: located(options, (at) => [{ field: at[axis], is: 'within', ranges: [range] }]),
    });
    const traversal = {
      where: [located(options)],
      measures: { upper: countIn({ from: degrees }), lower: countIn({ to: degrees }) },
    };
    const [all] = await context.traverse(traversal);
    const tags = await context.traverse({ ...traversal, by: ['hashtag'] });
    tags.sort((a, b) => b.upper + b.lower - a.upper - a.lower || compareNames(a.hashtag, b.hashtag));
    const rows = tags.map((tag): SplitRow => {
      const z = zScore(tag, all);
      return {
        hashtag: tag.hashtag,
        [upper]: tag.upper,
        [lower]: tag.lower,
        [`${upper}Share`]: per(tag.upper, all.upper),
        [`${lower}Share`]: per(tag.lower, all.lower),
        side: z ? (z > 0 ? upper : lower) : null,
        lean: z && Math.abs(z),
      };
    });
    return options.by === 'lean' ? inTurns(rows, SIDES[axis]) : rows;
  },
};
