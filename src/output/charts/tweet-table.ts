import { nameOf } from '../../model/column';
import type { TweetRow } from '../../questions/tweets';
import { FIXED_COLUMNS } from '../../questions/tweets';
import { oneLine } from '../inert';
import type { Drawing } from '../render';
import { table } from '../table';

/** More than this leave no room for the text. */
const MOST_ATTRIBUTES = 2;

/** Tweets for a terminal, when `--keep` has not chosen among their attributes. */
export const tweetTable: Drawing<TweetRow> = function* (columns, rows, terminal) {
  const attributes = columns.filter((column) => !FIXED_COLUMNS.includes(nameOf(column)));
  if (attributes.length <= MOST_ATTRIBUTES || terminal.width === Infinity) return yield* table(columns, rows, terminal);
  yield* table(
    columns.filter((column) => !attributes.includes(column)),
    rows,
    terminal,
  );
  yield `\nNo room for the attributes. Choose some with --keep, or write a file: ${oneLine(attributes.map(nameOf).join(', '))}\n`;
};
