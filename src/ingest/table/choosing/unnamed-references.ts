// Finds columns of replied-to or retweeted tweets under names that are unknown or misspelt. Their values show that they
// hold earlier tweets, and the texts of the rows that fill them show how those are related.
import { distance } from 'fastest-levenshtein';
import { parseTime } from '../../../model/time/parse';
import { DAY } from '../../../model/time/units';
import { excerpt } from '../../faults';
import { isPresent } from '../../json/values';
import { repliedHandleIn, retweetedHandleIn } from '../../text/extract';
import { isId } from '../column-checks';
import { COLUMN_NAMES } from '../column-names';
import { idIn, isSnowflake, timeInId } from '../id-cells';
import type { Column } from '../profile';
import { isNobody } from '../reference-cells';
import { type Choices, percent } from './choices';

const FIELDS = ['retweetOf', 'replyTo', 'quoteOf'] as const;
type ReferenceField = (typeof FIELDS)[number];

/** Ids of other things look the same: of accounts, pictures, earlier versions, and the first tweet of a thread. */
const NOT_A_REFERENCE =
  /user|author|account|owner|mention|media|image|photo|video|card|poll|place|edit|conv|thread|root|since|max|count|num|last|latest|pinned/;
const REPLY_WORD = /repl|answer|respon|respue|respos|antwort/;
const MOST_TYPING_ERRORS = 2;
/** Fewer rows than this may start alike by chance. */
const ROWS_NEEDED = 3;
/** Most replies and retweets come sooner than this, while most accounts are older. */
const USUAL_DELAY = 30 * DAY;

interface Cell {
  row: number;
  value: string;
}

const statedCells = ({ cells }: Column): Cell[] =>
  cells.flatMap((value, row) => (value === undefined || isNobody(value) ? [] : { row, value }));

const shareOf = <Item>(items: Item[], check: (item: Item) => boolean): number =>
  items.filter(check).length / Math.max(1, items.length);

/** How long before its row each cell's tweet was posted, where the id or that tweet's own row tells. */
function delaysOf(cells: Cell[], { mapping: { id, time } }: Choices): number[] {
  const timeOfRow = (row: number): number | undefined => {
    const written = parseTime(time?.cells[row] ?? '');
    return timeInId(idIn(id?.cells[row], false))?.at ?? written?.dmy ?? written?.mdy;
  };
  const rowsById = new Map(id?.cells.map((value, row) => [idIn(value, false).id, row]));
  const delays = cells.map(({ row, value }) => {
    const other = idIn(value, false);
    const otherRow = other.id === undefined ? undefined : rowsById.get(other.id);
    const postedAt = otherRow === undefined ? timeInId(other)?.at : timeOfRow(otherRow);
    const ownTime = timeOfRow(row);
    return postedAt === undefined || ownTime === undefined ? undefined : ownTime - postedAt;
  });
  return delays.filter(isPresent);
}

/** The field that a name stands for, but for a slip or a word that is unusual. */
function fieldSuggestedBy({ plain }: Column): ReferenceField | undefined {
  const isSlipFor = (name: string): boolean => name.length > 9 && distance(name, plain) <= MOST_TYPING_ERRORS;
  const misspelt = FIELDS.find((field) => COLUMN_NAMES[field].some(isSlipFor));
  return misspelt ?? (REPLY_WORD.test(plain) && /id(?:str)?$/.test(plain) ? 'replyTo' : undefined);
}

/** The field that the texts of a column's rows point to, and why. */
function fieldShownBy(cells: Cell[], { texts }: Choices): { field: ReferenceField; reason: string } | undefined {
  if (cells.length < ROWS_NEEDED) return undefined;
  const ownTexts = cells.map(({ row }) => texts[row] ?? '');
  const retweets = shareOf(ownTexts, (text) => retweetedHandleIn(text) !== undefined);
  if (retweets >= 0.9) return { field: 'retweetOf', reason: `${percent(retweets)} of its rows start with RT` };
  const replies = shareOf(ownTexts, (text) => repliedHandleIn(text) !== undefined);
  const isReplies = replies >= 0.7 && retweets === 0;
  return isReplies ? { field: 'replyTo', reason: `${percent(replies)} of its rows start with a handle` } : undefined;
}

/** Whether a column holds tweets that came before its rows. With a telling name, it is enough that nothing denies it. */
function holdsEarlierTweets(column: Column, cells: Cell[], isNamedSo: boolean, choices: Choices): boolean {
  const { id } = choices.mapping;
  if (cells.length === 0 || shareOf(cells, ({ row, value }) => value === id?.cells[row]) > 0.05) return false;
  // Any small number is among ids that run 1, 2, 3.
  const isTweet = (value: string): boolean => isSnowflake(value) || (isId(value) && (isNamedSo || value.length > 8));
  if (shareOf(cells, ({ value }) => isTweet(value)) < 0.9) return false;
  const delays = delaysOf(cells, choices);
  if (delays.length === 0) return isNamedSo && cells.length < column.cells.length;
  if (shareOf(delays, (delay) => delay >= 0) < 0.9) return false;
  return isNamedSo || delays.filter((delay) => delay > 0 && delay < USUAL_DELAY).length >= cells.length / 2;
}

/** As `in_reply_to_status_id` does beside `in_reply_to_status_id_str`, though it may be rounded. */
function repeatsUsedColumn(cells: Cell[], { mapping }: Choices): boolean {
  const used = [...FIELDS.map((field) => mapping[field]), mapping.referenced].filter(isPresent);
  return shareOf(cells, ({ row }) => used.some((column) => !isNobody(column.cells[row] ?? '-'))) > 0.9;
}

export function takeUnnamedReferences(choices: Choices): void {
  const unexplained: Column[] = [];
  for (const column of choices.outerColumns) {
    if (!choices.isFree(column) || NOT_A_REFERENCE.test(column.plain)) continue;
    const cells = statedCells(column);
    const suggested = fieldSuggestedBy(column);
    if (repeatsUsedColumn(cells, choices)) continue;
    if (!holdsEarlierTweets(column, cells, suggested !== undefined, choices)) continue;
    const found = suggested ? { field: suggested, reason: 'its name says which' } : fieldShownBy(cells, choices);
    if (!found) unexplained.push(column);
    else if (choices.lacks(found.field)) {
      choices.take(found.field, column, `it holds earlier tweets' ids, and ${found.reason}`);
    }
  }
  const lacking = FIELDS.filter((field) => choices.lacks(field));
  const [column] = unexplained;
  if (!column || lacking.length === 0) return;
  const name = /^\w+$/.test(column.name) ? column.name : excerpt(column.name);
  choices.doubts.push(
    `the column ${choices.shown(column, statedCells(column)[0].value)} seems to hold ids of earlier tweets, and was ` +
      `not used. Threads, cascades and coordination need those. If so, give ` +
      `${lacking.map((field) => `--column ${field}=${name}`).join(' or ')}.`,
  );
}
