import type { OptionList, OptionsOf } from '../model/option-list';
import { isoOrNull } from '../model/time/iso';
import type { Condition } from '../model/traversal';
import { attributeField } from '../model/traversal';
import { attributeColumns, ownCells } from '../scope/attribute-columns';
import type { QuestionContext } from '../scope/context';
import { languageDetector } from '../scope/languages';
import type { Question } from './question';

const OPTIONS = {
  sentiment: { type: 'boolean', summary: "Add each tweet's sentiment score, from -1 to 1." },
  keep: {
    type: 'text',
    many: true,
    value: 'NAME',
    summary: 'Show only these attributes, or none. For JSON, name paths.',
  },
} as const satisfies OptionList;

export type TweetsOptions = OptionsOf<typeof OPTIONS>;

/** Each attribute follows under its header. */
export interface TweetRow {
  /** For a tweet that came with no id, a stand-in that starts with `~`. */
  id: string;
  createdAt: string | null;
  author: string | null;
  text: string | null;
  /** From -1 to 1. Missing for a tweet that is not in English. */
  sentiment?: number | null;
}

const FIELDS = ['id', 'createdAt', 'author', 'text'] as const;
/** The columns that are no attributes. */
export const FIXED_COLUMNS = [...FIELDS, 'sentiment', 'part'];

/** For up to this many tweets, attributes are looked up afterwards, and not read for all that are sorted. */
const MOST_LOOKED_UP = 1000;

const ORDER = ['createdAt', 'id'];

async function amongFirst(context: QuestionContext, limit: number): Promise<Condition> {
  const first = await context.traverse({ by: ['id', 'createdAt'], order: ORDER, limit });
  return { field: 'id', is: 'in', values: first.map(({ id }) => id) };
}

export const tweets: Question<TweetsOptions, TweetRow> = {
  options: OPTIONS,
  columns: ({ sentiment }) => [...FIELDS, ...(sentiment ? (['sentiment'] as const) : [])],
  furtherColumns: (row) => Object.keys(row).filter((column) => !FIXED_COLUMNS.includes(column)),
  derived: ({ sentiment }) => (sentiment ? ['attributes', 'sentiment'] : ['attributes']),

  async ask(context, { limit, sentiment, keep }) {
    const own = await attributeColumns(context, { keep }, FIXED_COLUMNS);
    const detector = sentiment ? await languageDetector() : undefined;
    const rows = await context.traverse({
      where: own.length > 0 && limit <= MOST_LOOKED_UP ? [await amongFirst(context, limit)] : [],
      by: [
        ...FIELDS,
        ...(detector ? (['lang', 'sentiment'] as const) : []),
        ...own.map(({ name }) => attributeField(name)),
      ],
      order: ORDER,
      limit,
    });
    return rows.map((row) => ({
      id: row.id,
      createdAt: isoOrNull(row.createdAt),
      author: row.author,
      text: row.text,
      ...(detector && { sentiment: detector.confirmedScore(row) }),
      ...ownCells(own, (name) => row[attributeField(name)]),
    }));
  },
};
