import type { OptionList, OptionsOf } from '../model/option-list';
import { isoOrNull } from '../model/time/iso';
import type { Row } from '../model/traversal';
import { attributeField } from '../model/traversal';
import { attributeColumns, ownCells } from '../scope/attribute-columns';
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

const fieldsFor = ({ sentiment }: TweetsOptions): (keyof TweetRow)[] => [
  ...FIELDS,
  ...(sentiment ? (['sentiment'] as const) : []),
];

export const tweets: Question<TweetsOptions, TweetRow> = {
  options: OPTIONS,
  columns: fieldsFor,
  furtherColumns: (row) => Object.keys(row).filter((column) => !FIXED_COLUMNS.includes(column)),
  derived: ({ sentiment }) => (sentiment ? ['attributes', 'sentiment'] : ['attributes']),

  async ask(context, { limit, ...options }) {
    const fields = fieldsFor(options);
    const own = await attributeColumns(context, options, FIXED_COLUMNS);
    const attributes = own.map(({ name }) => attributeField(name));
    const isLookedUp = own.length > 0 && limit <= MOST_LOOKED_UP;
    const order = ['createdAt', 'id'];
    const first = isLookedUp ? await context.traverse({ by: ['id', 'createdAt'], order, limit }) : undefined;
    const rows = await context.traverse<Row>({
      where: first ? [{ field: 'id', is: 'in', values: first.map(({ id }) => id) }] : [],
      by: [...fields, ...attributes],
      order,
      limit,
    });
    return rows.map((row) => ({
      ...(Object.fromEntries(fields.map((field) => [field, row[field]])) as unknown as TweetRow),
      createdAt: isoOrNull(row.createdAt as number | null),
      ...ownCells(own, (name) => row[attributeField(name)] as string | null),
    }));
  },
};
