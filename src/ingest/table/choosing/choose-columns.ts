// A column's name only makes it a candidate. Its values, and how they agree with the other columns, decide.
import { TweetgraphError } from '../../../model/errors';
import { excerpt } from '../../faults';
import { fieldNamed } from '../../options';
import type { Sink } from '../../sink';
import { COLUMN_CHECKS, isNumericId, isTime } from '../column-checks';
import type { Column } from '../profile';
import { plainName, type Table } from '../table';
import { Choices } from './choices';
import { authorsInLinks, chooseAuthor, mentionedIn } from './choose-author';
import { chooseDetails } from './choose-details';
import { chooseIdentity } from './choose-id';
import { chooseReferences } from './choose-references';
import { chooseText } from './choose-text';
import { checkTimeAgainstIds, chooseTime } from './choose-time';
import { takeAccountsFromAddresses, takeAuthorFromByline, takeRetweetedFromMentions } from './hidden-accounts';
import { takeRepostRows } from './repost-rows';
import { takeUnnamedReferences } from './unnamed-references';
import { warnOfUnusedAccounts } from './unused-accounts';

export const listOf = (columns: Column[]): string =>
  columns
    .slice(0, 30)
    .map(({ name }) => excerpt(name, 30))
    .join(', ') + (columns.length > 30 ? ' and more' : '');

/** The fields that would pass over values of another sort in silence. */
const COUNTS = ['likes', 'retweets', 'impressions', 'followers'] as const;

function checkGivenCounts(choices: Choices, sink: Sink): void {
  for (const field of COUNTS) {
    const column = choices.mapping[field];
    if (!column || column.isEmpty || column.share(COLUMN_CHECKS[field]!) > 0) continue;
    throw new TweetgraphError(
      `--column ${field}: the column ${choices.shown(column)} of ${sink.file} holds no counts. Name another, or drop the flag.`,
    );
  }
}

function takeGiven(choices: Choices, sink: Sink): void {
  const { columns, outerColumns } = choices;
  for (const [field, name] of Object.entries(sink.options.columns ?? {})) {
    const column: Column | undefined =
      columns.find((candidate) => candidate.name === name) ??
      columns.find(({ plain }) => plain === plainName(name)) ??
      outerColumns[Number(name) - 1];
    if (!column && name !== 'none') {
      throw new TweetgraphError(
        `${sink.file} has no column "${name}", which --column ${field}=${name} names. Its columns are ${listOf(outerColumns)}.`,
      );
    }
    choices.give(fieldNamed(field), column);
  }
}

/** Polarity, id, date, query, user, text. Its ids are too small to be recognised on their own. */
function takeSentiment140(choices: Choices): void {
  if (choices.table.hasHeader || choices.outerColumns.length !== 6) return;
  const [polarity, id, date, , user, text] = choices.outerColumns;
  if (polarity.share((value) => /^[024]$/.test(value)) < 1 || !id.mostly(isNumericId) || !date.mostly(isTime)) return;
  const reason = 'its place in the layout of Sentiment140';
  choices.take('id', id, reason);
  choices.take('author', user, reason);
  choices.take('text', text, reason);
}

/** Rows that run on under a header's empty names have had their text split, with no way to tell where it ends. */
function warnOfSplitTexts(choices: Choices): void {
  const { mapping, outerColumns, table } = choices;
  const last = outerColumns.findLast(({ name }) => name !== '');
  const beyond = last && table.delimiter !== undefined ? outerColumns.at(last.index + 1) : undefined;
  if (!mapping.text || !beyond || beyond.isFilled || beyond.values.length <= table.sample.length / 100) return;
  choices.doubts.push(
    `some rows have cells beyond the last named column, as in ${excerpt(beyond.values[0])}. A text with ` +
      `${excerpt(table.delimiter ?? '')} in it may have been split, and only its start read. Write the file with its texts in quotes.`,
  );
}

/** Nothing joins an author known only by id to the handle by which others mention it. */
function warnOfUnnamedAuthors(choices: Choices): void {
  const { author, authorId, mentions, entities } = choices.mapping;
  const hasHandles = author?.isFilled || authorsInLinks(choices.mapping).length > 0;
  if (!authorId?.isFilled || hasHandles || choices.doubts.length > 0 || choices.table.isOneOfMany) return;
  if ((mentions ?? entities) || authorId.variety === 1 || mentionedIn(choices).size === 0) return;
  choices.doubts.push(
    `the column ${choices.shown(authorId)} gives the authors by id, and the texts mention accounts by handle, so one ` +
      `account may count as two. If a column has the authors' handles, give --column author=${choices.placeholder}.`,
  );
}

/** Retweets of one tweet have the same text, so with nothing else to go by they look like copies of one row. */
function warnOfMergedTexts(choices: Choices): void {
  const { id, url, author, authorId, time, text } = choices.mapping;
  if (!text || [id, url, author, authorId, time].some((column) => column?.isFilled)) return;
  const repeats = text.values.length - text.variety;
  if (repeats <= text.values.length / 100) return;
  choices.doubts.push(
    'no column gives an id, an author or a time, so rows with the same text count as one tweet. ' +
      `If a column tells them apart, give --column id=${choices.placeholder}.`,
  );
}

/** Settles the columns of a table of tweets. Each step may use what those before it found. */
export function chooseColumns(table: Table, sink: Sink): Choices {
  const choices = new Choices(table);
  takeGiven(choices, sink);
  checkGivenCounts(choices, sink);
  takeSentiment140(choices);
  chooseText(choices);
  chooseTime(choices);
  chooseIdentity(choices);
  checkTimeAgainstIds(choices);
  takeAuthorFromByline(choices);
  chooseAuthor(choices, sink.options.postedBy !== undefined);
  chooseReferences(choices);
  chooseDetails(choices);
  takeUnnamedReferences(choices);
  takeAccountsFromAddresses(choices);
  takeRepostRows(choices);
  takeRetweetedFromMentions(choices);
  warnOfUnusedAccounts(choices);
  warnOfSplitTexts(choices);
  warnOfUnnamedAuthors(choices);
  warnOfMergedTexts(choices);
  return choices;
}
